// What programs do with the released types, which must stay as narrow as they were. Only compiled, never run.
import {
  type Arc,
  area,
  type Bezier,
  type BooleanOptions,
  type Curve,
  components,
  contains,
  isArc,
  type Path,
  type PathInput,
  type Point,
  parsePath,
  reverseCurve,
  Scene,
  type Shape,
  type Stroke,
  splitCurve,
  strokeContains,
  union,
} from 'curveclip';

declare const input: PathInput;
declare const curves: Curve[];
declare const stroke: Stroke;
declare const options: BooleanOptions | undefined;

(typeof input === 'string' ? parsePath(input) : input) satisfies Path;
stroke.cap satisfies CanvasLineCap | undefined;
strokeContains(input, [0, 0], stroke);
curves.filter(isArc) satisfies Arc[];
(isArc(curves[0]) ? [curves[0].from] : curves[0]) satisfies Bezier;
curves.map(reverseCurve) satisfies Curve[];
splitCurve<Bezier>([[0, 0]], 0.5) satisfies Bezier[];
components(union([input], options)).map(area) satisfies number[];
parsePath('M0', { onError: (error) => error.offset });
contains satisfies (path: PathInput, point: Point) => boolean;
union satisfies (paths: Path[], options?: BooleanOptions) => Path;

export function generic<P extends PathInput, C extends Curve, S extends Shape>(path: P, curve: C, shape: S): Curve {
  new Scene([shape]).add(shape);
  area(path);
  return reverseCurve(curve);
}

export class Layer extends Scene {
  override add(shape: Shape): number {
    return super.add(shape);
  }

  override hitTest(point: Point): number[] {
    return super.hitTest(point);
  }
}
