// A user's program. It is copied beside the installed package, compiled there, and run.
import { area, CurveClipError, contains, type Hit, intersectPaths, parsePath, Scene, union } from 'curveclip';
import { subdivide } from 'curveclip/subdivision';
import { readSvg } from 'curveclip/svg';

const hits: Hit[] = intersectPaths('M0 0L50 50L0 100Z', 'M25 50L75 50');
const { shapes } = readSvg('<svg><style>.hole { fill: none }</style><circle r="5"/><circle class="hole" r="2"/></svg>');

function errorCode(): string | undefined {
  try {
    parsePath('M0 0L1');
  } catch (error) {
    if (error instanceof CurveClipError) return error.code;
  }
  return undefined;
}

// @ts-expect-error: a point is two numbers, which shows that the types are not `any`.
export const mistyped = () => contains('M0 0', 'here');

export const answers = {
  hits: hits.map(({ kind, point }) => ({ kind, point })),
  area: area(union(['M0 0H2V2H0Z', 'M1 1H3V3H1Z'])),
  picked: new Scene(shapes).hitTest([1, 0]),
  halves: subdivide([1, 3, 2], 0.5),
  error: errorCode(),
};
