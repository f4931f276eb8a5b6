import { comesNear, frameOf, gap, type Trace, traceOf } from '../geometry/trace.js';
import type { Contact, CurveCase, CurveHit, Place } from '../tools/format.js';
import type { Standard } from './standard.js';

type Parameters = Pick<Place, 't1' | 't2'>;

interface Pair {
  readonly a: Trace;
  readonly b: Trace;
  /** The distance up to which the curves may count as in contact. */
  readonly reach: number;
  readonly rounding: number;
}

/** A crossing at a larger sine is clean, and must be placed to a hundredth of the reach, divided by that sine. */
const CLEAN_SINE = 1e-3;

/** Irrational shares of a range, which the repeating features of a test case do not all fall on. */
const STATIONS = Array.from({ length: 12 }, (_, i) => ((i + 1) * Math.SQRT2) % 1);

/** What is wrong with the hits reported for a pair of curves: nothing, if they are right. */
export function curveFaults(expected: CurveCase, hits: readonly CurveHit[], standard: Standard): string[] {
  const { size, rounding } = frameOf([expected.a, expected.b]);
  const pair = { a: traceOf(expected.a), b: traceOf(expected.b), reach: standard.contact * size + rounding, rounding };
  const untrue = hits.flatMap((hit) => falsehoods(pair, hit));
  if (untrue.length > 0) return untrue;
  const { contacts, shared } = expected;
  const faults = (shared ?? []).flatMap((range) => coverFaults(pair, range, hits, standard));
  // Along a shared stretch, only a library that is expected to report overlaps can be asked for a count.
  const single = hits.filter(({ end, t1 }) =>
    shared ? !end && (standard.exacting || !shared.some(([from, to]) => from <= t1 && t1 <= to)) : true,
  );
  for (const group of groups<Contact | CurveHit>(pair, [...contacts, ...single])) {
    const exact = contacts.filter((contact) => group.includes(contact));
    const reported = single.filter((hit) => group.includes(hit));
    const where = `t1 = ${group[0].t1}`;
    const overlapped = hits.some((hit) => hit.end && !group.includes(hit) && isOneContact(pair, hit, group[0]));
    if (reported.length === 0 && !overlapped) faults.push(`missed the contact at ${where}`);
    else if (reported.length + Number(overlapped && standard.exacting) > Math.max(exact.length, 1)) {
      faults.push(`the contact at ${where} is reported more than once`);
    } else if (standard.exacting && exact.length === 1 && reported.length === 1) {
      faults.push(...detailFaults(pair, exact[0], reported[0]));
    }
  }
  return faults;
}

function falsehoods(pair: Pair, hit: CurveHit): string[] {
  for (const { t1, t2, point } of hit.end ? [hit, hit.end] : [hit]) {
    if (![t1, t2].every((t) => t >= 0 && t <= 1)) return [`t1 = ${t1}, t2 = ${t2} is not on the curves`];
    const apart = gap(pair.a.at(t1), pair.b.at(t2));
    if (!(apart <= pair.reach)) return [`the curves are ${apart} apart at the hit at t1 = ${t1}`];
    if (!(gap(pair.a.at(t1), point) <= pair.reach)) return [`the point given for t1 = ${t1} is not there`];
  }
  return hit.end && !isOneContact(pair, hit, hit.end) ? [`the curves part within the overlap from t1 = ${hit.t1}`] : [];
}

function coverFaults(pair: Pair, [from, to]: readonly number[], hits: readonly CurveHit[], standard: Standard) {
  if (!standard.exacting) return hits.length > 0 ? [] : [`missed the shared stretch from t1 = ${from}`];
  const isCovered = (t: number) =>
    hits.some(({ t1, end = { t1 } }) => (t1 <= t && t <= end.t1) || staysPut(pair, t, t1) || staysPut(pair, t, end.t1));
  const bare = [0, 1, ...STATIONS].map((share) => from + share * (to - from)).find((t) => !isCovered(t));
  return bare === undefined ? [] : [`no overlap covers t1 = ${bare}`];
}

function detailFaults(pair: Pair, exact: Contact, hit: CurveHit): string[] {
  const where = `t1 = ${exact.t1}`;
  // Curves that stay within reach up to an end may be said to overlap, or to end there.
  const reachesEnd = ({ t1, t2 }: Parameters) =>
    [0, 1].some((end) => staysPut(pair, t1, end) || staysPut({ ...pair, a: pair.b }, t2, end));
  if (hit.end) return reachesEnd(hit) && reachesEnd(hit.end) ? [] : [`the contact at ${where} is not an overlap`];
  const isAtEnd = [exact.t1, exact.t2].some((t) => t === 0 || t === 1);
  if (exact.kind && hit.kind !== exact.kind && (isAtEnd || !reachesEnd(hit))) {
    return [`the ${exact.kind} at ${where} is called ${hit.kind}`];
  }
  const error = gap(pair.a.at(hit.t1), pair.a.at(exact.t1));
  const isImprecise = exact.sine > CLEAN_SINE && error * exact.sine > pair.reach / 100 + pair.rounding;
  return isImprecise ? [`the contact at ${where} is misplaced by ${error}`] : [];
}

/** Sorts places into contacts. */
function groups<T extends Parameters>(pair: Pair, places: readonly T[]): T[][] {
  let found: T[][] = [];
  for (const place of places) {
    const joined = found.filter((group) => group.some((other) => isOneContact(pair, place, other)));
    found = [...found.filter((group) => !joined.includes(group)), [...joined.flat(), place]];
  }
  return found;
}

/** Whether, all the way from one place to the other, each curve stays by the other's part between them. */
function isOneContact({ a, b, reach }: Pair, p: Parameters, q: Parameters): boolean {
  return STATIONS.every(
    (share) =>
      comesNear(b, a.at(p.t1 + share * (q.t1 - p.t1)), 2 * reach, p.t2, q.t2) &&
      comesNear(a, b.at(p.t2 + share * (q.t2 - p.t2)), 2 * reach, p.t1, q.t1),
  );
}

/** Whether the first curve stays within reach of one point between two parameters. */
function staysPut({ a, reach }: Pair, from: number, to: number): boolean {
  return [1, ...STATIONS].every((share) => gap(a.at(from), a.at(from + share * (to - from))) <= reach);
}
