import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { area, formatPath, isArc, transformPath } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { pathData } from '../path/support.js';
import { expectBounds, fixture, idsAt, onlyShape, shapesOf, svg } from './support.js';

describe('basic shapes', () => {
  test.each([
    ['<rect x="1" y="2" width="30" height="20"/>', 600, 4],
    ['<rect width="30" height="20" rx="4"/>', 600 - (4 - Math.PI) * 16, 8],
    ['<rect width="30" height="20" rx="4" ry="0"/>', 600, 4],
    ['<rect width="30" height="20" ry="12"/>', 600 - (4 - Math.PI) * 120, 6],
    ['<rect x=".1" y=".7" width=".2" height=".6" rx="9"/>', Math.PI * 0.03, 4],
    ['<circle cx="5" r="3"/>', 9 * Math.PI, 4],
    ['<ellipse rx="3" ry="2"/>', 6 * Math.PI, 4],
    ['<ellipse rx="auto" ry="2"/>', 4 * Math.PI, 4],
    ['<polygon points="0,0 4-0,4 3"/>', 6, 3],
    ['<polygon points="0 0 4 0 4 3 0 0"/>', 6, 3],
    ['<polyline points="0 0 4 0 4 3"/>', 6, 2],
  ])('%s', (markup, expected, segments) => {
    const { path } = onlyShape(markup);
    expect(area(path)).toBeCloseTo(expected, 10);
    expect(path.contours.map((contour) => contour.segments.length)).toEqual([segments]);
    expect(path.contours[0].closed).toBe(!markup.includes('polyline'));
  });

  test('a line has no fill', () => {
    const { path, fill } = onlyShape('<line x1="1" y1="2" x2="50%" y2="50%"/>');
    expect([formatPath(path), fill]).toEqual([formatPath('M1 2L100 50'), false]);
  });

  test('a shape of no size draws nothing', () => {
    expect(shapesOf('<rect width="5"/><circle/><ellipse rx="0" ry="3"/><path d=""/><polyline points="1 1"/>')).toEqual(
      [],
    );
  });

  test('arcs stay arcs under a skew', () => {
    const { path } = onlyShape('<circle r="2" transform="skewX(40) scale(3 1)"/>');
    expect(path.contours[0].segments.every(isArc)).toBe(true);
    expect(area(path)).toBeCloseTo(12 * Math.PI, 10);
  });

  test('the result is plain data', () => {
    const drawing = readSvg(fixture('clips'));
    expect(structuredClone(drawing)).toStrictEqual(drawing);
    expect(idsAt(JSON.parse(JSON.stringify(drawing)), [25, 25])).toEqual(['round']);
  });
});

describe('lengths', () => {
  test.each([
    ['1in', 96],
    ['2.54cm', 96],
    ['25.4mm', 96],
    ['101.6Q', 96],
    ['72pt', 96],
    ['6pc', 96],
    ['1e1px', 10],
    ['25%', 50],
    ['2em', 20],
    ['2ex', 10],
    ['2rem', 40],
  ])('%s', (width, expected) => {
    const body = `<rect width="${width}" height="1" style="font-size: 50%"/>`;
    expectBounds(onlyShape(body, 'viewBox="0 0 200 100" font-size="20"').path, [0, 0, expected, 1]);
  });

  test('a radius is a share of the normalised diagonal', () => {
    expectBounds(onlyShape('<circle r="20%"/>', 'width="70" height="10"').path, [-10, -10, 10, 10]);
  });
});

describe('transforms', () => {
  test.each([
    ['transform="translate(5)"', [5, 0, 9, 2]],
    ['transform="translate(1,1) scale(2,3)"', [1, 1, 9, 7]],
    ['transform=" scale(2),translate(1-1) "', [2, -2, 10, 2]],
    ['transform="rotate(90 4 0)"', [2, -4, 4, 0]],
    ['transform="skewX(45)"', [0, 0, 6, 2]],
    ['transform="skewY(45)"', [0, 0, 4, 6]],
    ['transform="matrix(0 1 1 0 10 20)"', [10, 20, 12, 24]],
    ['transform="scale(9)" style="transform: translateY(50%) rotate(.25turn)"', [-2, 50, 0, 54]],
    ['transform="scale(9)" style="transform: none"', [0, 0, 4, 2]],
    ['transform="scale(2)" transform-origin="top right"', [-200, 0, -192, 4]],
    ['style="transform: scale(200%); transform-origin: center; transform-box: fill-box"', [-2, -1, 6, 3]],
  ])('%s', (attributes, expected) => {
    expectBounds(onlyShape(`<rect width="4" height="2" ${attributes}/>`).path, expected);
  });

  test('an even scale goes into the stroke, and an uneven one stays with it', () => {
    const line = '<path id="a" d="M0 0H10V10" fill="none" stroke="red" stroke-width="2" stroke-dasharray="30 1"/>';
    const even = onlyShape(`<g transform="rotate(90) scale(-3 3)">${line}</g>`);
    expect(even.stroke).toEqual({
      width: 6,
      cap: 'butt',
      join: 'miter',
      miterLimit: 4,
      dashes: [90, 3],
      dashOffset: 0,
    });
    const shapes = shapesOf(`<g transform="scale(5 1)">${line}</g>`);
    const at = (x: number, y: number) => idsAt({ shapes }, [x, y]).length;
    expect([at(20, 0.9), at(20, 1.1), at(54.9, 5), at(55.1, 5)]).toEqual([1, 0, 1, 0]);
  });

  test('a stroke that does not scale is measured in pixels', () => {
    const body =
      '<path d="M0 0H9" stroke="red" stroke-width="8" transform="scale(7 2)" vector-effect="non-scaling-stroke"/>';
    expect(onlyShape(body, 'width="400" viewBox="0 0 100 100"').stroke).toMatchObject({ width: 2 });
  });
});

describe('viewports', () => {
  test("coordinates are the root's user units", () => {
    const drawing = readSvg(svg('<rect width="4" height="2"/>', 'width="2in" height="1in" viewBox="-5,-5 20,10"'));
    expect(drawing.viewBox).toEqual({ minX: -5, minY: -5, maxX: 15, maxY: 5 });
    expect(drawing.viewport).toEqual({ width: '2in', height: '1in' });
    expectBounds(drawing.shapes[0].path, [0, 0, 4, 2]);
    expect(readSvg(svg('', '')).viewBox).toBeUndefined();
  });

  test.each([
    ['xMidYMid', [20, 10, 40, 30]],
    ['xMinYMin meet', [10, 10, 30, 30]],
    ['xMaxYMin', [30, 10, 50, 30]],
    ['xMidYMid slice', [10, 0, 50, 40]],
    ['xMinYMax slice', [10, -10, 50, 30]],
    ['none', [10, 10, 50, 30]],
  ])('preserveAspectRatio="%s"', (fit, expected) => {
    const { path, clips } = onlyShape(`<svg x="10" y="10" width="40" height="20" viewBox="1 1 2 2"
      preserveAspectRatio="${fit}"><rect x="1" y="1" width="100%" height="100%"/></svg>`);
    expectBounds(path, expected);
    expect(clips?.flat()).toHaveLength(1);
    for (const window of clips?.flat() ?? []) expectBounds(window, [10, 10, 50, 30]);
  });

  test('visible overflow is not clipped', () => {
    expect(onlyShape('<svg width="1" height="1" overflow="visible"><circle r="5"/></svg>').clips).toBeUndefined();
  });
});

test('a shape is moved as transformPath moves it, whichever points its segments share', () => {
  const matrix = [2, 0.5, -1, 3, 7, -9] as const;
  const basic = [
    '<rect width="9" height="4" rx="2"/>',
    '<circle r="3"/>',
    '<polygon points="1 2 3 5 8 13"/>',
    '<polygon points="1 2"/>',
  ];
  fc.assert(
    fc.property(
      fc.oneof(
        pathData.map((d) => `<path d="${d.replaceAll('\f', ' ')}"/>`),
        fc.constantFrom(...basic),
      ),
      (shape) => {
        const expected = readSvg(svg(shape)).shapes.map(({ path }) => transformPath(path, matrix));
        const { shapes } = readSvg(
          svg(`<g id="g" transform="matrix(${matrix})">${shape}</g><use href="#g"/><use href="#g"/>`),
        );
        expect(shapes.map(({ path }) => path)).toEqual([...expected, ...expected, ...expected]);
      },
    ),
  );
});
