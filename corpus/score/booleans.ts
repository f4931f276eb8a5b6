import { readOutline } from '../geometry/outline.js';
import { areaOf, Figure } from '../geometry/region.js';
import { type Frame, frameOf, traceOf } from '../geometry/trace.js';
import type { BooleanCase, Curve, Operation, Point, Region } from '../tools/format.js';
import type { Standard } from './standard.js';

const KEEPS: Record<Operation, (inside: boolean[]) => boolean> = {
  union: (inside) => inside.includes(true),
  intersection: (inside) => !inside.includes(false),
  difference: (inside) => inside.lastIndexOf(true) === 0,
  xor: (inside) => inside.filter(Boolean).length % 2 === 1,
};

const SCATTERED_PROBES = 200;

/** What is wrong with the result of a boolean operation, judged by which points it fills: nothing, if it is right. */
export function booleanFaults(given: BooleanCase, operation: Operation, result: Region, standard: Standard): string[] {
  const outline = readOutline(result.d, true);
  if (!outline) return [`${operation}: the result is not path data`];
  const outlines = given.operands.map(({ d }) => readOutline(d, true) ?? []);
  const frame = frameOf(outlines.flat());
  const band = standard.band * frame.size + frame.rounding;
  const figures = outlines.map((curves) => new Figure(curves));
  const drawn = new Figure(outline);

  for (const point of probes([...outlines.flat(), ...outline], frame, band)) {
    const expected = KEEPS[operation](
      given.operands.map(({ fillRule }, i) => fills(figures[i].winding(point), fillRule)),
    );
    const winding = drawn.winding(point);
    const isRight = standard.exacting
      ? Math.abs(winding) === Number(expected)
      : fills(winding, result.fillRule) === expected;
    if (isRight || figures.some((figure) => figure.isNear(point, band))) continue;
    return [`${operation}: (${point.join(', ')}) is ${expected ? 'inside' : 'outside'}, but has winding ${winding}`];
  }

  const exact = given.areas?.[operation];
  const area = Math.abs(areaOf(outline));
  if (!standard.exacting || exact === undefined || Math.abs(area - exact) <= band * frame.size) return [];
  return [`${operation}: the area is ${area}, not ${exact}`];
}

function fills(winding: number, fillRule: Region['fillRule']): boolean {
  return fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
}

/** Points all over the frame, and on both sides of every curve: each wrong face borders on one of them. */
function* probes(curves: readonly Curve[], { corner, size }: Frame, band: number): Generator<Point> {
  for (let i = 1; i <= SCATTERED_PROBES; i++) {
    yield [corner[0] + size * ((i * Math.SQRT2) % 1), corner[1] + size * ((i * Math.sqrt(3)) % 1)];
  }
  for (const trace of curves.map(traceOf)) {
    for (const t of [0.03, 0.27, 0.52, 0.76, 0.98]) {
      const [x, y] = trace.at(t);
      const [dx, dy] = trace.velocity(t);
      const speed = Math.hypot(dx, dy);
      for (const offset of speed > 0 ? [-100, -2, 2, 100] : []) {
        yield [x - (offset * band * dy) / speed, y + (offset * band * dx) / speed];
      }
    }
  }
}
