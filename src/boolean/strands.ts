// Step 1: the operands as strands, which are monotone in both x and y.
import { hullBox } from '../curve/bounds.js';
import { addBox, addPoint, emptyBox } from '../curve/box.js';
import { endOf, isPoint, positionAt, startOf } from '../curve/operations.js';
import { type Box, type Curve, isArc, isLine, type Point } from '../curve/types.js';
import type { Piece } from '../intersect/pair.js';
import { atTurns } from '../intersect/spans.js';
import { drawnSegments, filledSegments } from '../path/contour.js';
import type { Path } from '../path/types.js';

/** A monotone piece of a segment, from point `from` to point `to`. */
export interface Strand extends Piece {
  readonly index: number;
  readonly chain: Chain;
  readonly segment: number;
  readonly from: number;
  to: number;
}

/** A few strands in a row, from `first` up to `end`: what is put in the R-tree, which would be slow to sort them all. */
export interface Bundle extends Box {
  readonly first: number;
  readonly end: number;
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

/** Over so short a range a curve turns back by the square of it, which is rounding error. */
const HAIR = 2 ** -26;

const BUNDLE_SIZE = 8;

/** From about here on the graph outgrows the processor's caches. */
const MANY_OPERANDS = 2000;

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
  for (const operand of byPlace(paths)) {
    const { contours } = paths[operand];
    const fills = operand < filled;
    for (let contour = 0; contour < contours.length; contour++) {
      const segments = fills ? filledSegments(contours[contour]) : drawnSegments(contours[contour]);
      if (segments.length > 0) addChain(drawing, segments, operand, contour, fills, fills || contours[contour].closed);
    }
  }
  return drawing;
}

/** The operands' numbers; if they are many, in rows, so that what is close in the plane is close in memory. */
function byPlace(paths: readonly Path[]): number[] {
  const operands = paths.map((_, operand) => operand);
  if (paths.length < MANY_OPERANDS) return operands;
  const starts = paths.map(({ contours }) => startOf(contours[0]?.segments[0] ?? [[0, 0]]));
  const rowLength = Math.ceil(4 * Math.sqrt(paths.length));
  const rows = new Int32Array(paths.length);
  operands.sort((p, q) => starts[p][1] - starts[q][1]);
  for (let i = 0; i < operands.length; i++) rows[operands[i]] = i / rowLength;
  return operands.sort((p, q) => rows[p] - rows[q] || starts[p][0] - starts[q][0]);
}

/** Appends the bundles of a chain. */
export function addBundles(bundles: Bundle[], { strands, xs, ys }: Drawing, chain: Chain): Bundle[] {
  for (let first = chain.first; first < chain.end; first += BUNDLE_SIZE) {
    const end = Math.min(first + BUNDLE_SIZE, chain.end);
    const { from } = strands[first];
    const bundle = { minX: xs[from], minY: ys[from], maxX: xs[from], maxY: ys[from], first, end };
    for (let i = first; i < end; i++) addPoint(bundle, xs[strands[i].to], ys[strands[i].to]);
    bundles.push(bundle);
  }
  return bundles;
}

function addChain(
  drawing: Drawing,
  segments: readonly Curve[],
  operand: number,
  contour: number,
  fills: boolean,
  closed: boolean,
): void {
  const { strands, xs, ys } = drawing;
  const first = strands.length;
  const x = startOf(segments[0])[0];
  const y = startOf(segments[0])[1];
  const chain: Chain = { minX: x, minY: y, maxX: x, maxY: y, operand, contour, fills, first, end: first };
  xs.push(x);
  ys.push(y);
  drawing.joints.push(true);
  for (let segment = 0; segment < segments.length; segment++) {
    const curve = segments[segment];
    // A contour that is one point keeps a strand, so that it can cut the others.
    if (isPoint(curve) && (strands.length > first || segment < segments.length - 1)) continue;
    const t0 = isLine(curve) ? 0 : addTurns(drawing, chain, segment, curve);
    addStrand(drawing, chain, segment, curve, t0, 1, endOf(curve));
  }
  chain.end = strands.length;
  if (closed) strands[chain.end - 1].to = strands[first].from;
  addBox(drawing.box, chain);
  drawing.chains.push(chain);
}

/** Adds all strands of a curve but the last, and returns where that one starts. */
function addTurns(drawing: Drawing, chain: Chain, segment: number, curve: Curve): number {
  // Rounding error follows the control points, which at a high degree can lie far outside the curve.
  if (!isArc(curve) && curve.length > 4) addBox(drawing.box, hullBox(curve));
  const turns = atTurns(curve);
  let t0 = 0;
  for (let i = 0; i < turns.length; i++) {
    // Rounding puts many a turning point a hair inside a segment that ends on it.
    if (turns[i] - t0 < HAIR || 1 - turns[i] < HAIR) continue;
    addStrand(drawing, chain, segment, curve, t0, turns[i], positionAt(curve, turns[i]));
    t0 = turns[i];
  }
  return t0;
}

function addStrand(
  drawing: Drawing,
  chain: Chain,
  segment: number,
  curve: Curve,
  t0: number,
  t1: number,
  end: Point,
): void {
  const { strands, xs, ys } = drawing;
  const from = xs.length - 1;
  const x = end[0];
  const y = end[1];
  strands.push({ curve, t0, t1, index: strands.length, chain, segment, from, to: from + 1 });
  xs.push(x);
  ys.push(y);
  drawing.joints.push(t1 === 1);
  addPoint(chain, x, y);
}
