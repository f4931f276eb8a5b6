import { describe, expect, test } from 'vitest';
import { area } from '../../src/index.js';
import { clippedFill, readSvg } from '../../src/svg/index.js';
import { expectBounds, fixture, idsAt, onlyShape, refusal, shapesOf, svg } from './support.js';

describe('use', () => {
  test('a copy is moved after the transform, and inherits from the use', () => {
    const shape = onlyShape(`<defs fill="red"><rect id="r" width="2" height="1"/></defs>
      <g id="layer"><use id="copy" href="#r" x="5" y="1" transform="scale(2)" fill="teal"/></g>`);
    expectBounds(shape.path, [10, 2, 14, 4]);
    expect(shape).toMatchObject({ id: 'copy', groups: ['layer', 'copy'], element: 'rect', paint: { fill: 'teal' } });
  });

  test('a symbol is drawn only when used, at the size of the use', () => {
    const { path } = onlyShape(`<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol>
      <use href="#s" x="5" width="30" height="10"/>`);
    expectBounds(path, [15, 0, 25, 10]);
  });

  test('selectors do not reach out of a copy', () => {
    const shapes = shapesOf(`<style>#outer circle { fill: none } #inner > :first-child { stroke: red }</style>
      <g id="outer"><g id="inner"><circle r="1"/></g></g><use href="#inner"/>`);
    expect(shapes.map(({ paint }) => paint)).toEqual([
      { fill: 'none', stroke: 'red' },
      { fill: 'black', stroke: 'red' },
    ]);
  });

  test('an address may be percent-encoded, and names the first element with the id', () => {
    const body = '<defs><circle id="é" r="1"/><circle id="é" r="2"/></defs><use xlink:href="#%C3%A9"/>';
    expectBounds(onlyShape(body).path, [-1, -1, 1, 1]);
  });
});

test('a switch draws its first child whose conditions hold', () => {
  const shapes = shapesOf(`<switch><title/><circle id="a" r="1" requiredExtensions="urn:x"/>
    <circle id="b" r="1" systemLanguage="fr"/><circle id="c" r="1" systemLanguage="de, en-GB"/><circle id="d" r="1"/></switch>`);
  expect(shapes.map(({ id }) => id)).toEqual(['c']);
});

describe('clip-path', () => {
  const drawing = readSvg(fixture('clips'));
  const clippedArea = (id: string) =>
    drawing.shapes.filter((shape) => shape.id === id).reduce((sum, shape) => sum + area(clippedFill(shape)), 0);
  const disc = 400 * Math.PI;
  /** The part of the disc of radius 20 beyond a chord that is `d` from its centre. */
  const cap = (d: number) => 400 * Math.acos(d / 20) - d * Math.sqrt(400 - d * d);

  test.each([
    ['either', 10 * 40 + 30 * 12],
    ['diamond', (40 * 60) / 2],
    ['half', disc - cap(5)],
    ['child-clipped', disc / 2 + 500],
    ['gone', 0],
    ['moved', cap(13)],
  ])('leaves the right area of %s', (id, expected) => expect(clippedArea(id)).toBeCloseTo(expected, 8));

  test('limits hits, on strokes too', () => {
    expect(drawing.warnings).toEqual([]);
    expect(idsAt(drawing, [8, 25])).toEqual(['round']);
    expect(idsAt(drawing, [8, 10])).toEqual([]);
    expect(idsAt(drawing, [110, 25])).toEqual(['holed']);
    expect(idsAt(drawing, [125, 25])).toEqual([]);
  });

  test('is not inherited, so a group is clipped once, by its own bounding box', () => {
    const [left, right] = drawing.shapes.filter(({ id }) => id === 'left' || id === 'right');
    expect(left.clips).toEqual(right.clips);
    expect(left.clips?.flat()).toHaveLength(1);
    for (const path of left.clips?.flat() ?? []) expectBounds(path, [10, 135, 105, 185]);
  });

  test('measures percentages where the clip path stands', () => {
    const { clips = [] } =
      onlyShape(`<svg viewBox="0 0 8 6"><clipPath id="c"><rect width="50%" height="50%"/></clipPath></svg>
      <circle r="9" clip-path="url(#c)"/>`);
    expectBounds(clips[0][0], [0, 0, 4, 3]);
  });

  test('a cyclic reference is dropped with a warning', () => {
    const { shapes, warnings } = readSvg(
      svg('<clipPath id="c" clip-path="url(#c)"><circle r="1"/></clipPath><circle r="2" clip-path="url(#c)"/>'),
    );
    expect(area(clippedFill(shapes[0]))).toBeCloseTo(Math.PI, 10);
    expect(warnings).toEqual([
      expect.objectContaining({ element: 'clipPath', message: expect.stringContaining('cyclic') }),
    ]);
  });

  test('clippedFill does not look at the stroke', () => {
    expect(area(clippedFill({ path: 'M0 0H2V2Z', stroke: { width: -1 } }))).toBe(2);
  });

  test('clippedFill names a bad argument', () => {
    const { path } = drawing.shapes[0];
    expect(() => clippedFill({ path, clips: [path] as never })).toThrow(
      refusal('invalid-argument', /shape\.clips\[0\]/),
    );
  });
});

describe('reading one id', () => {
  const source = svg(`<defs><rect id="stock" width="3" height="3"/></defs>
    <symbol id="icon" viewBox="0 0 8 8"><rect id="part" width="100%" height="4"/></symbol>
    <g id="layer" transform="translate(10)"><rect id="a" width="1" height="1"/><rect id="b" width="2" height="2"/></g>
    <use id="copy" href="#a"/>`);

  test('an element keeps its place, and its copies are left out', () => {
    const { shapes } = readSvg(source, { id: 'a' });
    expect(shapes).toHaveLength(1);
    expectBounds(shapes[0].path, [10, 0, 11, 1]);
  });

  test('a group gives its shapes', () => {
    expect(readSvg(source, { id: 'layer' }).shapes.map(({ id }) => id)).toEqual(['a', 'b']);
  });

  test('a definition is drawn in its own coordinates', () => {
    expectBounds(readSvg(source, { id: 'stock' }).shapes[0].path, [0, 0, 3, 3]);
    const icon = readSvg(source, { id: 'icon' });
    expectBounds(icon.shapes[0].path, [0, 0, 8, 4]);
    expect(icon.viewBox).toEqual({ minX: 0, minY: 0, maxX: 8, maxY: 8 });
  });

  test('an unknown id is refused', () => {
    expect(() => readSvg(source, { id: 'nope' })).toThrow(refusal('invalid-argument', /"nope"/));
  });
});
