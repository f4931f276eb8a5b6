// Path data as curves. The syntax is read by svgpath, which the library does not use.
import svgpath from 'svgpath';
import type { Curve, Point } from '../tools/format.js';
import { DEGREE, gap } from './trace.js';

/** The curves of path data, or undefined if it is malformed. With `filled`, lines also close its open subpaths. */
export function readOutline(d: string, filled = false): Curve[] | undefined {
  const data = svgpath(d);
  if (Reflect.get(data, 'err')) return undefined;
  const curves: Curve[] = [];
  let start: Point = [0, 0];
  let pen = start;
  const close = () => {
    if (gap(pen, start) > 0) curves.push([pen, start]);
    pen = start;
  };
  const draw = (...points: Point[]) => {
    curves.push([pen, ...points]);
    pen = points[points.length - 1];
  };
  data
    .abs()
    .unshort()
    .iterate(([letter, ...n]: [string, ...number[]]) => {
      if (letter === 'M') {
        if (filled) close();
        start = pen = [n[0], n[1]];
      } else if (letter === 'Z') close();
      else if (letter === 'H') draw([n[0], pen[1]]);
      else if (letter === 'V') draw([pen[0], n[0]]);
      else if (letter === 'A') {
        curves.push(arcFrom(pen, n));
        pen = [n[5], n[6]];
      } else draw(...n.flatMap((x, i): Point[] => (i % 2 === 0 ? [[x, n[i + 1]]] : [])));
    });
  if (filled) close();
  return curves;
}

/** SVG's arc command in centre form, worked out where the ellipse is the unit circle. */
function arcFrom(from: Point, [radiusX, radiusY, rotation, large, positive, ...end]: number[]): Curve {
  const to: Point = [end[0], end[1]];
  if (radiusX === 0 || radiusY === 0 || gap(from, to) === 0) return [from, to];
  const [cos, sin] = [Math.cos(rotation * DEGREE), Math.sin(rotation * DEGREE)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  const [x, y] = [(cos * dx + sin * dy) / Math.abs(radiusX), (cos * dy - sin * dx) / Math.abs(radiusY)];
  const halfChord = Math.hypot(x, y);
  const growth = Math.max(halfChord, 1);
  const [rx, ry] = [Math.abs(radiusX) * growth, Math.abs(radiusY) * growth];
  // The centre's distance from the chord, negative if the arc goes round it.
  const depth = Math.sqrt(Math.max(1 - halfChord ** 2, 0)) * (large ? -1 : 1);
  const half = Math.atan2(halfChord / growth, depth) * (positive ? 1 : -1);
  const start = Math.atan2(y, x) + (positive ? Math.PI : -Math.PI) / 2 - half;
  const [u, v] = [rx * Math.cos(start), ry * Math.sin(start)];
  const center: Point = [from[0] - cos * u + sin * v, from[1] - sin * u - cos * v];
  return { center, rx, ry, rotation, start: start / DEGREE, sweep: (2 * half) / DEGREE, from, to };
}
