import { arcFrame } from '../curve/arc.js';
import { tightBox, turningPoints } from '../curve/bounds.js';
import { longerSide } from '../curve/box.js';
import type { Loose } from '../curve/loose.js';
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { RADIANS } from '../curve/point.js';
import { toleranceFor } from '../curve/tolerance.js';
import { type Arc, type Curve, isArc } from '../curve/types.js';
import { invalid } from '../errors.js';
import { cubicsAlong } from './cubics.js';
import { isDrawnByClose } from './format.js';
import { toPath } from './input.js';
import type { PathInput } from './types.js';

/** The path methods of a `Path2D` or a canvas context. Arcs that neither `ellipse` nor `arc` can draw become cubics. */
export interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
  ellipse?(x: number, y: number, rx: number, ry: number, turn: number, from: number, to: number, back: boolean): void;
  arc?(x: number, y: number, radius: number, from: number, to: number, back: boolean): void;
}

const METHODS = ['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo', 'closePath'] as const;

/** How far cubics may stray from a curve, as a share of its size: a few roundings of a canvas's single precision. */
const FIT = 2 ** -20;

/**
 * A canvas places an arc by its centre and angles in single precision, which misses the ends of one of this many degrees
 * by 1e-4 of its length, and of a flatter one by more. One cubic matches such an arc to double precision.
 */
const FLAT_SWEEP = 0.25;

/** Single precision can take a sweep this close to a whole turn for none. */
const NEARLY_WHOLE = 359;

/** Adds the path's contours to what the context holds. It neither begins a path nor paints one. */
export function drawPath(context: PathContext, path: Loose<PathInput>): void {
  for (const method of METHODS) {
    if (typeof context?.[method] !== 'function') throw invalid('context', `an object with a ${method} method`, context);
  }
  for (const { segments, closed } of toPath(path, 'path').contours) {
    if (segments.length === 0) continue;
    context.moveTo(...startOf(segments[0]));
    // A canvas draws no caps on a move that is only closed.
    const count = closed && segments.length > 1 && isDrawnByClose(segments) ? segments.length - 1 : segments.length;
    for (let i = 0; i < count; i++) drawCurve(context, segments[i]);
    if (closed) context.closePath();
  }
}

function drawCurve(context: PathContext, curve: Curve): void {
  if (isArc(curve)) drawArc(context, curve);
  else if (curve.length <= 2) context.lineTo(...endOf(curve));
  else if (curve.length === 3) context.quadraticCurveTo(...curve[1], ...curve[2]);
  else if (curve.length === 4) context.bezierCurveTo(...curve[1], ...curve[2], ...curve[3]);
  else drawCubics(context, curve);
}

function drawArc(context: PathContext, arc: Arc): void {
  const { from, rx, ry, rotation, start, sweep } = arc;
  const { ux, uy, angle } = arcFrame(arc);
  const [x, y] = [from[0] - ux, from[1] - uy];
  if (rx === 0 || ry === 0) {
    for (const t of [...turningPoints(arc), 1]) context.lineTo(...positionAt(arc, t));
  } else if (Math.abs(sweep) > NEARLY_WHOLE) {
    drawArc(context, partOf(arc, 0, 0.5) as Arc);
    drawArc(context, partOf(arc, 0.5, 1) as Arc);
  } else if (Math.abs(sweep) < FLAT_SWEEP) {
    drawCubics(context, arc);
  } else if (context.ellipse) {
    context.ellipse(x, y, rx, ry, radians(rotation), radians(start), radians(start) + angle, sweep < 0);
  } else if (context.arc && rx === ry) {
    context.arc(x, y, rx, radians(rotation + start), radians(rotation + start) + angle, sweep < 0);
  } else drawCubics(context, arc);
}

function drawCubics(context: PathContext, curve: Curve): void {
  const box = tightBox(curve);
  const size = longerSide(box);
  for (const cubic of cubicsAlong(curve, Math.max(FIT * size, toleranceFor(undefined, box)))) drawCurve(context, cubic);
}

function radians(degrees: number): number {
  return (degrees % 360) * RADIANS;
}
