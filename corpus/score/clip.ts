import { isPoint, readOutline } from '../geometry/outline.js';
import { Figure } from '../geometry/region.js';
import { frameOf, traceOf } from '../geometry/trace.js';
import { type ClipCase, type Curve, KEPT_SIDES, type KeptSide, type Point } from '../tools/format.js';
import type { Standard } from './standard.js';
import { fills, leewayOf, pointsOn } from './survey.js';

/** A part that runs on past its cut shows it near an end. */
const STATIONS = [0.013, 0.47, 0.991];

/** The first thing that is wrong with the parts of a line that were kept inside and outside a region, if any. */
export function clipFault(
  given: Omit<ClipCase, 'type' | 'name'>,
  results: Record<KeptSide, string>,
  standard: Standard,
): string | undefined {
  const line = new Figure(readOutline(given.path) ?? []);
  const region = new Figure(readOutline(given.region.d, true) ?? []);
  const { size, rounding } = frameOf([...line.curves, ...region.curves]);
  const band = standard.band * size + rounding;
  const reach = Math.max(band, leewayOf(given));
  const sideOf = (point: Point) => (fills(region.winding(point), given.region.fillRule) ? 'inside' : 'outside');
  const points = pointsOn(line.curves.filter((curve) => !isPoint(curve)));

  for (const side of KEPT_SIDES) {
    const curves = readOutline(results[side]);
    if (!curves) return `the part ${side} is not path data`;
    const kept = new Figure(curves);
    const lost = points.find((p) => sideOf(p) === side && !kept.isNear(p, reach) && !region.isNear(p, reach));
    if (lost) return `the part ${side} lacks (${lost.join(', ')})`;
    const stray = pointsOn(curves).find((point) => !line.isNear(point, reach));
    if (stray) return `the part ${side} leaves the line at (${stray.join(', ')})`;
    for (const trace of curves.map(traceOf)) {
      const wrong = STATIONS.map((t) => trace.at(t)).find((p) => sideOf(p) !== side && !region.isNear(p, reach));
      if (wrong) return `the part ${side} has (${wrong.join(', ')}), which is not`;
    }
    if (standard.exacting && curves.some(isPoint) && !line.curves.some(isPoint)) {
      return `the part ${side} has a segment of no length`;
    }
    const exact = given.lengths?.[side];
    if (exact !== undefined && Math.abs(lengthOf(curves) - exact) > band) {
      return `the part ${side} is ${lengthOf(curves)} long, not ${exact}`;
    }
  }
}

/** By the midpoint rule, which is exact for lines and circles, on enough steps to be within the band for the rest. */
function lengthOf(curves: readonly Curve[], steps = 20_000): number {
  let length = 0;
  for (const trace of curves.map(traceOf)) {
    for (let i = 0; i < steps; i++) length += Math.hypot(...trace.velocity((i + 0.5) / steps)) / steps;
  }
  return length;
}
