import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  type Bezier,
  type Curve,
  derivativeAt,
  isArc,
  type Matrix,
  type Point,
  pointAt,
  reverseCurve,
  splitCurve,
  subcurve,
  transformCurve,
} from '../../src/index.js';
import { arcAbout, arcs, between, curves, expectNear, matrices, parameters, reference, shares } from './support.js';

const kindOf = (curve: Curve) => (isArc(curve) ? 'arc' : curve.length);

describe('pointAt and derivativeAt', () => {
  it('follow the definition', () => {
    fc.assert(fc.property(curves, parameters, (curve, t) => expectNear(pointAt(curve, t), reference(curve, t))));
  });

  it('give (t, t^64) and its derivative at the highest degree', () => {
    const curve: Bezier = shares(64).map((x) => [x, x === 1 ? 1 : 0]);
    expectNear(pointAt(curve, 0.99), [0.99, 0.99 ** 64], 1e-14);
    expectNear(derivativeAt(curve, 0.99), [1, 64 * 0.99 ** 63], 1e-12);
  });

  it('are exact at the ends', () => {
    fc.assert(
      fc.property(curves, (curve) => {
        expect([pointAt(curve, 0), pointAt(curve, 1)]).toEqual(
          isArc(curve) ? [curve.from, curve.to] : [curve[0], curve.at(-1)],
        );
      }),
    );
  });

  it('agree with a central difference', () => {
    fc.assert(
      fc.property(curves, between(0.01, 0.99), (curve, t) => {
        const [p, q] = [reference(curve, t - 1e-6), reference(curve, t + 1e-6)];
        expectNear(derivativeAt(curve, t), [(q[0] - p[0]) / 2e-6, (q[1] - p[1]) / 2e-6], 1e-4);
      }),
    );
  });
});

describe('parts', () => {
  it('subcurve keeps the kind and maps t linearly, backwards too', () => {
    fc.assert(
      fc.property(curves, parameters, parameters, parameters, (curve, from, to, t) => {
        const part = subcurve(curve, from, to);
        expect(kindOf(part)).toBe(kindOf(curve));
        expectNear(reference(part, t), reference(curve, from + t * (to - from)), 1e-9);
      }),
    );
  });

  it('splitCurve gives halves that share their joint exactly', () => {
    fc.assert(
      fc.property(curves, parameters, (curve, t) => {
        const [left, right] = splitCurve(curve, t);
        expect(pointAt(left, 1)).toEqual(pointAt(right, 0));
        expectNear(reference(left, 0.5), reference(curve, t / 2), 1e-9);
        expectNear(reference(right, 0.5), reference(curve, (1 + t) / 2), 1e-9);
      }),
    );
  });

  it('a part of nearly a whole turn stays on its ellipse', () => {
    fc.assert(
      fc.property(arcs, fc.integer({ min: 3, max: 15 }), ({ rx, ry, rotation, start }, digits) => {
        const whole = arcAbout([3, 4], rx, ry, rotation, start, 360);
        const to = 1 - 10 ** -digits;
        expectNear(reference(subcurve(whole, 0, to), 0.5), reference(whole, to / 2), 1e-9);
      }),
    );
  });

  it('reverseCurve runs from the end', () => {
    fc.assert(
      fc.property(curves, parameters, (curve, t) =>
        expectNear(reference(reverseCurve(curve), t), reference(curve, 1 - t)),
      ),
    );
  });
});

describe('transformCurve', () => {
  const image = ([x, y]: Point, [a, b, c, d, e, f]: Matrix): Point => [a * x + c * y + e, b * x + d * y + f];
  const special = fc.constantFrom<Matrix>(
    [0, 1, -1, 0, 5, 5],
    [-1, 0, 0, 1, 0, 0],
    [1, 0, 3, 1, 0, 0],
    [1, 2, 2, 4, 0, 0],
    [0, 0, 0, 0, 1, 2],
  );

  it('keeps every t at the image of its point, under mirrors and singular maps too', () => {
    fc.assert(
      fc.property(fc.oneof(curves, arcs), fc.oneof(matrices, special), parameters, (curve, matrix, t) => {
        const mapped = transformCurve(curve, matrix);
        expect(kindOf(mapped)).toBe(kindOf(curve));
        expectNear(reference(mapped, t), image(reference(curve, t), matrix));
      }),
    );
  });
});
