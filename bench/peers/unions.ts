// The union of two paths in each library that has curves, behind one interface.
import { Path2D, PathOp } from '@napi-rs/canvas';
import type { Path as SkiaPath } from 'canvaskit-wasm';
import { formatPath, type Path, parsePath, union } from 'curveclip';
import paper from 'paper';
import { skia } from './skia-wasm.js';

export interface Library<P> {
  read(d: string): P;
  /** Uses up both operands. */
  unite(a: P, b: P): P;
  write(path: P): string;
  /** Uses up a result. 1 if there was one, and 0 if the library gave up or it is empty. */
  finish(path: P): number;
}

export const ours: Library<Path> = {
  read: (d) => parsePath(d),
  unite: (a, b) => union([a, b]),
  write: (path) => formatPath(path),
  finish: (path) => Number(path.contours.length > 0),
};

export const nativeSkia: Library<Path2D> = {
  read: (d) => new Path2D(d),
  unite: (a, b) => a.op(b, PathOp.Union),
  write: (path) => path.toSVGString(),
  // The binding does not say when Skia gives up, so this only sees an empty result.
  finish: (path) => Number(path.getBounds().some((side) => side !== 0)),
};

/** Null where Skia gives up. */
export const wasmSkia: Library<SkiaPath | null> = {
  read: (d) => skia.Path.MakeFromSVGString(d),
  unite(a, b) {
    const result = a && b && skia.Path.MakeFromOp(a, b, skia.PathOp.Union);
    a?.delete();
    b?.delete();
    return result;
  },
  write: (path) => path?.toSVGString() ?? '',
  finish(path) {
    path?.delete();
    return Number(path !== null);
  },
};

paper.setup(new paper.Size(1, 1));

export const paperJs: Library<paper.PathItem> = {
  read: (pathData) => new paper.CompoundPath({ pathData, insert: false }),
  unite: (a, b) => a.unite(b, { insert: false }),
  write: (path) => path.pathData,
  finish: (path) => Number(!path.isEmpty()),
};
