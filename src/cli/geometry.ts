// The commands whose answer is path data.

import { clip, divide, slice, splitAtIntersections, union } from '../boolean/index.js';
import type { CrossingOptions } from '../intersect/limit.js';
import { formatPath } from '../path/format.js';
import type { Path } from '../path/types.js';
import { roundFaces, roundFill } from '../round/round.js';
import { clippedFill } from '../svg/clipped.js';
import { optionsOf } from './arguments.js';
import type { Job, Result } from './command.js';
import { fillsOf, linesOf, regionOf, regionOperands, visibleLine } from './operands.js';
import { colorAt, type Figure } from './picture.js';
import { warnOfSlivers } from './slivers.js';

interface Part {
  readonly path: Path;
  /** Further fields of its JSON. */
  readonly about?: object;
}

export function runUnion(job: Job): Result {
  const fills = job.inputs.flatMap((input) => fillsOf(input, job)).map(({ path }) => path);
  return oneFill(union(fills, optionsOf(job.settings)), job);
}

/** Makes the command for an operation on any number of operands. */
export function combining(operation: (paths: Path[], options: CrossingOptions) => Path): (job: Job) => Result {
  return (job) => {
    const paths = regionOperands(job).map(({ path }) => path);
    return oneFill(operation(paths, optionsOf(job.settings)), job);
  };
}

export function runDivide(job: Job): Result {
  const operands = regionOperands(job);
  const paths = operands.map(({ path }) => path);
  const faces = divide(paths, optionsOf(job.settings)).map(({ path, inside }) => ({
    path,
    about: { inside, names: inside.map((i) => operands[i].label) },
  }));
  return manyFills(faces, job);
}

export function runClip(job: Job): Result {
  const [line, region] = job.inputs;
  const options = { ...optionsOf(job.settings), keep: job.settings.keep };
  return onePath(clip(linesOf(line, job), regionOf(region, job), options), 'line', job);
}

export function runSlice(job: Job): Result {
  const [shape, knife] = job.inputs;
  const parts = slice(regionOf(shape, job), linesOf(knife, job), optionsOf(job.settings)).map((path) => ({ path }));
  return manyFills(parts, job);
}

export function runSplit(job: Job): Result {
  const shapes = job.inputs.flatMap((input) => input.shapes);
  const paths = shapes.map((shape) =>
    shape.fill ? clippedFill(shape, optionsOf(job.settings)) : visibleLine(shape, job),
  );
  const parts = splitAtIntersections(paths, optionsOf(job.settings)).map((path, i) => ({
    path,
    about: { fillRule: paths[i].fillRule, id: shapes[i].id },
  }));
  return manyPaths(parts, 'line', job);
}

function dataOf(path: Path, { settings: { precision, arcs } }: Job): string {
  return formatPath(path, { precision, arcs });
}

function oneFill(exact: Path, job: Job): Result {
  const { precision, arcs } = job.settings;
  const path = precision === undefined ? exact : roundFill(exact, precision, arcs);
  warnOfSlivers([exact], [path], job);
  return onePath(path, 'area', job);
}

function manyFills(parts: readonly Part[], job: Job): Result {
  const { precision, arcs } = job.settings;
  const exact = parts.map(({ path }) => path);
  const paths = precision === undefined ? exact : roundFaces(exact, precision, arcs);
  warnOfSlivers(exact, paths, job);
  return manyPaths(
    parts.map((part, i) => ({ ...part, path: paths[i] })),
    'area',
    job,
  );
}

function onePath(path: Path, look: Figure['look'], job: Job): Result {
  return {
    isGeometry: true,
    lines: () => [dataOf(path, job)],
    json: () => ({ path: dataOf(path, job) }),
    picture: () => ({ figures: [{ path, look, color: 'black' }] }),
  };
}

function manyPaths(parts: readonly Part[], look: Figure['look'], job: Job): Result {
  return {
    isGeometry: true,
    lines: () => parts.map(({ path }) => dataOf(path, job)),
    json: () => parts.map(({ path, about }) => ({ path: dataOf(path, job), ...about })),
    picture: () => ({ figures: parts.map(({ path }, i) => ({ path, look, color: colorAt(i) })) }),
  };
}
