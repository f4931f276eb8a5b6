// The attributes that paint a piece as its shape was painted. They are plain attributes, which all laser software reads.
import type { Stroke } from '../../pen/types.js';
import { isWidthless, type Role } from '../input/roles.js';
import type { InputShape } from '../input/types.js';
import { readable } from './format.js';
import type { Attributes } from './markup.js';
import type { Piece } from './pieces.js';

/** Spellings without alpha that SVG 1.1 has. Any other colour is written in hex. */
const PLAIN_COLOR = /^(?:[a-z]+|#[\da-f]{3}|#[\da-f]{6}|rgb\(\s*\d+\s*,\s*\d+\s*,\s*\d+\s*\))$/i;

/** `pen` is the width of a hairline, and `outerOpacity` that of the groups which are written around the piece. */
export function paintOf({ path, shape, fill, stroke }: Piece, pen: number, outerOpacity: number): Attributes {
  const { appearance } = shape;
  if (stroke === 'hairline') {
    return { fill: 'none', stroke: colorOf(shape, 'fill') ?? 'black', 'stroke-width': pen, 'stroke-linejoin': 'round' };
  }
  return {
    fill: (fill && colorOf(shape, fill)) ?? 'none',
    'fill-rule': fill && unless('nonzero', path.fillRule),
    'fill-opacity': fill && unless(1, appearance[fill]?.opacity),
    ...(isWidthless(shape) &&
      PLAIN_COLOR.test(shape.paint.stroke) && { stroke: shape.paint.stroke, 'stroke-width': 0 }),
    ...(stroke && {
      stroke: colorOf(shape, stroke),
      ...penOf(shape.stroke ?? {}),
      'stroke-opacity': unless(1, appearance.stroke?.opacity),
      'paint-order': fill && appearance.strokeFirst ? 'stroke' : undefined,
    }),
    opacity: outerOpacity > 0 ? unless('1', readable(appearance.opacity / outerOpacity)) : undefined,
  };
}

/** The colour of one of the shape's paints, as the file spells it where that is plain. */
function colorOf({ appearance, paint }: InputShape, role: Role): string | undefined {
  const resolved = appearance[role];
  if (resolved?.current) return 'currentColor';
  return resolved && (PLAIN_COLOR.test(paint[role]) ? paint[role] : resolved.color);
}

export function penOf({ width = 1, cap, join, miterLimit, dashes, dashOffset = 0, transform }: Stroke): Attributes {
  const scale = transform ? Math.sqrt(Math.abs(transform[0] * transform[3] - transform[1] * transform[2])) : 1;
  return {
    'stroke-width': width * scale,
    'stroke-linecap': unless('butt', cap),
    'stroke-linejoin': unless('miter', join),
    'stroke-miterlimit': unless(4, miterLimit),
    'stroke-dasharray': dashes?.map((length) => readable(length * scale)).join(' '),
    'stroke-dashoffset': dashes && unless(0, dashOffset * scale),
  };
}

function unless<T>(initial: T, value: T | undefined): T | undefined {
  return value === initial ? undefined : value;
}
