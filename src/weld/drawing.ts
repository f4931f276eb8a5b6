import { copyOf } from '../curve/operations.js';
import { type Curve, isArc } from '../curve/types.js';
import { drawnSegments, filledSegments } from '../path/contour.js';
import type { Contour, Path } from '../path/types.js';

/**
 * All the input in flat arrays. A contour of n segments has n + 1 nodes in a row, and segment i runs from node i to
 * node i + 1. Nothing but `readDrawing` looks inside the caller's segments.
 */
export interface Drawing {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each node, the kind of segment that starts at it. */
  readonly kinds: Uint8Array;
  /** A copy of each segment of the kind `CURVE`, in order. */
  readonly curves: Map<number, Curve>;
  /** The contours of each operand. */
  readonly walks: readonly Walk[][];
}

/** A contour with the segments that count: its own, and perhaps a closing line. */
export interface Walk {
  readonly contour: Contour;
  readonly segments: readonly Curve[];
  readonly hasClosingLine: boolean;
  /** Its first node, and so its first segment. */
  readonly first: number;
}

/** The kinds of segment. None starts at the last node of a contour, and a segment of degree 0 counts as a line. */
const NO_SEGMENT = 0;
export const LINE = 1;
export const CURVE = 2;

export function readDrawing(paths: readonly Path[], filled: number): Drawing {
  let count = 0;
  const walks = paths.map((path, operand) =>
    path.contours.map((contour): Walk => {
      const segments = operand < filled ? filledSegments(contour) : drawnSegments(contour);
      const first = count;
      if (segments.length > 0) count += segments.length + 1;
      return { contour, segments, hasClosingLine: segments.length > contour.segments.length, first };
    }),
  );
  const kinds = new Uint8Array(count).fill(NO_SEGMENT);
  const drawing = { x: new Float64Array(count), y: new Float64Array(count), kinds, curves: new Map(), walks };
  for (const operand of walks) for (const walk of operand) readWalk(drawing, walk);
  return drawing;
}

function readWalk({ x, y, kinds, curves }: Drawing, { segments, first }: Walk): void {
  for (let i = 0; i < segments.length; i++) {
    const curve = segments[i];
    const segment = first + i;
    if (i === 0) {
      const start = isArc(curve) ? curve.from : curve[0];
      x[segment] = start[0];
      y[segment] = start[1];
    }
    const end = isArc(curve) ? curve.to : curve[curve.length - 1];
    x[segment + 1] = end[0];
    y[segment + 1] = end[1];
    kinds[segment] = isArc(curve) || curve.length > 2 ? CURVE : LINE;
    if (kinds[segment] === CURVE) curves.set(segment, copyOf(curve));
  }
}
