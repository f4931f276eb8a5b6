// Drawings are full of circles that touch lines and each other exactly. That has a closed form, which spares the intersector
// three in four of its calls in the outlines of line icons. It is a filter, and leaves all else to the intersector.
import { direction, norm } from '../../curve/point.js';
import { type Arc, type Curve, isArc, type Point } from '../../curve/types.js';
import type { Graph } from '../graph.js';
import type { Strand } from '../strands/strand.js';
import { Kind } from '../strands/table.js';
import type { Thresholds } from '../thresholds.js';

/** Where two curves touch, and the radius of the circle that leaves its tangent as fast as they part. */
interface Touch {
  readonly point: Point;
  readonly radius: number;
}

/** The contacts that involve no end; null if the strands have none of any kind, and undefined if this cannot tell. */
export function touchesOf(graph: Graph, a: Strand, b: Strand): readonly Point[] | null | undefined {
  if (a.kind === Kind.line) return b.kind === Kind.line ? undefined : touchesOf(graph, b, a);
  const { strands, thresholds } = graph;
  const { tie, tolerance } = thresholds;
  const arc = strands.curveOf(a.index);
  if (!isCircle(a, arc, tie)) return undefined;
  const other = strands.curveOf(b.index);
  let touch: Touch | 'same' | undefined;
  if (b.kind === Kind.line) touch = touchOfLine(arc, b, thresholds);
  else if (isCircle(b, other, tie)) touch = touchOfCircles(arc, other, thresholds);
  // Parts of one circle share what they share up to an end.
  if (touch === undefined || touch === 'same') return touch && [];

  const { point, radius } = touch;
  const toEnd = Math.min(squaredDistanceToEnd(a, point), squaredDistanceToEnd(b, point));
  // At a distance s they are s² / 2 radius apart. An end is in the contact if that is a tie, and clear of it at 4 tolerances.
  if (toEnd <= radius * tie) return [];
  if (toEnd <= 8 * radius * tolerance) return undefined;
  return isInBox(a, point, tolerance) && isInBox(b, point, tolerance) ? [point] : null;
}

/** Only a circle whose centre is known to well within a tie will do. */
function isCircle(strand: Strand, curve: Curve, tie: number): curve is Arc {
  return strand.kind === Kind.conic && isArc(curve) && curve.rx === curve.ry && 16 * Number.EPSILON * curve.rx <= tie;
}

function centreOf({ from, rx, rotation, start }: Arc): Point {
  const [cos, sin] = direction(rotation + start);
  return [from[0] - rx * cos, from[1] - rx * sin];
}

function touchOfLine(arc: Arc, line: Strand, { tie }: Thresholds): Touch | undefined {
  const [x, y] = centreOf(arc);
  const length = norm(line.x1 - line.x0, line.y1 - line.y0);
  const dx = (line.x1 - line.x0) / length;
  const dy = (line.y1 - line.y0) / length;
  const across = dx * (y - line.y0) - dy * (x - line.x0);
  if (!(Math.abs(Math.abs(across) - arc.rx) <= tie)) return undefined;
  const along = dx * (x - line.x0) + dy * (y - line.y0);
  return { point: [line.x0 + along * dx, line.y0 + along * dy], radius: arc.rx };
}

function touchOfCircles(a: Arc, b: Arc, { tie }: Thresholds): Touch | 'same' | undefined {
  const [x, y] = centreOf(a);
  const other = centreOf(b);
  const apart = norm(other[0] - x, other[1] - y);
  if (apart + Math.abs(a.rx - b.rx) <= tie) return 'same';
  const span = Math.abs(apart - a.rx - b.rx) <= tie ? a.rx + b.rx : a.rx - b.rx;
  // Circles that are all but one run together for long, and the way from one centre to the other is poorly known.
  if (Math.abs(apart - Math.abs(span)) > tie || 16 * apart < a.rx) return undefined;
  const share = (Math.sign(span) * a.rx) / apart;
  return { point: [x + share * (other[0] - x), y + share * (other[1] - y)], radius: (a.rx * b.rx) / apart };
}

function squaredDistanceToEnd({ x0, y0, x1, y1 }: Strand, [x, y]: Point): number {
  return Math.min((x - x0) ** 2 + (y - y0) ** 2, (x - x1) ** 2 + (y - y1) ** 2);
}

/** A point of a strand's line or circle is on the strand if it is in its box. */
function isInBox(strand: Strand, [x, y]: Point, margin: number): boolean {
  return x >= strand.x0 - margin && x <= strand.x1 + margin && y >= strand.bottom - margin && y <= strand.top + margin;
}
