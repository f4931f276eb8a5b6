import { valueAt } from '../bernstein/casteljau.js';
import type { Loose } from '../curve/loose.js';
import { checkNumber, invalid } from '../errors.js';
import { mapLines } from './axes.js';
import { lineFromPower, partOfLine } from './line.js';
import type { Interval, Tensor } from './types.js';
import { checkTensor, checkWhole, finiteValue } from './validate.js';

/** The value at a point with one coordinate for each variable. Outside the unit box it is extrapolated. */
export function evaluateTensor(tensor: Tensor, point: readonly number[]): number {
  checkTensor(tensor, 'tensor');
  checkOnePerVariable(point, 'point', tensor);
  let rest = tensor;
  for (const [axis, t] of point.entries()) {
    checkNumber(t, `point[${axis}]`);
    rest = mapLines(rest, axis, 0, (line) => [valueAt(line, t)]);
  }
  return finiteValue(rest.coefficients[0], 'point');
}

/** The parts below and above `t` in the variable `axis`, counted from 0, each stretched over the unit box. */
export function subdivideTensor(tensor: Tensor, axis: number, t: number): [lower: Tensor, upper: Tensor] {
  checkTensor(tensor, 'tensor');
  checkWhole(axis, 'axis', tensor.degrees.length - 1);
  checkNumber(t, 't', 0, 1);
  return [partAlong(tensor, axis, [0, t]), partAlong(tensor, axis, [t, 1])];
}

/** The part on a box, stretched over the unit box. Each interval is taken as `restrict` takes it. */
export function restrictTensor(tensor: Tensor, box: readonly Loose<Interval>[]): Tensor {
  checkTensor(tensor, 'tensor');
  checkOnePerVariable(box, 'box', tensor);
  let part = tensor;
  for (const [axis, side] of box.entries()) {
    if (!Array.isArray(side) || side.length !== 2) throw invalid(`box[${axis}]`, 'an interval [from, to]', side);
    for (const end of [0, 1]) checkNumber(side[end], `box[${axis}][${end}]`, 0, 1);
    part = partAlong(part, axis, [side[0], side[1]]);
  }
  return part;
}

/** The Bernstein form of a polynomial whose coefficient at (i, j, …) is that of xⁱ yʲ …. */
export function tensorFromPower(power: Tensor): Tensor {
  checkTensor(power, 'power');
  return power.degrees.reduce((tensor, degree, axis) => mapLines(tensor, axis, degree, lineFromPower), power);
}

function partAlong(tensor: Tensor, axis: number, [from, to]: Interval): Tensor {
  return mapLines(tensor, axis, tensor.degrees[axis], (line) => partOfLine(line, from, to));
}

function checkOnePerVariable(list: unknown, name: string, { degrees }: Tensor): void {
  if (Array.isArray(list) && list.length === degrees.length) return;
  throw invalid(name, `an array of length ${degrees.length}, one entry for each variable`, list);
}
