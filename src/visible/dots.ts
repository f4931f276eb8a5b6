// A contour of no length is a dot to a pen with a round tip. It has no edge in the graph, so its place is looked up.
import { startOf } from '../curve/operations.js';
import { contains } from '../hit/fill.js';
import type { Contour, Path } from '../path/types.js';
import { Scene } from '../scene/index.js';
import type { Coat } from './types.js';

/** Tells whether a dot at a vertex shows, given the fills that do. It must be asked from the top down. */
export function dotFilter(
  coats: readonly Coat[],
  fills: readonly Path[],
): (coat: number, dot: Contour, vertex: number) => boolean {
  const drawn = new Set<number>();
  let scene: Scene | undefined;
  return (coat, dot, vertex) => {
    const point = startOf(dot.segments[0]);
    const { clips = [] } = coats[coat];
    if (drawn.has(vertex) || !clips.every((entry) => entry.some((path) => contains(path, point)))) return false;
    scene ??= new Scene(fills);
    if (scene.hitTest(point)[0] > coat) return false;
    drawn.add(vertex);
    return true;
  };
}
