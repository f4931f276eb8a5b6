// `union` and its kin, and `divide`.
import { divide, union } from '../../boolean/index.js';
import type { CrossingOptions } from '../../intersect/limit.js';
import type { Path } from '../../path/types.js';
import { optionsOf } from '../arguments.js';
import type { Job, Result } from '../command.js';
import { warnOfBackground, warnOfCover } from '../input/background.js';
import { areasOf, regionOf } from '../input/operands.js';
import { pictureOf } from '../output/picture.js';
import { dataOf, type Piece, roundedFaces, roundedFill } from '../output/pieces.js';
import { warnOfSlivers } from './slivers.js';

interface Operand {
  readonly path: Path;
  readonly name: string;
  /** Its lowest area, whose paint stands for it. */
  readonly first: Piece | undefined;
}

export function runUnion(job: Job): Result {
  const lists = job.inputs.map((input) => areasOf(input, job));
  const areas = lists.flat();
  for (const [i, input] of job.inputs.entries()) {
    if (areas.length > 1 && !warnOfBackground(input, lists[i], job)) warnOfCover(input.name, lists[i], job);
  }
  const paths = areas.map(({ path }) => path);
  return oneFill(union(paths, optionsOf(job.settings)), areas.at(0), job);
}

/** Makes the command for an operation on any number of operands. */
export function combining(operation: (paths: Path[], options: CrossingOptions) => Path): (job: Job) => Result {
  return (job) => {
    const operands = operandsOf(job);
    const paths = operands.map(({ path }) => path);
    return oneFill(operation(paths, optionsOf(job.settings)), operands.find(({ first }) => first)?.first, job);
  };
}

export function runDivide(job: Job): Result {
  const operands = operandsOf(job);
  const faces = divide(
    operands.map(({ path }) => path),
    optionsOf(job.settings),
  );
  const exact = faces.map(({ path }) => path);
  const paths = roundedFaces(exact, job);
  warnOfSlivers(exact, paths, job);
  const asTopmost = (path: Path, i: number): Piece[] => {
    const { first } = operands[faces[i].inside.reduce((a, b) => Math.max(a, b))];
    return first ? [{ ...first, path }] : [];
  };
  return {
    isGeometry: true,
    lines: () => paths.map((path) => dataOf(path, job)),
    json: () =>
      faces.map(({ inside }, i) => ({
        path: dataOf(paths[i], job),
        inside,
        names: inside.map((k) => operands[k].name),
      })),
    picture: () => {
      // In the order of their shapes, so that each group is written once.
      const places = new Map(operands.map(({ first }, i) => [first?.shape, i]));
      const placeOf = ({ shape }: Piece) => places.get(shape) ?? 0;
      return pictureOf(
        paths.flatMap(asTopmost).sort((p, q) => placeOf(p) - placeOf(q)),
        'area',
      );
    },
  };
}

/** Several inputs are one operand each; a single input gives its shapes. */
function operandsOf(job: Job): Operand[] {
  const { inputs } = job;
  if (inputs.length === 1) {
    return areasOf(inputs[0], job).map((first) => ({ path: first.path, name: first.shape.name, first }));
  }
  return inputs.map((input) => {
    const areas = areasOf(input, job);
    return { path: regionOf(input, job, areas), name: input.name, first: areas.at(0) };
  });
}

function oneFill(exact: Path, first: Piece | undefined, job: Job): Result {
  const path = roundedFill(exact, job);
  warnOfSlivers([exact], [path], job);
  return {
    isGeometry: true,
    lines: () => [dataOf(path, job)],
    json: () => ({ path: dataOf(path, job) }),
    picture: () => ({ pieces: first && [{ ...first, path }] }),
  };
}
