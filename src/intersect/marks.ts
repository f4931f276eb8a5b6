/** Crossings at a smaller sine than this lose too many digits in Newton's method, and are studied as tangencies. */
export const SHALLOW = 2 ** -10;

/**
 * A place where the pieces are within the tolerance. Several marks may belong to one contact.
 * - `clean`: a crossing so steep that it is a contact of its own, unless a piece ends there
 * - `end`: an end of one piece, on the other
 * - `feature`: any other crossing, or an extreme of the distance
 * - `sample`: some point of a stretch that is within the tolerance
 */
export interface Mark {
  readonly kind: 'clean' | 'end' | 'feature' | 'sample';
  readonly t1: number;
  readonly t2: number;
  readonly gap: number;
}

/**
 * The fields start as fractions, so that V8 stores doubles from the first mark on. If it first sees whole numbers, it can
 * go on converting every later mark, which keeps the recursion from ever being compiled.
 */
export function markOf(kind: Mark['kind'], t1: number, t2: number, gap: number): Mark {
  const found = { kind, t1: 0.5, t2: 0.5, gap: 0.5 };
  found.t1 = t1;
  found.t2 = t2;
  found.gap = gap;
  return found;
}

/**
 * Whether curves that cross with these derivatives are not shallow there, and part by well over the tolerance before
 * either can bend back. At speed v, acceleration α and angle θ they part by (v sin θ)² / 2α, and α < 4n² times the size.
 * `bending` is the tolerance times n² times the size.
 */
export function isCleanAt(ax: number, ay: number, bx: number, by: number, bending: number): boolean {
  const cross = ax * by - ay * bx;
  const speedA = ax * ax + ay * ay;
  const speedB = bx * bx + by * by;
  return cross * cross > 32 * bending * (speedA + speedB) + SHALLOW * SHALLOW * speedA * speedB;
}

/** By insertion: the lists are short and nearly in order, where `sort` costs more than the geometry. */
export function sortByT1<T extends { t1: number; t2: number }>(items: T[]): T[] {
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    let j = i;
    for (; j > 0 && (items[j - 1].t1 - item.t1 || items[j - 1].t2 - item.t2) > 0; j--) items[j] = items[j - 1];
    items[j] = item;
  }
  return items;
}
