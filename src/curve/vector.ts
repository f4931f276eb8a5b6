import type { Point } from './types.js';

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function cross(a: Point, b: Point): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function moved(point: Point, vector: Point, times: number): Point {
  return [point[0] + times * vector[0], point[1] + times * vector[1]];
}

export function opposite(vector: Point): Point {
  return [0 - vector[0], 0 - vector[1]];
}

/** The angle between two headings, in radians from 0 to π. */
export function turnAngle(incoming: Point, outgoing: Point): number {
  return Math.atan2(Math.abs(cross(incoming, outgoing)), dot(incoming, outgoing));
}
