import { Cursor } from '../curve/cursor.js';
import { startOf } from '../curve/operations.js';
import { spread } from './contacts.js';
import type { Position, Span } from './spans.js';

const cursor = /* @__PURE__ */ new Cursor();

export function comparePositions(p: Position, q: Position): number {
  return p.span.index - q.span.index || p.t - q.t;
}

/** A joint is named by the span that starts there. */
export function canonical(position: Position): Position {
  const { next, t1 } = position.span;
  return position.t === t1 && next ? { span: next, t: next.t0 } : position;
}

/** Whether an open contour goes no further that way. */
export function isLast({ span, t }: Position, forward: boolean): boolean {
  return forward ? t === span.t1 && !span.next : t === span.t0 && !span.previous;
}

/** About the length of a span between two parameters. */
export function lengthOn({ curve, t0, t1 }: Span, from = t0, to = t1): number {
  if (from === to) return 0;
  const origin = startOf(curve);
  return spread(cursor.load(curve, origin[0], origin[1]), from, to);
}

/** Whether two positions are within `reach` of each other along one contour. */
export function adjoin(p: Position, q: Position, reach: number): boolean {
  // The likelier way first, as the other is followed over every short span in reach.
  if (comparePositions(p, q) > 0) return adjoin(q, p, reach);
  return p.span.contour === q.span.contour && (leadsTo(p, q, reach) || leadsTo(q, p, reach));
}

/** Whether the contour goes from one position to the other within `reach`. */
export function leadsTo(from: Position, to: Position, reach: number): boolean {
  return lengthBetween(from, to, reach) <= reach;
}

/** About the length along the contour from one position to the other. Infinity if it gives up, beyond `limit`. */
export function lengthBetween(from: Position, to: Position, limit = Infinity): number {
  let { span, t } = from;
  for (let length = 0, lapped = false; ; t = span.t0) {
    if (span === to.span && t <= to.t) return length + lengthOn(span, t, to.t);
    length += lengthOn(span, t);
    if (length > limit || !span.next || lapped) return Infinity;
    span = span.next;
    lapped = span === from.span;
  }
}
