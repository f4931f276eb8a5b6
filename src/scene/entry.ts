import { addCurve } from '../curve/bounds.js';
import { emptyBox } from '../curve/box.js';
import type { Box, Curve } from '../curve/types.js';
import { invalid } from '../errors.js';
import { type PointIndex, toPointIndex } from '../hit/point-index.js';
import { strokeBox } from '../hit/stroke.js';
import type { Shape } from '../hit/types.js';
import { toPath } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';
import { type Pen, toPen } from '../pen/pen.js';

export interface Placed extends Box {
  readonly id: number;
  readonly path: Path;
  /** The path's only curve, if it is a lone open one. Large scenes are mostly those, and a pair of them needs no outlines. */
  readonly curve: Curve | undefined;
}

/** A valid shape, in a box around its path and its stroke. */
export interface Entry extends Placed {
  readonly paint: Paint;
}

interface Paint {
  readonly fill: boolean;
  readonly pen: Pen | undefined;
  readonly clips: readonly (readonly PointIndex[])[];
}

/** Shared by every bare path, which keeps a large scene of them small. */
const FILL_ONLY: Paint = { fill: true, pen: undefined, clips: [] };

const scratch: Box = /* @__PURE__ */ emptyBox();

/** The entries for the argument `shapes`. A shape's name is built only for an error, by checking it again. */
export function entriesOf(shapes: Iterable<Shape>): Entry[] {
  const entries: Entry[] = [];
  for (const shape of shapes) {
    const id = entries.length;
    try {
      entries.push(entryOf(id, shape, 'shapes'));
    } catch {
      entries.push(entryOf(id, shape, `shapes[${id}]`));
    }
  }
  return entries;
}

/** The entry for an argument that errors call `name`. */
export function entryOf(id: number, shape: Shape, name: string): Entry {
  if (typeof shape !== 'object' || shape === null || !('path' in shape))
    return placed(id, toPath(shape, name), FILL_ONLY);
  const path = toPath(shape.path, `${name}.path`);
  const { fill = true, stroke, clips } = shape;
  if (typeof fill !== 'boolean') throw invalid(`${name}.fill`, 'true or false', fill);
  if (fill && stroke === undefined && clips === undefined) return placed(id, path, FILL_ONLY);
  return placed(id, path, {
    fill,
    pen: stroke === undefined ? undefined : toPen(stroke, `${name}.stroke`),
    clips: clips === undefined ? FILL_ONLY.clips : toClips(clips, `${name}.clips`),
  });
}

function placed(id: number, path: Path, paint: Paint): Entry {
  let box = scratch;
  box.minX = box.minY = Infinity;
  box.maxX = box.maxY = -Infinity;
  for (const { segments } of path.contours) for (const segment of segments) addCurve(box, segment);
  if (paint.pen) box = strokeBox(path, box, paint.pen);
  const only = path.contours.length === 1 ? path.contours[0] : undefined;
  const curve = only?.segments.length === 1 && !only.closed ? only.segments[0] : undefined;
  return { minX: box.minX, minY: box.minY, maxX: box.maxX, maxY: box.maxY, id, path, curve, paint };
}

/** Indexes are kept beside their paths, so a clip that many shapes share is checked and indexed once. */
function toClips(clips: readonly (readonly PathInput[])[], name: string): PointIndex[][] {
  if (!Array.isArray(clips)) throw invalid(name, 'an array of arrays of paths', clips);
  return Array.from(clips, (paths: readonly PathInput[], i) => {
    if (!Array.isArray(paths)) throw invalid(`${name}[${i}]`, 'an array of paths', paths);
    return Array.from(paths, (path, j) => toPointIndex(path, `${name}[${i}][${j}]`));
  });
}
