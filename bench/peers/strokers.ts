// Outlines and offsets with round caps and joins in each library that has curves, behind one interface.
import { Path2D, PathOp, StrokeCap, StrokeJoin } from '@napi-rs/canvas';
import type { Path as SkiaPath } from 'canvaskit-wasm';
import { offset, outlineStroke, type Path } from 'curveclip';
import { skia } from './skia-wasm.js';
import * as unions from './unions.js';

export interface Stroker<P> extends Pick<unions.Library<P>, 'read' | 'finish'> {
  /** Each uses up its path, and gives a fill without overlaps. */
  outline(path: P, width: number): P;
  grow(path: P, distance: number): P;
}

export const ours: Stroker<Path> = {
  ...unions.ours,
  outline: (path, width) => outlineStroke(path, { width, cap: 'round', join: 'round' }),
  grow: (path, distance) => offset(path, distance),
};

/** Skia strays by a quarter of a unit over its `precision`, so this is a tolerance of a thousandth of the width. */
function stroked(path: SkiaPath | null, width: number): SkiaPath | null {
  const style = { width, cap: skia.StrokeCap.Round, join: skia.StrokeJoin.Round, precision: 250 / width };
  return path?.makeStroked(style) ?? null;
}

export const wasmSkia: Stroker<SkiaPath | null> = {
  ...unions.wasmSkia,
  outline(path, width) {
    const raw = stroked(path, width) as (SkiaPath & { _makeSimplified(): SkiaPath | null }) | null;
    const result = raw?._makeSimplified() ?? null;
    path?.delete();
    raw?.delete();
    return result;
  },
  grow: (path, distance) => unions.wasmSkia.unite(stroked(path, 2 * distance), path),
};

/** This binding has no `precision`, so it is given drawings that are scaled up until a quarter of a unit is as fine. */
export function nativeSkia(size: number): Stroker<Path2D> {
  const scale = 250 / size;
  const stroke = (path: Path2D, width: number) =>
    path.stroke({ width: scale * width, cap: StrokeCap.Round, join: StrokeJoin.Round });
  return {
    read: (d) => new Path2D(d).transform({ a: scale, b: 0, c: 0, d: scale, e: 0, f: 0 }),
    finish: unions.nativeSkia.finish,
    outline: (path, width) => stroke(path, width).simplify(),
    grow: (path, distance) => stroke(new Path2D(path), 2 * distance).op(path, PathOp.Union),
  };
}
