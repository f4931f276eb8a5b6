import type { Box } from '../curve/types.js';
import { invalid } from '../errors.js';

/** The box between two opposite corners, in either order, of an argument that errors call `name`. */
export function toBox(box: Box, name: string): Box {
  for (const key of ['minX', 'minY', 'maxX', 'maxY'] as const) {
    if (typeof box?.[key] !== 'number' || Number.isNaN(box[key]))
      throw invalid(`${name}.${key}`, 'a number', box?.[key]);
  }
  const [minX, maxX] = inOrder(box.minX, box.maxX);
  const [minY, maxY] = inOrder(box.minY, box.maxY);
  return { minX, minY, maxX, maxY };
}

export function hasExtent(box: Box): boolean {
  return box.minX <= box.maxX && box.minY <= box.maxY;
}

/** From Infinity to -Infinity is how bounds start out before they hold anything, and stays empty. */
function inOrder(min: number, max: number): [number, number] {
  return min <= max || (min === Infinity && max === -Infinity) ? [min, max] : [max, min];
}
