import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  evaluateTensor,
  restrictTensor,
  subdivideTensor,
  type Tensor,
  tensorFromPower,
} from '../../src/subdivision/index.js';
import { basis, coefficient, expectRefusal, unit } from './support.js';

const sample = fc.array(fc.nat(3), { minLength: 1, maxLength: 4 }).chain((degrees) => {
  const size = degrees.reduce((product, degree) => product * (degree + 1), 1);
  const perVariable = { minLength: degrees.length, maxLength: degrees.length };
  return fc.record({
    tensor: fc
      .array(coefficient, { minLength: size, maxLength: size })
      .map((coefficients) => ({ degrees, coefficients })),
    point: fc.array(unit, perVariable),
    box: fc.array(fc.tuple(unit, unit), perVariable),
    axis: fc.nat(degrees.length - 1),
  });
});

function byDefinition({ degrees, coefficients }: Tensor, point: number[], term = basis): number {
  return coefficients.reduce((sum, value, flat) => {
    let product = value;
    for (let axis = degrees.length - 1, rest = flat; axis >= 0; axis--) {
      product *= term(degrees[axis], rest % (degrees[axis] + 1), point[axis]);
      rest = Math.floor(rest / (degrees[axis] + 1));
    }
    return sum + product;
  }, 0);
}

test('evaluateTensor sums the products of the bases', () => {
  fc.assert(
    fc.property(sample, ({ tensor, point }) => {
      expect(evaluateTensor(tensor, point)).toBeCloseTo(byDefinition(tensor, point), 11);
    }),
  );
});

test('the halves along any axis trace the polynomial', () => {
  fc.assert(
    fc.property(sample, unit, ({ tensor, point, axis }, t) => {
      const [lower, upper] = subdivideTensor(tensor, axis, t);
      const at = (x: number) => byDefinition(tensor, point.with(axis, x));
      expect(byDefinition(lower, point)).toBeCloseTo(at(t * point[axis]), 11);
      expect(byDefinition(upper, point)).toBeCloseTo(at(t + (1 - t) * point[axis]), 11);
    }),
  );
});

test('restrictTensor traces the polynomial on any box', () => {
  fc.assert(
    fc.property(sample, ({ tensor, point, box }) => {
      const inBox = box.map(([from, to], axis) => from + (to - from) * point[axis]);
      expect(byDefinition(restrictTensor(tensor, box), point)).toBeCloseTo(byDefinition(tensor, inBox), 11);
    }),
  );
});

test('tensorFromPower keeps the value', () => {
  fc.assert(
    fc.property(sample, ({ tensor, point }) => {
      const value = byDefinition(tensor, point, (_, index, t) => t ** index);
      expect(byDefinition(tensorFromPower(tensor), point)).toBeCloseTo(value, 10);
    }),
  );
});

test('bad input is refused by name', () => {
  const tensor = { degrees: [1, 1], coefficients: [0, 1, 2, 3] };
  expectRefusal(() => evaluateTensor({ ...tensor, degrees: [1, 2] }, [0, 0]), 'invalid-argument', '6 numbers');
  expectRefusal(() => evaluateTensor({ ...tensor, degrees: [1, 0.5] }, [0, 0]), 'invalid-argument', 'degrees[1]');
  expectRefusal(() => evaluateTensor(tensor, [0]), 'invalid-argument', 'point');
  expectRefusal(() => evaluateTensor(tensor, [0, Number.NaN]), 'non-finite', 'point[1]');
  expectRefusal(() => subdivideTensor(tensor, 2, 0.5), 'out-of-range', 'axis');
  expectRefusal(() => restrictTensor(tensor, new Array(2).fill([0, 2])), 'out-of-range', 'box[0][1]');
});
