import { addCurve } from '../curve/bounds.js';
import { emptyBox } from '../curve/box.js';
import { hasLength } from '../curve/heading.js';
import type { Loose } from '../curve/loose.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box, Curve } from '../curve/types.js';
import { type PointIndex, toPointIndex } from '../hit/point-index.js';
import { isBare, toShape } from '../hit/shape.js';
import { strokeBox } from '../hit/stroke-box.js';
import type { Shape } from '../hit/types.js';
import { toPath } from '../path/input.js';
import { forgetPath } from '../path/kept.js';
import type { Path } from '../path/types.js';
import { startsOn } from '../pen/dashes.js';
import type { Pen } from '../pen/pen.js';

export interface Placed extends Box {
  readonly id: number;
  readonly path: Path;
  /** The path's only curve, if it is a lone open one. Large scenes are mostly those, and a pair of them needs no outlines. */
  readonly curve: Curve | undefined;
}

/** A valid shape, in a box around its path and its stroke. */
export interface Entry extends Placed {
  readonly paint: Paint;
  /** As it was given. */
  readonly shape: Shape;
}

interface Paint {
  readonly fill: boolean;
  readonly pen: Pen | undefined;
  readonly clips: readonly (readonly PointIndex[])[];
  /** Whether anything of the shape can be hit. Where that is not plain to see, `select` fills it in. */
  shows: boolean | undefined;
}

/** Shared by every bare path, which keeps a large scene of them small. */
const FILL_ONLY: Paint = { fill: true, pen: undefined, clips: [], shows: true };

const scratch: Box = /* @__PURE__ */ emptyBox();

/** The entries for the argument `shapes`. A shape's name is built only for an error, by checking it again. */
export function entriesOf(shapes: Iterable<Loose<Shape>>, knownClips: WeakSet<object>): Entry[] {
  const entries: Entry[] = [];
  for (const shape of shapes) {
    const id = entries.length;
    try {
      entries.push(entryOf(id, shape, 'shapes', knownClips));
    } catch {
      entries.push(entryOf(id, shape, `shapes[${id}]`, knownClips));
    }
  }
  return entries;
}

/**
 * The entry for an argument that errors call `name`. Its paths are read afresh, as they may have been edited in place.
 * A clip among the `knownClips` is not, so one that many shapes share is checked and indexed once.
 */
export function entryOf(id: number, shape: Loose<Shape>, name: string, knownClips?: WeakSet<object>): Entry {
  const { path, fill, pen, clips } = toShape(shape, name, (clip, place, fillRule) => {
    if (typeof clip !== 'string' && !knownClips?.has(clip)) {
      toPath(clip, place);
      forgetPath(clip);
      knownClips?.add(clip);
    }
    return toPointIndex(clip, place, fillRule);
  });
  const input = isBare(shape) ? shape : shape.path;
  if (typeof input !== 'string') forgetPath(input);
  const paint = fill && !pen && clips.length === 0 ? FILL_ONLY : { fill, pen, clips, shows: undefined };
  // It has been checked.
  return placed(id, shape as Shape, path, paint);
}

function placed(id: number, shape: Shape, path: Path, paint: Paint): Entry {
  let box = scratch;
  box.minX = box.minY = Infinity;
  box.maxX = box.maxY = -Infinity;
  for (const { segments } of path.contours) for (const segment of segments) addCurve(box, segment);
  if (paint.pen) box = strokeBox(path, box, paint.pen);
  paint.shows ??= plainlyShows(path, paint, box);
  const only = path.contours.length === 1 ? path.contours[0] : undefined;
  const curve = only?.segments.length === 1 && !only.closed ? only.segments[0] : undefined;
  return { minX: box.minX, minY: box.minY, maxX: box.maxX, maxY: box.maxY, id, path, curve, paint, shape };
}

/** A pen mostly paints at the very start of its path. */
function plainlyShows({ contours }: Path, { fill, pen, clips }: Paint, box: Box): boolean | undefined {
  if (!fill && !pen) return false;
  if (clips.length > 0) return undefined;
  if (fill || !pen) return true;
  if (pen.pattern && !startsOn(pen.pattern)) return undefined;
  const slack = toleranceFor(undefined, box);
  return contours.some(({ segments }) => segments.some((s) => pen.cap !== 'butt' || hasLength(s, slack))) || undefined;
}
