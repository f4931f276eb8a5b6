// The warnings about what plain attributes cannot keep of a shape's paint.
import { difference } from '../../boolean/index.js';
import { IDENTITY } from '../../curve/point.js';
import { outlineStroke } from '../../offset/index.js';
import { area } from '../../path/measure.js';
import { clipRegion, limitsOf } from '../../svg/clipped.js';
import { evenScaleOf } from '../../svg/matrix.js';
import { lineWithinLimits } from '../input/operands.js';
import { remembering } from '../input/remembering.js';
import type { InputShape } from '../input/types.js';
import { NEARLY_EVEN } from '../input/units.js';
import { counted, type Log } from '../log.js';
import type { Piece } from './pieces.js';

/** A frame that trims less than this share of a stroke only meets the ends of its lines, or misses it by rounding. */
const NOTICEABLE = 0.01;

export function warnOfLosses(pieces: readonly Piece[], log: Log): void {
  const warn = (loss: string, isLost: (piece: Piece) => unknown) => {
    const shapes = [...new Set(pieces.filter(isLost).map(({ shape }) => shape))];
    const others = shapes.length > 1 ? ` and ${counted(shapes.length - 1, 'other shape', 'other shapes')}` : '';
    if (shapes.length > 0) log.warn(`${shapes[0].name}${others}: ${loss}`);
  };
  const narrowed = remembering(isNarrowed);
  const isStroked = ({ stroke }: Piece) => stroke === 'stroke';
  warn('a gradient or pattern cannot be kept, and is written as one plain colour', (piece) => {
    const { appearance } = piece.shape;
    return (piece.fill && appearance[piece.fill]?.server) || (isStroked(piece) && appearance.stroke?.server);
  });
  warn('a blend mode, filter or soft mask cannot be kept, and the paint is written without it', ({ shape, fill }) => {
    const { opaque, opacity, server } = shape.appearance[fill ?? 'stroke'] ?? {};
    return !opaque && !server && opacity === 1 && shape.appearance.opacity === 1;
  });
  warn(
    'a stroke that is stretched unevenly cannot be kept, and is written with its mean width',
    (piece) => isStroked(piece) && !evenScaleOf(piece.shape.stroke?.transform ?? IDENTITY, NEARLY_EVEN),
  );
  warn(
    'a mask or clip cannot be kept on a stroke, which is written with its full width; outline keeps just what shows',
    (piece) => isStroked(piece) && narrowed(piece.shape),
  );
}

/** Whether its clips or masks hide some of the width of the line that they let through, as for an inside stroke. */
function isNarrowed(shape: InputShape): boolean {
  const limits = limitsOf(shape);
  if (limits.length === 0) return false;
  const band = outlineStroke(lineWithinLimits(shape, {}), { ...shape.stroke, dashes: undefined });
  return limits.some((entry) => area(difference([band, clipRegion(entry)])) > NOTICEABLE * area(band));
}
