import { addCurve } from '../curve/bounds.js';
import { emptyBox } from '../curve/box.js';
import { lengthOf } from '../curve/length.js';
import type { Loose } from '../curve/loose.js';
import type { Box } from '../curve/types.js';
import { CurveClipError } from '../errors.js';
import { enclosedArea } from './area.js';
import { drawnSegments } from './contour.js';
import { toPath } from './input.js';
import type { Contour, FillOptions, PathInput } from './types.js';

/**
 * The signed area, in closed form, with open contours closed. It is positive for contours that turn from +x towards
 * +y, and counts each region as often as it is wound round, whatever the fill rule.
 */
export function area(path: Loose<PathInput>): number;
export function area(path: Loose<PathInput>, extra?: Loose<FillOptions>): number {
  // Only a rule is refused, as `paths.map(area)` passes an index.
  if (extra?.fillRule !== undefined) {
    const cause = 'area is signed, and follows no fill rule; the painted area is area(union([path], { fillRule }))';
    throw new CurveClipError('invalid-argument', `options.fillRule: ${cause}`);
  }
  let sum = 0;
  for (const { segments } of toPath(path, 'path').contours) sum += enclosedArea(segments);
  return sum;
}

/** The smallest axis-aligned box around the path, or undefined if it has no segments. */
export function pathBounds(path: Loose<PathInput>): Box | undefined {
  const box = boundsOf(toPath(path, 'path').contours);
  return box.minX <= box.maxX ? box : undefined;
}

/** The smallest box around valid contours, which is empty if they have no segments. */
export function boundsOf(contours: readonly Contour[]): Box {
  const box = emptyBox();
  for (const { segments } of contours) for (const segment of segments) addCurve(box, segment);
  return box;
}

/** The length of all that a pen would draw. */
export function pathLength(path: Loose<PathInput>): number {
  let sum = 0;
  for (const contour of toPath(path, 'path').contours) {
    for (const segment of drawnSegments(contour)) sum += lengthOf(segment);
  }
  return sum;
}
