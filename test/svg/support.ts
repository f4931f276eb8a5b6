import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { type Path, type Point, pathBounds, Scene } from '../../src/index.js';
import { readSvg, type SvgDrawing, type SvgShape } from '../../src/svg/index.js';

export function svg(body: string, rootAttributes = 'viewBox="0 0 200 100"'): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${rootAttributes}>${body}</svg>`;
}

export function fixture(name: string): Buffer {
  return readFileSync(new URL(`fixtures/${name}.svg`, import.meta.url));
}

/** The shapes of markup that must read without a warning. */
export function shapesOf(body: string, rootAttributes?: string): SvgShape[] {
  const { shapes, warnings } = readSvg(svg(body, rootAttributes));
  expect(warnings).toEqual([]);
  return shapes;
}

export function onlyShape(body: string, rootAttributes?: string): SvgShape {
  const shapes = shapesOf(body, rootAttributes);
  expect(shapes).toHaveLength(1);
  return shapes[0];
}

export function expectBounds(path: Path, expected: readonly number[]): void {
  const box = pathBounds(path);
  expect([box?.minX, box?.minY, box?.maxX, box?.maxY]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
}

export function idsAt({ shapes }: Pick<SvgDrawing, 'shapes'>, point: Point): (string | undefined)[] {
  return new Scene(shapes).hitTest(point).map((i) => shapes[i].id);
}

/** Matches the error that the reader must throw. */
export function refusal(code: string, message: RegExp) {
  return expect.objectContaining({ name: 'CurveClipError', code, message: expect.stringMatching(message) });
}
