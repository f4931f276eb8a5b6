// The one check of whether rounded loops are a clean fill. A result has passed it, so rounding again returns at once.
import { addBox, emptyBox } from '../curve/box.js';
import { positionAt } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { windingNumber } from '../hit/index.js';
import { selfIntersections } from '../intersect/index.js';
import { enclosedArea } from '../path/area.js';
import { treeOf, visitNear } from '../path/tree.js';
import { type Loop, pathOf } from './loops.js';
import type { Piece } from './piece.js';
import type { Suspect } from './untangle.js';

/** A parameter at which no drawing has a contact by design: the golden section. */
const ANYWHERE = 0.381966011250105;

/** The pieces at each crossing and shared stretch, or else those of the loops that run the wrong way. */
export function faultsOf(loops: readonly Loop[]): Suspect[] {
  const suspects: Suspect[] = [];
  const blame = (loop: Loop, segment: number, t: number, point: Point) => {
    suspects.push({ piece: loop[segment], point });
    if (t === 0) suspects.push({ piece: loop[(segment || loop.length) - 1], point });
  };
  for (const hit of selfIntersections(pathOf(loops))) {
    if (hit.kind === 'touch') continue;
    blame(loops[hit.contour1], hit.segment1, hit.t1, hit.point);
    blame(loops[hit.contour2], hit.segment2, hit.t2, hit.point);
  }
  if (suspects.length > 0) return suspects;
  return miswound(loops).flatMap((loop) => loop.map((piece) => ({ piece, point: piece.from })));
}

/** Where nothing crosses, the others wind equally often around every point of a loop: 0 times, or once if it is a hole. */
function miswound(loops: readonly Loop[]): Loop[] {
  const rings = loops.map((loop) => {
    const box = emptyBox();
    for (const piece of loop) addBox(box, piece);
    return { ...box, loop, path: pathOf([loop]) };
  });
  const tree = treeOf([...rings]);
  return loops.filter((loop, i) => {
    const [x, y] = positionAt(loop.reduce(longer).curve, ANYWHERE);
    let around = 0;
    visitNear(tree, { minX: x, minY: y, maxX: x, maxY: y }, 0, (other) => {
      if (other.loop !== loop) around += windingNumber(other.path, [x, y]);
    });
    const area = enclosedArea(rings[i].path.contours[0].segments);
    return area === 0 || around !== (area > 0 ? 0 : 1);
  });
}

function longer(a: Piece, b: Piece): Piece {
  return distance(b.from, b.to) > distance(a.from, a.to) ? b : a;
}
