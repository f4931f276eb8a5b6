import { norm } from './point.js';
import type { Box, Point } from './types.js';

/** A box that holds nothing and meets nothing. */
export function emptyBox(): Box {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

export function pointBox([x, y]: Point): Box {
  return { minX: x, minY: y, maxX: x, maxY: y };
}

export function boxAround(boxes: readonly Box[]): Box {
  const box = emptyBox();
  for (const other of boxes) addBox(box, other);
  return box;
}

export function addPoint(box: Box, x: number, y: number): void {
  if (x < box.minX) box.minX = x;
  if (x > box.maxX) box.maxX = x;
  if (y < box.minY) box.minY = y;
  if (y > box.maxY) box.maxY = y;
}

export function addBox(box: Box, other: Box): void {
  if (other.minX < box.minX) box.minX = other.minX;
  if (other.maxX > box.maxX) box.maxX = other.maxX;
  if (other.minY < box.minY) box.minY = other.minY;
  if (other.maxY > box.maxY) box.maxY = other.maxY;
}

export function grown(box: Box, margin: number): Box {
  return { minX: box.minX - margin, minY: box.minY - margin, maxX: box.maxX + margin, maxY: box.maxY + margin };
}

/** Whether the boxes come within `margin` of each other on both axes. One branch, as each of four is hard to predict. */
export function boxesMeet(a: Box, b: Box, margin: number): boolean {
  const alongX = +(a.minX <= b.maxX + margin) & +(b.minX <= a.maxX + margin);
  return (alongX & +(a.minY <= b.maxY + margin) & +(b.minY <= a.maxY + margin)) === 1;
}

export function holdsBox(outer: Box, inner: Box): boolean {
  return outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;
}

/** Whether `inner` is inside `outer` and touches none of its sides. */
export function surroundsBox(outer: Box, inner: Box): boolean {
  return outer.minX < inner.minX && outer.minY < inner.minY && outer.maxX > inner.maxX && outer.maxY > inner.maxY;
}

/** 0 for an empty box. */
export function longerSide(box: Box): number {
  return Math.max(box.maxX - box.minX, box.maxY - box.minY, 0);
}

/** The distance from a point to the box; 0 inside it. */
export function boxDistance(box: Box, x: number, y: number): number {
  return norm(Math.max(box.minX - x, x - box.maxX, 0), Math.max(box.minY - y, y - box.maxY, 0));
}
