// All hits among many cubics, index building included, beside rbush with other libraries' intersectors.
import { type Bezier, type Box, Scene } from 'curveclip';
import { bezierBezierIntersectionFast, getBounds } from 'flo-bezier3';
import RBush from 'rbush';
import { paperCurve } from '../../corpus/adapters/paper.js';
import { overAll, reportRace } from '../compare.js';
import { race } from '../harness.js';
import { copyOf, pathOfCurve, penStrokes, scatteredCubics } from '../inputs/cubics.js';

const FLO = "rbush with flo-bezier3's fast variant";

compare('random cubics', scatteredCubics(20_000));
compare('pen strokes', penStrokes(20_000));

function compare(name: string, cubics: readonly Bezier[]): void {
  const entrants = {
    curveclip: overAll(
      cubics,
      (curve) => pathOfCurve(copyOf(curve)),
      (shapes) => new Scene(shapes).intersections().length,
    ),
    [FLO]: overAll(cubics, copyOf, (curves) => hitsInTree(curves, floBox, bezierBezierIntersectionFast)),
    'rbush with paper.js': overAll(cubics, paperCurve, (curves) =>
      hitsInTree(curves, paperBox, (a, b) => a.getIntersections(b)),
    ),
  };
  reportRace(`All hits among 20,000 ${name}`, 'hits', race(entrants, 7, 3), { peer: FLO, times: 5 });
}

/** Bulk-loads tight boxes, and tries each pair of curves whose boxes meet once. */
function hitsInTree<C>(curves: readonly C[], boxOf: (curve: C) => Box, hitsOf: (a: C, b: C) => unknown[]): number {
  const items = curves.map((curve, id) => {
    const { minX, minY, maxX, maxY } = boxOf(curve);
    return { minX, minY, maxX, maxY, curve, id };
  });
  const tree = new RBush<(typeof items)[number]>().load(items);
  let hits = 0;
  for (const item of items) {
    for (const other of tree.search(item)) if (other.id > item.id) hits += hitsOf(item.curve, other.curve).length;
  }
  return hits;
}

/** Of the boxes that flo-bezier3 offers, this one makes it quickest. */
function floBox(curve: number[][]): Box {
  const [[minX, minY], [maxX, maxY]] = getBounds(curve).box;
  return { minX, minY, maxX, maxY };
}

function paperBox({ bounds: { left, top, right, bottom } }: paper.Curve): Box {
  return { minX: left, minY: top, maxX: right, maxY: bottom };
}
