// The warning about slivers that are more likely left by the input's rounding than drawn.
import { difference } from '../../boolean/index.js';
import { addBox, grown } from '../../curve/box.js';
import { MAX_COORDINATE, magnitudeOf } from '../../curve/tolerance.js';
import type { Box } from '../../curve/types.js';
import { enclosedArea } from '../../path/area.js';
import { pathBounds } from '../../path/measure.js';
import { type TreeNode, treeOf, visitNear } from '../../path/tree.js';
import type { Path } from '../../path/types.js';
import { isSliver } from '../../weld/sliver.js';
import type { Job } from '../command.js';
import { type Digit, digitsOf } from '../input/digits.js';
import { counted } from '../log.js';

/** `isSliver` may accept a loop 1.4 times as wide as asked. One that is a whole digit wide may well have been drawn. */
const SURELY_THINNER = 0.7;

/** Warns of slivers in a result, unless `--precision` has made them or has closed them: `printed` is after that. */
export function warnOfSlivers(exact: readonly Path[], printed: readonly Path[], job: Job): void {
  const digits = job.log.isQuiet
    ? []
    : digitsOf(
        job.inputs.flatMap(({ shapes }) => shapes),
        job.settings.tolerance,
      );
  if (digits.length === 0) return;
  const tree = treeOf(digits);
  const units = sliverUnits(exact, tree);
  if (units.length === 0) return;
  const count = job.settings.precision === undefined ? units.length : sliverUnits(printed, tree).length;
  if (count === 0) return;
  const tolerance = units.reduce((a, b) => Math.max(a, b));
  const [slivers, them] = [counted(count, 'sliver', 'slivers'), count === 1 ? 'it' : 'them'];
  job.log.warn(
    `the result has ${slivers} thinner than the input's last digit; --tolerance ${tolerance} would close ${them}`,
  );
}

/** For each part or gap that is thinner than the coarsest last digit of the shapes around it, that digit. */
function sliverUnits(fills: readonly Path[], digits: TreeNode<Digit>): number[] {
  const units: number[] = [];
  for (const contour of [...fills, ...gapsIn(fills, digits)].flatMap(({ contours }) => contours)) {
    const box = pathBounds({ contours: [contour], fillRule: 'nonzero' });
    if (!box || enclosedArea(contour.segments) < 0) continue;
    let unit = 0;
    visitNear(digits, box, 0, (digit) => {
      unit = Math.max(unit, digit.unit);
    });
    if (unit > 0 && isSliver(contour.segments, SURELY_THINNER * unit)) units.push(unit);
  }
  return units;
}

/** What the fills leave of a frame around them. A gap between parts that touch is no contour of theirs, but is of this. */
function gapsIn(fills: readonly Path[], digits: Box): Path[] {
  const box = { minX: digits.minX, minY: digits.minY, maxX: digits.maxX, maxY: digits.maxY };
  for (const fill of fills) addBox(box, pathBounds(fill) ?? box);
  const frame = grown(box, Math.max(box.maxX - box.minX, box.maxY - box.minY) / 8);
  if (magnitudeOf(frame) > MAX_COORDINATE) return [];
  const { minX, minY, maxX, maxY } = frame;
  return [difference([`M${minX} ${minY}H${maxX}V${maxY}H${minX}Z`, ...fills])];
}
