import { addCurve } from '../curve/bounds.js';
import { emptyBox } from '../curve/box.js';
import { lengthOf } from '../curve/length.js';
import type { Box } from '../curve/types.js';
import { enclosedArea } from './area.js';
import { drawnSegments } from './contour.js';
import { toPath } from './input.js';
import type { PathInput } from './types.js';

/**
 * The signed area, in closed form, with open contours closed. It is positive for contours that turn from +x towards
 * +y, and counts each region as often as it is wound round, whatever the fill rule.
 */
export function area(path: PathInput): number {
  let sum = 0;
  for (const { segments } of toPath(path, 'path').contours) sum += enclosedArea(segments);
  return sum;
}

/** The smallest axis-aligned box around the path, or undefined if it has no segments. */
export function pathBounds(path: PathInput): Box | undefined {
  const box = emptyBox();
  for (const { segments } of toPath(path, 'path').contours) {
    for (const segment of segments) addCurve(box, segment);
  }
  return box.minX <= box.maxX ? box : undefined;
}

/** The length of all that a pen would draw. */
export function pathLength(path: PathInput): number {
  let sum = 0;
  for (const contour of toPath(path, 'path').contours) {
    for (const segment of drawnSegments(contour)) sum += lengthOf(segment);
  }
  return sum;
}
