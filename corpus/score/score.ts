import { type Adapter, type Case, OPERATIONS, type PathHit, type Region } from '../tools/format.js';
import { booleanFaults } from './booleans.js';
import { curveFaults } from './curves.js';
import { pathFaults } from './paths.js';
import { STRICT, type Standard } from './standard.js';

/** The case passed if there are no faults. The rest is what the library answered, for drawing. */
export interface Verdict {
  readonly faults: readonly string[];
  readonly hits?: readonly PathHit[];
  readonly result?: Region;
}

/** Puts one case to a library. Undefined if it does not support the case; a throw is a fault. */
export function score(given: Case, adapter: Adapter, standard: Standard = STRICT): Verdict | undefined {
  try {
    if (given.type === 'curves') {
      // Copies, so that a library that changes its input does not change what it is judged against.
      const hits = adapter.intersectCurves?.(structuredClone(given.a), structuredClone(given.b));
      return hits && { faults: curveFaults(given, hits, standard), hits };
    }
    if (given.type === 'paths') {
      const { a, b } = given;
      const hits = b === undefined ? adapter.selfIntersections?.(a) : adapter.intersectPaths?.(a, b);
      return hits && { faults: pathFaults(given, hits, standard), hits };
    }
    for (const operation of OPERATIONS) {
      const result = adapter.combine?.(operation, structuredClone(given.operands));
      if (!result) return undefined;
      const faults = booleanFaults(given, operation, result, standard);
      if (faults.length > 0) return { faults, result };
    }
    return { faults: [] };
  } catch (error) {
    return { faults: [`threw ${String(error)}`] };
  }
}
