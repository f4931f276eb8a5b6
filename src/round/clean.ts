// The one check of whether rounded loops are a clean fill. A result has passed it, so rounding again returns at once.
import { addBox, emptyBox } from '../curve/box.js';
import { positionAt } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import type { Box } from '../curve/types.js';
import { windingNumber } from '../hit/index.js';
import { selfIntersections } from '../intersect/index.js';
import { enclosedArea } from '../path/area.js';
import { treeOf, visitNear } from '../path/tree.js';
import type { Path } from '../path/types.js';
import { hairIn } from './grid.js';
import { hairAt } from './hairs.js';
import { type Loop, pathOf } from './loops.js';
import { isStraight, type Piece } from './piece.js';
import type { Suspect } from './untangle.js';

type Place = readonly [piece: Piece, t: number];

interface Ring extends Box {
  readonly loop: Loop;
  readonly path: Path;
}

/** A parameter at which no drawing has a contact by design: the golden section. */
const ANYWHERE = 0.381966011250105;

/** The pieces at each crossing, shared stretch and hair, or else those of the loops that run the wrong way. */
export function faultsOf(loops: readonly Loop[]): Suspect[] {
  const spikes = loops.flatMap(spikesOf);
  if (spikes.length > 0) return spikes;
  const rings = loops.map((loop) => ({ ...boxOf(loop), loop, path: pathOf([loop]) }));
  const hair = hairIn(boxOf(rings));
  const suspects: Suspect[] = [];
  const checkHair = ([a, s]: Place, [b, t]: Place) => {
    const point = hairAt(a, s, b, t, hair, hair.width);
    if (point) suspects.push({ piece: a, point }, { piece: b, point });
  };
  for (const hit of selfIntersections(pathOf(loops))) {
    const first = placesAt(loops[hit.contour1], hit.segment1, hit.t1);
    const second = placesAt(loops[hit.contour2], hit.segment2, hit.t2);
    if (hit.kind === 'touch') for (const p of first) for (const q of second) checkHair(p, q);
    else for (const [piece] of [...first, ...second]) suspects.push({ piece, point: hit.point });
  }
  for (const loop of loops) {
    for (let i = 1; i < loop.length; i++) checkHair([loop[i - 1], 1], [loop[i], 0]);
    if (loop.length > 1) checkHair([loop[loop.length - 1], 1], [loop[0], 0]);
  }
  if (suspects.length > 0) return suspects;
  return miswound(rings).flatMap(({ loop }) => loop.map((piece) => ({ piece, point: piece.from })));
}

/** Lines that go straight back. A large drawing that rounding has damaged has some, which saves the search for more. */
function spikesOf(loop: Loop): Suspect[] {
  const isSpike = (out: Piece, back: Piece) => isStraight(out) && isStraight(back) && samePoint(out.from, back.to);
  return loop.filter((piece, i) => i > 0 && isSpike(loop[i - 1], piece)).map((piece) => ({ piece, point: piece.from }));
}

/** A hit at a joint names the piece that starts there, and is on the one before it too. */
function placesAt(loop: Loop, index: number, t: number): Place[] {
  const own: Place = [loop[index], t];
  return t === 0 ? [own, [loop[(index || loop.length) - 1], 1]] : [own];
}

/** Where nothing crosses, the others wind equally often around every point of a loop: 0 times, or once if it is a hole. */
function miswound(rings: readonly Ring[]): Ring[] {
  const tree = treeOf([...rings]);
  return rings.filter((ring) => {
    const [x, y] = positionAt(ring.loop.reduce(longer).curve, ANYWHERE);
    let around = 0;
    visitNear(tree, { minX: x, minY: y, maxX: x, maxY: y }, 0, (other) => {
      if (other !== ring) around += windingNumber(other.path, [x, y]);
    });
    const area = enclosedArea(ring.path.contours[0].segments);
    return area === 0 || around !== (area > 0 ? 0 : 1);
  });
}

function boxOf(boxes: readonly Box[]): Box {
  const box = emptyBox();
  for (const other of boxes) addBox(box, other);
  return box;
}

function longer(a: Piece, b: Piece): Piece {
  return distance(b.from, b.to) > distance(a.from, a.to) ? b : a;
}
