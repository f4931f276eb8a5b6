import { readOutline } from '../geometry/outline.js';
import {
  type Adapter,
  type BooleanCase,
  type Case,
  type CleanCase,
  type ClipCase,
  KEPT_SIDES,
  OPERATIONS,
  type Operation,
  type PathCase,
  type PathHit,
  type Region,
  type SplitCase,
  type TolerantPathCase,
} from '../tools/format.js';
import { booleanFaults } from './booleans.js';
import { crossingAmong } from './clean.js';
import { clipFault } from './clip.js';
import { curveFaults } from './curves.js';
import { pathFaults } from './paths.js';
import { coverFault, meetingFault } from './split.js';
import { STRICT, type Standard } from './standard.js';
import { leewayOf } from './survey.js';

/** The case passed if there are no faults. The rest is what the library answered, for drawing. */
export interface Verdict {
  readonly faults: readonly string[];
  readonly hits?: readonly PathHit[];
  readonly result?: Region;
  readonly lines?: string;
}

/** Puts one case to a library. Undefined if it does not support the case; a throw is a fault. */
export function score(given: Case, adapter: Adapter, standard: Standard = STRICT): Verdict | undefined {
  try {
    if (given.type === 'curves') {
      // Copies, so that a library that changes its input does not change what it is judged against.
      const hits = adapter.intersectCurves?.(structuredClone(given.a), structuredClone(given.b));
      return hits && { faults: curveFaults(given, hits, standard), hits };
    }
    if (given.type === 'paths' || given.type === 'tolerant-paths') {
      const hits = hitsFor(given, adapter);
      return hits && { faults: pathFaults(given, hits, standard), hits };
    }
    if (given.type === 'split') return scoreSplit(given, adapter, standard);
    if (given.type === 'clip') return scoreClip(given, adapter, standard);
    return scoreBoolean(given, adapter, standard);
  } catch (error) {
    return { faults: [`threw ${String(error)}`] };
  }
}

function hitsFor(given: PathCase | TolerantPathCase, adapter: Adapter) {
  const { a, b } = given;
  if (given.type === 'tolerant-paths') return adapter.intersectPathsWithin?.(a, b, given.tolerance);
  return b === undefined ? adapter.selfIntersections?.(a) : adapter.intersectPaths?.(a, b);
}

function scoreBoolean(given: BooleanCase | CleanCase, adapter: Adapter, standard: Standard): Verdict | undefined {
  for (const operation of OPERATIONS) {
    const result = resultFor(given, operation, adapter);
    if (!result) return undefined;
    const faults = booleanFaults(given, operation, result, standard);
    if (faults.length > 0) return { faults, result };
    if (given.type === 'boolean' || !standard.exacting || leewayOf(given) === 0) continue;
    const crossing = crossingAmong(adapter.selfIntersections?.(result.d) ?? []);
    if (crossing) return { faults: [`${operation}: the result ${crossing}`], result };
  }
  return { faults: [] };
}

function resultFor(given: BooleanCase | CleanCase, operation: Operation, adapter: Adapter): Region | undefined {
  const operands = structuredClone(given.operands);
  if (given.type === 'boolean') return adapter.combine?.(operation, operands);
  const { tolerance, precision } = given;
  const result =
    tolerance === undefined
      ? adapter.combine?.(operation, operands)
      : adapter.combineWithin?.(operation, operands, tolerance);
  return result && precision !== undefined ? adapter.roundRegion?.(result, precision) : result;
}

function scoreSplit(given: SplitCase, adapter: Adapter, standard: Standard): Verdict | undefined {
  const results = adapter.splitPaths?.([...given.paths], given.tolerance);
  if (!results) return undefined;
  const split = results.map((d) => readOutline(d));
  if (!split.every((curves) => curves !== undefined)) return { faults: ['a result is not path data'] };
  const counts = split.map((curves) => curves.length).join(', ');
  const expected = given.pieces?.join(', ') ?? counts;
  const paths = given.paths.map((d) => readOutline(d) ?? []);
  const fault =
    coverFault(paths, split, given, standard) ??
    meetingFault(split.flat(), (a, b) => adapter.intersectCurves?.(a, b), standard) ??
    (counts === expected ? undefined : `the paths have ${counts} pieces, not ${expected}`);
  return { faults: fault ? [fault] : [], lines: results.join('') };
}

function scoreClip(given: ClipCase, adapter: Adapter, standard: Standard): Verdict | undefined {
  const { path, region, tolerance } = given;
  const [inside, outside] = KEPT_SIDES.map((keep) => adapter.clipPath?.(path, { ...region }, keep, tolerance));
  if (inside === undefined || outside === undefined) return undefined;
  const fault = clipFault(given, { inside, outside }, standard);
  return { faults: fault ? [fault] : [], lines: inside };
}
