// Path data as curves.
import { type Curve, isBezier, type Point } from '../tools/format.js';
import { readCommands } from './commands.js';
import { DEGREE } from './trace.js';

/** The curves of path data, or undefined if it is malformed. With `filled`, lines also close its open subpaths. */
export function readOutline(d: string, filled = false): Curve[] | undefined {
  const commands = readCommands(d);
  if (!commands) return undefined;
  const curves: Curve[] = [];
  let start: Point = [0, 0];
  let pen = start;
  const draw = (curve: Curve) => {
    curves.push(curve);
    pen = endOf(curve);
  };
  const close = () => {
    if (!isSame(pen, start)) draw([pen, start]);
  };
  for (const { letter, numbers: n } of commands) {
    if (letter === 'M') {
      if (filled) close();
      start = pen = [n[0], n[1]];
    } else if (letter === 'Z') close();
    else if (letter === 'H') draw([pen, [n[0], pen[1]]]);
    else if (letter === 'V') draw([pen, [pen[0], n[0]]]);
    else if (letter === 'A') draw(arcFrom(pen, n));
    else {
      const points = [pen];
      for (let i = 0; i < n.length; i += 2) points.push([n[i], n[i + 1]]);
      draw(points);
    }
  }
  if (filled) close();
  return curves;
}

export function startOf(curve: Curve): Point {
  return isBezier(curve) ? curve[0] : curve.from;
}

export function endOf(curve: Curve): Point {
  return isBezier(curve) ? curve[curve.length - 1] : curve.to;
}

export function isSame(p: Point, q: Point): boolean {
  return p[0] === q[0] && p[1] === q[1];
}

/** SVG's arc command in centre form, worked out where the ellipse is the unit circle. */
function arcFrom(from: Point, [radiusX, radiusY, rotation, large, positive, ...end]: readonly number[]): Curve {
  const to: Point = [end[0], end[1]];
  if (radiusX === 0 || radiusY === 0 || isSame(from, to)) return [from, to];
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

export function isPoint(curve: Curve): boolean {
  return isBezier(curve) && curve.every((point) => isSame(point, curve[0]));
}
