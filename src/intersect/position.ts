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

/** About the length of a span between two parameters. */
export function lengthOn({ curve }: Span, from: number, to: number): number {
  if (from === to) return 0;
  const origin = startOf(curve);
  return spread(cursor.load(curve, origin[0], origin[1]), from, to);
}

/** Whether two positions are within `reach` of each other along one contour. */
export function adjoin(p: Position, q: Position, reach: number): boolean {
  return p.span.contour === q.span.contour && (leadsTo(p, q, reach) || leadsTo(q, p, reach));
}

/** Whether the contour goes from one position to the other within `reach`. */
export function leadsTo(from: Position, to: Position, reach: number): boolean {
  let { span, t } = from;
  for (let left = reach, lapped = false; ; t = span.t0) {
    if (span === to.span && t <= to.t) return lengthOn(span, t, to.t) <= left;
    left -= lengthOn(span, t, span.t1);
    if (left < 0 || !span.next || lapped) return false;
    span = span.next;
    lapped = span === from.span;
  }
}
