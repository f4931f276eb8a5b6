// Clipper2, compiled to WebAssembly. It takes polygons on a grid of integers.
import { createRequire } from 'node:module';
import type { MainModule, Paths64 } from 'clipper2-wasm/dist/clipper2z.js';
import { type Bezier, parsePath } from 'curveclip';

// The package's `types` names a file that it does not ship.
const init: () => Promise<MainModule> = createRequire(import.meta.url)('clipper2-wasm');
const clipper = await init();

/** Grid steps to a unit: finer than any digit of the maps. */
const SCALE = 1e6;

/** The contours of paths that are drawn in lines alone. */
export function polygonsOf(paths: readonly string[]): Paths64 {
  const polygons = new clipper.Paths64();
  for (const { segments } of paths.flatMap((d) => parsePath(d).contours)) {
    const corners = [(segments[0] as Bezier)[0], ...segments.map((line) => (line as Bezier)[1])];
    const polygon = clipper.MakePath64(corners.flat().map((value) => Math.round(SCALE * value)));
    polygons.push_back(polygon);
    polygon.delete();
  }
  return polygons;
}

/** Uses up the polygons, and returns the number of contours in their union. */
export function unitePolygons(polygons: Paths64): number {
  const result = clipper.UnionSelf64(polygons, clipper.FillRule.NonZero);
  const count = result.size();
  result.delete();
  polygons.delete();
  return count;
}
