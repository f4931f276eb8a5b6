// An example adapter: npm run corpus -- corpus/adapters/paper.ts --lenient
import paper from 'paper';
import {
  type Bezier,
  type Curve,
  type CurveHit,
  isBezier,
  type Operation,
  type PathHit,
  type Region,
} from '../tools/format.js';

paper.setup(new paper.Size(1, 1));
paper.settings.insertItems = false;

export function intersectCurves(a: Curve, b: Curve): CurveHit[] | undefined {
  if (!isBezier(a) || !isBezier(b) || a.length > 4 || b.length > 4) return undefined;
  return paperCurve(a)
    .getIntersections(paperCurve(b))
    .map((location) => ({ ...hitAt(location), t1: location.time, t2: location.intersection.time }));
}

export function intersectPaths(a: string, b: string): PathHit[] {
  return paperPath(a).getIntersections(paperPath(b)).map(hitAt);
}

export function selfIntersections(d: string): PathHit[] {
  const path = paperPath(d);
  return path.getIntersections(path).map(hitAt);
}

/** paper.js combines two operands at a time, and does not get through the crowds, of 36 or more, in a minute. */
const MOST_OPERANDS = 35;

export function combine(operation: Operation, operands: readonly Region[]): Region | undefined {
  if (operands.length > MOST_OPERANDS) return undefined;
  const method = ({ union: 'unite', intersection: 'intersect', difference: 'subtract', xor: 'exclude' } as const)[
    operation
  ];
  const [first, ...rest] = operands.map(({ d, fillRule }) => paperPath(d).set({ fillRule }));
  const result = rest.reduce((sum, next) => sum[method](next), first);
  // `pathData` rounds to five decimals. Its getter takes a precision, though the types do not say so.
  const d: string = Reflect.get(result, 'getPathData').call(result, undefined, 15);
  return { d, fillRule: result.fillRule === 'evenodd' ? 'evenodd' : 'nonzero' };
}

/** paper.js has only cubics. Raising the degree keeps every t at its point. */
export function paperCurve(curve: Bezier): paper.Curve {
  let points = curve.map(([x, y]) => new paper.Point(x, y));
  while (points.length < 4) {
    const lower = points;
    const inner = lower
      .slice(1)
      .map((point, i) => point.add(lower[i].subtract(point).multiply((i + 1) / lower.length)));
    points = [lower[0], ...inner, lower[lower.length - 1]];
  }
  return new paper.Curve(points[0], points[1].subtract(points[0]), points[2].subtract(points[3]), points[3]);
}

export function paperPath(d: string): paper.PathItem {
  return paper.PathItem.create(d);
}

function hitAt(location: paper.CurveLocation): PathHit & Pick<CurveHit, 'end'> {
  return { point: [location.point.x, location.point.y], kind: location.isCrossing() ? 'cross' : 'touch' };
}
