import { describe, expect, test } from 'vitest';
import {
  type Matrix,
  nearestPoint,
  type PathInput,
  type Point,
  parsePath,
  type Stroke,
  strokeContains,
  transformPath,
} from '../../src/index.js';
import { pick, seeded } from '../support/random.js';
import {
  applied,
  barsOf,
  CIRCLE,
  gapToLine,
  gapToPolygon,
  randomData,
  randomPath,
  randomPoint,
  SQUARE,
  turnsAround,
} from './support.js';

const LINE = 'M0 0H10';
const CORNER = 'M0 0H10V10';
const HAIR = 1e-7;

/** Points are written as in path data: `x,y x,y`. The answers must survive any change of scale, and a skew. */
function expectStroke(path: PathInput, stroke: Stroke, inside: string, outside: string): void {
  const pointsOf = (list: string) => (list.match(/\S+/g) ?? []).map((pair): Point => JSON.parse(`[${pair}]`));
  const matrices: Matrix[] = [
    [1, 0, 0, 1, 0, 0],
    [6e-10, 8e-10, -8e-10, 6e-10, 0, 0],
    [-3e9, 1e9, 2e9, 1e9, 5e9, 0],
  ];
  for (const transform of matrices) {
    const image = transformPath(path, transform);
    const isHit = (point: Point) => strokeContains(image, applied(point, transform), { ...stroke, transform });
    expect(
      pointsOf(inside).filter((point) => !isHit(point)),
      `missed under ${transform}`,
    ).toEqual([]);
    expect(pointsOf(outside).filter(isHit), `hit under ${transform}`).toEqual([]);
  }
}

describe('the body', () => {
  test('is 1 wide by default, and includes its rim', () => {
    expect([0.5, 0.5 + HAIR].map((y) => strokeContains(LINE, [5, y], {}))).toEqual([true, false]);
  });

  test('is exact on a circle', () => {
    expectStroke(CIRCLE, { width: 2 }, '6,0 -4,0 0,6 3.6,4.8 -2.4,3.2', '0,0 6.0000001,0 -3.9999999,0 3.6000001,4.8');
  });

  test('passes through the centre of a bend that is tighter than the pen', () => {
    expectStroke('M1 0A1 1 0 0 1 0 1', { width: 6 }, '0,0 2,2 -1,-1', '-1,1 1,-1 -1.5,-1.5');
  });

  test('is round at a cusp and where a curve runs back', () => {
    expectStroke('M0 0C10 10 0 10 10 0', { width: 2, join: 'bevel' }, '5,8.5 5.6,8.3', '5,8.51 5.8,8.3');
    expectStroke('M0 0Q10 0 0 0', { width: 2 }, '6,0 5.6,0.8 5,1', '6.01,0 5.8,0.8 -0.01,0');
  });

  test('ignores a handle that is on its anchor, or within rounding of it', () => {
    for (const handle of ['0 0', '-1e-15 1e-15'])
      expectStroke(`M0 0C${handle} 10 0 10 0`, { width: 2 }, '0,1 10,-1', '-0.1,0 -0.1,0.5 -0.1,-0.5 10.1,0');
  });

  test('leaves out the line that closes an open contour', () => expectStroke(CORNER, {}, '', '5,5'));

  test('is empty for a width of 0 or a singular transform', () => {
    expect(strokeContains(LINE, [5, 0], { width: 0 })).toBe(false);
    expect(strokeContains(LINE, [5, 0], { transform: [1, 2, 2, 4, 0, 0] })).toBe(false);
    expect(strokeContains(LINE, [5, 0], { transform: [0, 0, 0, 0, 0, 0] })).toBe(false);
  });
});

describe('caps', () => {
  test('butt', () => expectStroke(LINE, { width: 2 }, '0,1 10,0', '-0.001,0 10.001,0'));
  test('round', () => expectStroke(LINE, { width: 2, cap: 'round' }, '-1,0 10.6,0.8', '-1.001,0 10.8,0.8'));
  test('square', () => expectStroke(LINE, { width: 2, cap: 'square' }, '-1,1 11,-1 10.5,0', '-1.001,0 11,1.001'));
  test('are not drawn on a closed contour', () => {
    expectStroke(SQUARE, { width: 2, cap: 'square', join: 'bevel' }, '-0.5,-0.5', '-0.6,-0.6');
    expectStroke('M0 0H10V10H0V0', { width: 2, cap: 'square', join: 'bevel' }, '-1,-1', '');
  });

  test.each(['M1 1Z', 'M1 1L1 1', 'M1 1C1 1 1 1 1 1h0'])('make a dot of %s', (dot) => {
    expectStroke(dot, { width: 2 }, '', '1,1');
    expectStroke(dot, { width: 2, cap: 'round' }, '1,1 0,1 1.6,1.8', '1.8,1.8');
    expectStroke(dot, { width: 2, cap: 'square' }, '0,0 2,2', '2.01,1');
    expectStroke(dot, { width: 2, cap: 'round', dashes: [1, 1] }, '1,1', '');
    expectStroke(dot, { width: 2, cap: 'round', dashes: [1, 1], dashOffset: 1.5 }, '', '1,1');
  });

  test('are not drawn on a lone move', () => expectStroke('M1 1', { cap: 'round' }, '', '1,1'));
});

describe('joins', () => {
  test('miter', () => expectStroke(CORNER, { width: 2 }, '11,-1 10.9,-0.9', '11.001,-1 11,-1.001'));
  test('round', () => expectStroke(CORNER, { width: 2, join: 'round' }, '10.6,-0.8', '10.8,-0.8'));
  test('bevel', () => expectStroke(CORNER, { width: 2, join: 'bevel' }, '10.5,-0.5 10.2,-0.2', '10.51,-0.5'));
  test('are on the outer side of a turn the other way', () =>
    expectStroke('M0 0H10V-10', { width: 2 }, '11,1', '11,1.01'));

  test('are bevelled past the miter limit', () => {
    // The half angle has a sine of 3/5, so the miter is 5/3 widths long.
    expectStroke('M-8 -6L0 0L-8 6', { width: 6, miterLimit: 1.67 }, '5,0', '5.01,0');
    expectStroke('M-8 -6L0 0L-8 6', { width: 6, miterLimit: 1.66 }, '1.8,0', '1.81,0');
    expectStroke('M-100 -1L0 0L-100 1', { width: 2, miterLimit: 1e9 }, '100,0', '101,0');
  });

  test('are flat or round where the path turns right back', () => {
    expectStroke('M0 0H10H5', { width: 2, miterLimit: 100 }, '10,1', '10.01,0');
    expectStroke('M0 0H10H5', { width: 2, join: 'round' }, '11,0', '11.01,0');
  });

  test('skip segments of no length, and a closing line that is rounding error', () => {
    expectStroke('M0 0H10h0h0V10', { width: 2 }, '11,-1', '');
    expectStroke('M0 0H10V10H0L1e-15 -1e-15Z', { width: 2 }, '-1,-1', '-1.01,-1');
  });

  test('include those of an implied closing line', () => {
    const { segments } = parsePath('M0 0H10V10H0').contours[0];
    expectStroke({ contours: [{ segments, closed: true }], fillRule: 'nonzero' }, { width: 2 }, '-1,-1 -1,11 0,5', '');
  });
});

describe('dashes', () => {
  test('alternate, from the offset', () => {
    expectStroke(LINE, { dashes: [2, 1] }, '0,0 2,0 3,0 9.5,0', '2.01,0 2.99,0 8.5,0');
    expectStroke(LINE, { dashes: [2, 1], dashOffset: 7 }, '0.5,0 2.5,0', '1.5,0');
    expectStroke(LINE, { dashes: [2, 1], dashOffset: -1 }, '1.5,0 2.5,0', '0.5,0 3.5,0');
  });
  test('take an odd list twice', () => expectStroke(LINE, { dashes: [1, 2, 3] }, '0.5,0 4,0 8,0', '2,0 6.5,0 9.5,0'));
  test('are solid if they sum to 0', () => expectStroke(LINE, { dashes: [0, 0] }, '1,0 7,0', ''));
  test('start again on each contour', () => expectStroke('M0 0H3M0 5H9', { dashes: [2, 2] }, '1,5 5,5', '3,5'));

  test('of no length are dots with caps, and nothing without', () => {
    expectStroke(LINE, { width: 2, dashes: [0, 5], cap: 'round' }, '-1,0 5.6,0.8', '2.5,0 5.8,0.8 10,0');
    expectStroke('M0 0L6 8', { width: 2, dashes: [0, 5], cap: 'square' }, '2.8,5.4', '4,5');
    expectStroke(LINE, { dashes: [0, 5] }, '', '0,0 5,0');
  });

  test('are joined at a corner only if they pass it', () => {
    expectStroke(CORNER, { width: 2, dashes: [11, 5] }, '11,-1 10,1', '10,1.5');
    expectStroke(CORNER, { width: 2, dashes: [10, 5] }, '10,-1', '10.2,-0.2 10.5,0');
    expectStroke(CORNER, { width: 2, dashes: [5, 5] }, '11,0', '10.2,-0.2');
  });

  test('are joined across the start of a closed contour if both sides are on', () => {
    expectStroke(SQUARE, { width: 2, dashes: [6, 3] }, '-1,-1', '');
    expectStroke(SQUARE, { width: 2, dashes: [6, 4] }, '0,-1', '-0.2,-0.2');
  });

  test('are measured along curves', () => {
    const stroke = { dashes: [(5 * Math.PI) / 2] };
    expectStroke(CIRCLE, stroke, '3,4 -3,-4 0.0000001,5', '-3,4 3,-4 -0.0000001,5');
  });

  test.each([1e-7, 1e-300])('as fine as %d are answered without being listed', (length) => {
    expect(strokeContains(CIRCLE, [3, 4], { dashes: [length], cap: 'round' })).toBe(true);
    expect(strokeContains(CIRCLE, [0, 5.6], { dashes: [length], cap: 'round' })).toBe(false);
    expect(strokeContains(LINE, [5, 0.6], { dashes: [length], cap: 'square' })).toBe(false);
  });

  test('are refused when too many square caps on a curve could reach the point', () => {
    const query = () => strokeContains(CIRCLE, [0, 5.6], { dashes: [1e-7], cap: 'square' });
    expect(query).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  });
});

describe('against oracles', () => {
  test('a round pen covers what is within half its width', () => {
    const random = seeded(1);
    for (let round = 0; round < 60; round++) {
      const path = randomPath(random, 2, 5);
      for (let i = 0; i < 20; i++) {
        const point = randomPoint(random, -3, 13);
        const { distance } = nearestPoint(path, point) ?? expect.unreachable();
        const tolerance = i % 2 === 0 ? undefined : distance / 3;
        const width = 2 * (distance - (tolerance ?? 0));
        const isHit = (extra: number) =>
          strokeContains(path, point, { width: width + extra, cap: 'round', join: 'round' }, { tolerance });
        expect([isHit(HAIR), isHit(-HAIR)]).toEqual([true, false]);
      }
    }
  });

  test('a round pen does so on a small grid too, where cusps, reversals and points on normals are common', () => {
    const random = seeded(3);
    const at = () => randomPoint(random, 0, 3).map(Math.floor).join(' ');
    for (let round = 0; round < Number(process.env.RUNS ?? 200) / 2; round++) {
      const data = `M${at()}C${at()} ${at()} ${at()}Q${at()} ${at()}A1 1 0 ${round % 2} 1 ${at()}L${at()}`;
      for (let i = 0; i < 25; i++) {
        const point: Point = [(i % 5) - 1, Math.floor(i / 5) - 1];
        const { distance } = nearestPoint(data, point) ?? expect.unreachable();
        const isHit = (width: number) =>
          width > 0 && strokeContains(data, point, { width, cap: 'round', join: 'round' });
        const answers = [2 * distance - HAIR, 2 * distance + HAIR, 2 * distance + 1].map(isHit);
        expect(answers, `${point} by ${data}`).toEqual([false, true, true]);
      }
    }
  });

  test('a pick radius reaches as far as sampled bars and caps say, under any dashes and transform', () => {
    const random = seeded(2);
    const rounds = Number(process.env.RUNS ?? 200) / 5;
    const STEPS = 4000;
    let compared = 0;
    for (let round = 0; round < rounds; round++) {
      const source = parsePath(randomData(random, 1).replace('Z', ''));
      const radius = 0.2 + 2 * random();
      const [on, off] = pick(random, [[1000, 1], randomPoint(random, 0.2, 3)]);
      const cap = pick(random, ['butt', 'square'] as const);
      const transform = pick<Matrix>(random, [
        [1, 0, 0, 1, 0, 0],
        [1, random() - 0.5, random() - 0.5, 0.3 + random(), 0, 0],
      ]);
      const bars = barsOf(source.contours[0].segments[0], radius, STEPS);
      const isOn = (i: number) => i >= 0 && i <= STEPS && bars[i].length % (on + off) <= on;
      const parts = bars
        .flatMap(({ ends: [a, b] }, i): Point[][] => {
          if (!isOn(i)) return [];
          const ahead = (p: Point, k: number): Point => [
            p[0] + (k * (b[1] - a[1])) / 2,
            p[1] - (k * (b[0] - a[0])) / 2,
          ];
          const sides = cap === 'square' ? [-1, 1].filter((side) => !isOn(i + side)) : [];
          return [[a, b], ...sides.map((side) => [a, b, ahead(b, side), ahead(a, side)])];
        })
        .map((part) => part.map((point) => applied(point, transform)));
      // The oracle is as fine as the largest step between two bars.
      const steps = bars
        .slice(1)
        .flatMap(({ ends }, i) => ends.map((end, k) => gapToLine(end, bars[i].ends[k], bars[i].ends[k])));
      const blur = 3 * Math.max(...steps);
      const path = transformPath(source, transform);
      const stroke = { width: 2 * radius, cap, dashes: [on, off], transform };
      for (let i = 0; i < 10; i++) {
        const point = applied(randomPoint(random, -2, 12), transform);
        const gapTo = (part: Point[]) => (part.length > 2 && turnsAround(part, point) ? 0 : gapToPolygon(part, point));
        const gap = Math.min(...parts.map(gapTo));
        const context = JSON.stringify({ path, point, stroke, gap, blur });
        expect(strokeContains(path, point, stroke, { tolerance: gap + blur }), context).toBe(true);
        if (gap <= blur) continue;
        expect(strokeContains(path, point, stroke, { tolerance: gap - blur }), context).toBe(false);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(5 * rounds);
  });
});

test.each([
  [undefined, 'stroke: expected an object'],
  [{ width: -1 }, 'stroke.width: -1'],
  [{ width: Number.NaN }, 'stroke.width: NaN'],
  [{ cap: 'flat' }, 'stroke.cap: expected'],
  [{ join: 'arcs' }, 'stroke.join: expected'],
  [{ miterLimit: 0.5 }, 'stroke.miterLimit: 0.5'],
  [{ dashes: '1 2' }, 'stroke.dashes: expected'],
  [{ dashes: [1, -2] }, 'stroke.dashes[1]: -2'],
  [{ dashOffset: Infinity }, 'stroke.dashOffset: Infinity'],
  [{ transform: [1, 0] }, 'stroke.transform: expected'],
])('refuses the stroke %j', (stroke, message) => {
  expect(() => strokeContains(LINE, [0, 0], stroke as never)).toThrow(message);
});
