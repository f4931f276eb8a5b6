import { boxAround, pointBox } from '../curve/box.js';
import { positionAt } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import type { Box } from '../curve/types.js';
import { windingNumber } from '../hit/index.js';
import { selfIntersections } from '../intersect/index.js';
import { enclosedArea } from '../path/area.js';
import { treeOf, visitNear } from '../path/tree.js';
import type { Path } from '../path/types.js';
import { type Cycle, pathOf } from './cycles.js';
import { type Fragment, isStraight } from './fragment.js';
import { hairIn } from './grid.js';
import { hairAt } from './hairs.js';
import type { Suspect } from './untangle.js';

type FragmentPlace = readonly [fragment: Fragment, t: number];

interface Ring extends Box {
  readonly cycle: Cycle;
  readonly path: Path;
}

/** A parameter at which no drawing has a contact by design: the golden section. */
const ANYWHERE = 0.381966011250105;

/** The fragments at each crossing, shared stretch and hair, or else those of the cycles that run the wrong way. */
export function faultsOf(cycles: readonly Cycle[]): Suspect[] {
  const spikes = cycles.flatMap(spikesOf);
  if (spikes.length > 0) return spikes;
  const rings = cycles.map((cycle) => ({ ...boxAround(cycle), cycle, path: pathOf([cycle]) }));
  const hair = hairIn(boxAround(rings));
  const suspects: Suspect[] = [];
  const checkHair = ([a, s]: FragmentPlace, [b, t]: FragmentPlace) => {
    const point = hairAt(a, s, b, t, hair, hair.width);
    if (point) suspects.push({ fragment: a, point }, { fragment: b, point });
  };
  for (const hit of selfIntersections(pathOf(cycles))) {
    const first = placesAt(cycles[hit.contour1], hit.segment1, hit.t1);
    const second = placesAt(cycles[hit.contour2], hit.segment2, hit.t2);
    if (hit.kind === 'touch') for (const p of first) for (const q of second) checkHair(p, q);
    else for (const [fragment] of [...first, ...second]) suspects.push({ fragment, point: hit.point });
  }
  for (const cycle of cycles) {
    for (let i = 1; i < cycle.length; i++) checkHair([cycle[i - 1], 1], [cycle[i], 0]);
    if (cycle.length > 1) checkHair([cycle[cycle.length - 1], 1], [cycle[0], 0]);
  }
  if (suspects.length > 0) return suspects;
  return miswound(rings).flatMap(({ cycle }) => cycle.map((fragment) => ({ fragment, point: fragment.from })));
}

/** Lines that go straight back. A large drawing that rounding has damaged has some, which saves the search for more. */
function spikesOf(cycle: Cycle): Suspect[] {
  const isSpike = (out: Fragment, back: Fragment) =>
    isStraight(out) && isStraight(back) && samePoint(out.from, back.to);
  return cycle
    .filter((fragment, i) => isSpike(cycle[(i || cycle.length) - 1], fragment))
    .map((fragment) => ({ fragment, point: fragment.from }));
}

/** A hit at a joint names the fragment that starts there, and is on the one before it too. */
function placesAt(cycle: Cycle, index: number, t: number): FragmentPlace[] {
  const own: FragmentPlace = [cycle[index], t];
  return t === 0 ? [own, [cycle[(index || cycle.length) - 1], 1]] : [own];
}

/**
 * Where nothing crosses, the others wind equally often around every point of a cycle: 0 times, or once if it is a hole.
 */
function miswound(rings: readonly Ring[]): Ring[] {
  const tree = treeOf([...rings]);
  return rings.filter((ring) => {
    const point = positionAt(ring.cycle.reduce(longer).curve, ANYWHERE);
    let around = 0;
    visitNear(tree, pointBox(point), 0, (other) => {
      if (other !== ring) around += windingNumber(other.path, point);
    });
    const area = enclosedArea(ring.path.contours[0].segments);
    return area === 0 || around !== (area > 0 ? 0 : 1);
  });
}

function longer(a: Fragment, b: Fragment): Fragment {
  return distance(b.from, b.to) > distance(a.from, a.to) ? b : a;
}
