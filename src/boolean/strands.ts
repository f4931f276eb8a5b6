// Step 1: the operands as strands, which are monotone in both x and y.
import { hullBox } from '../curve/bounds.js';
import { addBox, addPoint, emptyBox } from '../curve/box.js';
import { endOf, isPoint, positionAt, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import { toleranceFor } from '../curve/tolerance.js';
import { type Box, type Curve, isArc, type Point } from '../curve/types.js';
import type { Piece } from '../intersect/pair.js';
import { atTurns } from '../intersect/spans.js';
import { drawnSegments, filledSegments } from '../path/contour.js';
import type { Path } from '../path/types.js';

/** A monotone piece of a segment, from point `from` to point `to`. */
export interface Strand extends Piece, Box {
  readonly index: number;
  readonly chain: Chain;
  readonly segment: number;
  readonly from: number;
  to: number;
}

/** A contour: the strands from `first` up to `end`. */
export interface Chain extends Box {
  readonly operand: number;
  readonly contour: number;
  /** Whether it bounds a fill. If not, it is only a line. */
  readonly fills: boolean;
  readonly first: number;
  end: number;
}

export interface Drawing {
  readonly paths: readonly Path[];
  readonly chains: Chain[];
  readonly strands: Strand[];
  /** The strands' ends. */
  readonly xs: number[];
  readonly ys: number[];
  /** Whether each of those is an end of a segment, and not just a turning point. */
  readonly joints: boolean[];
  readonly box: Box;
}

/** The first `filled` paths are fills, closed as SVG closes them; the rest are lines. */
export function drawingOf(paths: readonly Path[], filled: number): Drawing {
  const drawing: Drawing = {
    paths,
    chains: [],
    strands: [],
    xs: [],
    ys: [],
    joints: [],
    box: emptyBox(),
  };
  paths.forEach(({ contours }, operand) => {
    const fills = operand < filled;
    contours.forEach((source, contour) => {
      const segments = fills ? filledSegments(source) : drawnSegments(source);
      addChain(drawing, segments, operand, contour, fills, fills || source.closed);
    });
  });
  return drawing;
}

function addChain(
  drawing: Drawing,
  segments: readonly Curve[],
  operand: number,
  contour: number,
  fills: boolean,
  closed: boolean,
): void {
  if (segments.length === 0) return;
  const { strands, xs, ys, joints } = drawing;
  const first = strands.length;
  let here = startOf(segments[0]);
  const [x, y] = here;
  const chain: Chain = { minX: x, minY: y, maxX: x, maxY: y, operand, contour, fills, first, end: first };
  const addEnd = (point: Point, joint: boolean) => {
    xs.push(point[0]);
    ys.push(point[1]);
    joints.push(joint);
    addPoint(chain, point[0], point[1]);
    here = point;
  };
  const addStrand = (curve: Curve, segment: number, t0: number, t1: number, to: Point) => {
    strands.push({
      minX: Math.min(here[0], to[0]),
      minY: Math.min(here[1], to[1]),
      maxX: Math.max(here[0], to[0]),
      maxY: Math.max(here[1], to[1]),
      curve,
      t0,
      t1,
      index: strands.length,
      chain,
      segment,
      from: xs.length - 1,
      to: xs.length,
    });
    addEnd(to, t1 === 1);
  };

  addEnd(here, true);
  for (let segment = 0; segment < segments.length; segment++) {
    const curve = segments[segment];
    // A contour that is one point keeps a strand, so that it can cut the others.
    if (isPoint(curve) && (strands.length > first || segment < segments.length - 1)) continue;
    const end = endOf(curve);
    let t0 = 0;
    for (const t of atTurns(curve)) {
      const point = positionAt(curve, t);
      // Rounding puts many a turning point a hair inside a segment that ends on it.
      const hair = toleranceFor(undefined, chain);
      if (distance(point, here) <= hair || distance(point, end) <= hair) continue;
      addStrand(curve, segment, t0, t, point);
      t0 = t;
    }
    addStrand(curve, segment, t0, 1, end);
    // Rounding error follows the control points, which at a high degree can lie far outside the curve.
    if (!isArc(curve) && curve.length > 4) addBox(drawing.box, hullBox(curve));
  }
  chain.end = strands.length;
  if (closed) strands[chain.end - 1].to = strands[first].from;
  addBox(drawing.box, chain);
  drawing.chains.push(chain);
}
