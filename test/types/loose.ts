// Literals without annotations are accepted everywhere, and results keep their tuples. Only compiled, never run.
import type * as main from 'curveclip';
import {
  type Arc,
  type Bezier,
  contains,
  isArc,
  type Loose,
  offset,
  outlineStroke,
  type Path,
  type Point,
  pointAt,
  reverseCurve,
  Scene,
  splitCurve,
  strokeContains,
  transformPath,
  union,
} from 'curveclip';
import type * as subdivision from 'curveclip/subdivision';
import type * as svg from 'curveclip/svg';

/** The names of the functions with a parameter that refuses its own widened form. */
type Strict<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (...args: infer Args) => unknown
    ? { [I in keyof Args]: Loose<Exclude<Args[I], Uint8Array>> } extends Args
      ? never
      : Name
    : never;
}[keyof Functions];

declare const strict: Strict<typeof main> | Strict<typeof svg> | Strict<typeof subdivision> | Strict<Scene>;
strict satisfies never;
'takesTuple' satisfies Strict<{ takesTuple: (point: Point) => void }>;

const point = [1, 2];
const matrix = [2, 0, 0, 2, 0, 0];
const line = [point, [4, 0]];
const arc = { from: [1, 0], to: [-1, 0], rx: 1, ry: 1, rotation: 0, start: 0, sweep: 180 };
const path = { contours: [{ segments: [line, arc], closed: true }], fillRule: 'evenodd' };
const stroke = { width: 2, cap: 'round', join: 'bevel', dashes: [1, 2], transform: matrix };
const options = { fillRule: 'evenodd', join: 'miter', tolerance: 0.1 };

pointAt(line, 0.5) satisfies Point;
splitCurve(line, 0.5) satisfies [Bezier, Bezier];
reverseCurve(arc) satisfies Arc;
isArc(line);
transformPath(path, matrix) satisfies Path;
union([path, 'M0 0H1V1Z'], options) satisfies Path;
offset(path, 1, options) satisfies Path;
strokeContains(path, point, stroke);
new Scene([path, { path, stroke, clips: [[path]] }]).hitTest(point);

// @ts-expect-error: a misspelt word
outlineStroke(path, { cap: 'rund' });
// @ts-expect-error: a misspelt word
union([path], { fillRule: 'even-odd' });
// @ts-expect-error: a misspelt word
new Scene().add({ path: 'M0 0H1', stroke: { join: 'mitre' } });
// @ts-expect-error: a misspelt property
outlineStroke(path, { width: 1, lineCap: 'round' });
// @ts-expect-error: not numbers
contains(path, ['1', '2']);
// @ts-expect-error: a result is exactly two numbers
pointAt(line, 0)[2];
