import { readOutline } from '../geometry/outline.js';
import { frameOf, gap } from '../geometry/trace.js';
import type { PathCase, PathHit, TolerantPathCase } from '../tools/format.js';
import type { Standard } from './standard.js';

/** What is wrong with the hits reported for whole paths: nothing, if they match the expected ones one for one. */
export function pathFaults(given: PathCase | TolerantPathCase, hits: readonly PathHit[], standard: Standard) {
  const { a, b = '', hits: expected } = given;
  const { size, rounding } = frameOf([a, b].flatMap((d) => readOutline(d) ?? []));
  const reach = standard.contact * size + rounding + (given.type === 'paths' ? 0 : given.tolerance);
  const isAt = (hit: PathHit, { point }: Pick<PathHit, 'point'>) => gap(hit.point, point) <= reach;
  const matches = (exact: PathHit, hit: PathHit) => {
    if (standard.exacting && exact.kind && hit.kind !== exact.kind) return false;
    if (!exact.end || !hit.end) return isAt(exact, hit);
    return (isAt(exact, hit) && isAt(exact.end, hit.end)) || (isAt(exact, hit.end) && isAt(exact.end, hit));
  };
  const spare = [...hits];
  const take = (exact: PathHit) => {
    const index = spare.findIndex((hit) => matches(exact, hit));
    return index >= 0 && spare.splice(index, 1).length > 0;
  };
  const missed = expected.filter((exact) => {
    // A library with no notion of overlap reports its ends.
    if (exact.end && !standard.exacting && !hits.some(({ end }) => end)) {
      return ![take({ point: exact.point }), take(exact.end)].includes(true);
    }
    return !take(exact);
  });
  const name = ({ kind, point }: PathHit) => `${kind ?? 'contact'} at (${point.join(', ')})`;
  return [...missed.map((hit) => `missed the ${name(hit)}`), ...spare.map((hit) => `unexpected ${name(hit)}`)];
}
