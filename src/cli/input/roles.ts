// Which of a shape's two paints show.
import { toleranceFor } from '../../curve/tolerance.js';
import { isArc, type Point } from '../../curve/types.js';
import { boundsOf } from '../../path/measure.js';
import type { Contour } from '../../path/types.js';
import type { InputShape } from './types.js';

/** One of the two paints of a shape. */
export type Role = 'fill' | 'stroke';

/** The paints that show, in the order in which they are laid on. */
export function rolesOf(shape: InputShape): Role[] {
  const { appearance } = shape;
  if (appearance.stroke && isRuled(shape)) return ['stroke'];
  const order: Role[] = appearance.strokeFirst ? ['stroke', 'fill'] : ['fill', 'stroke'];
  return order.filter((role) => appearance[role]);
}

/** The paint that stands for the whole shape. */
export function mainRoleOf(shape: InputShape): Role {
  return rolesOf(shape).includes('fill') ? 'fill' : 'stroke';
}

/** Whether its stroke is all that shows of it. */
export function isUnfilled(shape: InputShape): boolean {
  return shape.appearance.stroke !== undefined && mainRoleOf(shape) === 'stroke';
}

/** Whether it is only a stroke of width 0. A browser draws nothing, but some files for lasers mean a hairline by it. */
export function isWidthless({ fill, stroke, paint }: InputShape): boolean {
  return !fill && !stroke && paint.stroke !== 'none';
}

/** Whether it is only straight lines. Those have a black fill unless the file says otherwise, but it has no area. */
export function isRuled({ written }: InputShape): boolean {
  return written.contours.every(isOnOneLine);
}

function isOnOneLine(contour: Contour): boolean {
  const { segments } = contour;
  if (segments.length === 0) return true;
  if (isArc(segments[0])) return false;
  const [[x0, y0]] = segments[0];
  const tolerance = toleranceFor(undefined, boundsOf([contour]));
  let [dx, dy] = [0, 0];
  const continues = ([x, y]: Point) => {
    if (dx === 0 && dy === 0) [dx, dy] = [x - x0, y - y0];
    return Math.abs(dx * (y - y0) - dy * (x - x0)) <= tolerance * Math.hypot(dx, dy);
  };
  return segments.every((segment) => !isArc(segment) && segment.every(continues));
}
