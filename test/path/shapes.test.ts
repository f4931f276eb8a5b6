import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { area, circle, ellipse, formatPath, pathBounds, pathLength, polygon, polyline, rect } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { between, expectError, points } from '../curve/support.js';

const EMPTY = { contours: [], fillRule: 'nonzero' };
const size = between(0.1, 50);
// biome-ignore format: one list
const CORNERS = [[0, 0], [4, 0], [4, 3]];

describe('rect', () => {
  it('starts at the top left, and runs towards +x', () => {
    expect(formatPath(rect(1, 2, 4, 3))).toBe('M1 2L5 2L5 5L1 5Z');
    expect(formatPath(rect(0, 0, 6, 4, { rx: 1 }))).toBe(
      'M1 0L5 0A1 1 0 0 1 6 1L6 3A1 1 0 0 1 5 4L1 4A1 1 0 0 1 0 3L0 1A1 1 0 0 1 1 0Z',
    );
  });

  it('takes a missing radius from the other before it limits each to half its side', () => {
    expect(formatPath(rect(0, 0, 10, 2, { ry: 3 }))).toBe(
      'M3 0L7 0A3 1 0 0 1 10 1A3 1 0 0 1 7 2L3 2A3 1 0 0 1 0 1A3 1 0 0 1 3 0Z',
    );
  });

  it('has square corners if either radius is 0', () => {
    expect(rect(0, 0, 4, 4, { rx: 0, ry: 1 })).toEqual(rect(0, 0, 4, 4));
  });

  it('loses (4 - π) rx ry to its corners', () => {
    fc.assert(
      fc.property(points, size, size, size, size, ([x, y], width, height, rx, ry) => {
        const lost = (4 - Math.PI) * Math.min(rx, width / 2) * Math.min(ry, height / 2);
        expect(area(rect(x, y, width, height, { rx, ry }))).toBeCloseTo(width * height - lost, 9);
      }),
    );
  });
});

it('circles and ellipses are exact, and start on the right', () => {
  expect(formatPath(circle(0, 0, 2))).toBe('M2 0A2 2 0 0 1 0 2A2 2 0 0 1 -2 0A2 2 0 0 1 0 -2A2 2 0 0 1 2 0Z');
  expect(pathLength(circle(3, 4, 5))).toBeCloseTo(10 * Math.PI, 12);
  expect(area(ellipse(1, 1, 3, 2))).toBeCloseTo(6 * Math.PI, 12);
  expect(pathBounds(ellipse(1, 1, 3, 2))).toEqual({ minX: -2, minY: -1, maxX: 4, maxY: 3 });
});

describe('polygon and polyline', () => {
  it('close once, or not at all', () => {
    expect(formatPath(polyline(CORNERS))).toBe('M0 0L4 0L4 3');
    expect(pathLength(polygon(CORNERS))).toBe(12);
    expect(polygon([...CORNERS, [0, 0]])).toEqual(polygon(CORNERS));
  });

  it('keep nothing of the caller’s arrays', () => {
    const own = structuredClone(CORNERS);
    const path = polygon(own);
    own[1][0] = 9;
    expect(formatPath(path)).toBe('M0 0L4 0L4 3Z');
  });
});

it('a shape that SVG does not draw is empty', () => {
  const shapes = [rect(1, 1, 0, 5), circle(1, 1, 0), ellipse(1, 1, 2, 0), polygon([]), polyline([[1, 1]])];
  expect(shapes).toEqual(shapes.map(() => EMPTY));
});

it('each is what the SVG reader makes of its element', () => {
  const { shapes } = readSvg(`<svg xmlns="http://www.w3.org/2000/svg">
    <rect x="1" y="2" width="7" height="3" rx="2"/><circle cx="1" cy="2" r="3"/><ellipse cx="1" cy="2" rx="3" ry="4"/>
    <polygon points="${CORNERS}"/><polyline points="${CORNERS}"/></svg>`);
  const own = [rect(1, 2, 7, 3, { rx: 2 }), circle(1, 2, 3), ellipse(1, 2, 3, 4), polygon(CORNERS), polyline(CORNERS)];
  expect(shapes.map(({ path }) => path)).toEqual(own);
});

it.each([
  [() => rect(0, 0, -1, 1), 'out-of-range', 'width:'],
  [() => rect(0, Number.NaN, 1, 1), 'non-finite', 'y:'],
  [() => rect(0, 0, 1, 1, { ry: -1 }), 'out-of-range', 'options.ry:'],
  [() => rect(0, 0, 1, 1, 2), 'invalid-argument', 'options:'],
  [() => rect(1e50, 0, 1e50, 1), 'out-of-range', 'the rectangle'],
  [() => circle([0, 0], 1), 'invalid-argument', 'cx:'],
  [() => circle(0, 0, -1), 'out-of-range', 'r:'],
  [() => ellipse(0, 0, 1), 'invalid-argument', 'ry:'],
  [() => polygon('0,0 1,1'), 'invalid-argument', 'points:'],
  [() => polygon([0, 0, 1, 1]), 'invalid-argument', 'points[0]:'],
  [() => polyline([...CORNERS, [1, Infinity]]), 'non-finite', 'points[3][1]:'],
])('names the fault in case %#', expectError);
