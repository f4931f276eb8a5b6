import { MAX_DEGREE } from '../src/curve/cursor.js';
import { distance } from '../src/curve/point.js';
import { nearestPoint, type Path, type Point, pointAt } from '../src/index.js';
import { button, group } from './controls.js';
import type { Child } from './dom.js';
import type { Drag } from './pointers.js';
import type { Field } from './settings.js';
import type { Stage } from './stage.js';
import type { Page } from './view.js';

const COUNT = { min: 2, max: MAX_DEGREE + 1 };

/** Control points that can be dragged, added and removed. They move by the camera's grain, so exact contacts can be made. */
export class Polygon {
  private readonly page: Page;
  private readonly field: Field<readonly Point[]>;
  private selected: number | undefined;

  constructor(page: Page, name: string, initial: readonly Point[]) {
    this.page = page;
    this.field = page.settings.points(name, initial, COUNT);
  }

  get points(): readonly Point[] {
    return this.field.get();
  }

  replace(points: readonly Point[], selected?: number): void {
    this.page.attempt(() => {
      if (points.length < COUNT.min || points.length > COUNT.max) {
        throw new Error(`There must be from ${COUNT.min} to ${COUNT.max} points.`);
      }
      this.selected = selected;
      this.field.set(points);
    });
  }

  buttons(label: string): Child {
    const add = () => {
      const lengths = this.edges().map(([from, to]) => distance(from, to));
      this.insert(pointAt(this.edges()[lengths.indexOf(Math.max(...lengths))], 0.5));
    };
    const remove = () => this.replace(this.points.toSpliced(this.selected ?? -1, 1));
    return group(label, button('Add point', add), button('Remove point', remove));
  }

  grab(at: Point, reach: number): Drag | undefined {
    const index = this.indexNear(at, reach);
    if (index === undefined) return undefined;
    const [x, y] = this.points[index];
    this.replace(this.points, index);
    return (to) => this.replace(this.points.with(index, this.snapped([x + to[0] - at[0], y + to[1] - at[1]])), index);
  }

  /** Takes hold of all the points at once, by a path: the Bézier curve that they control, if no other is given. */
  grabCurve(at: Point, reach: number, path?: Path): Drag | undefined {
    const { points } = this;
    const nearest = nearestPoint(
      path ?? { contours: [{ segments: [points], closed: false }], fillRule: 'nonzero' },
      at,
    );
    if (!nearest || nearest.distance > reach) return undefined;
    const from = this.snapped(at);
    return (pointer) => {
      const to = this.snapped(pointer);
      this.replace(points.map(([x, y]) => [x + to[0] - from[0], y + to[1] - from[1]]));
    };
  }

  /** Removes the point that is there, or else adds one. */
  toggle(at: Point, reach: number): void {
    const index = this.indexNear(at, reach);
    if (index === undefined) this.insert(at);
    else this.replace(this.points.toSpliced(index, 1));
  }

  drawHandles(stage: Stage, colour: string): void {
    for (const [i, point] of this.points.entries()) {
      stage.dot(`handle ${colour}${i === this.selected ? ' selected' : ''}`, point, 7);
    }
  }

  /** Into the edge that it lengthens least. */
  private insert(point: Point): void {
    const detours = this.edges().map(([from, to]) => distance(from, point) + distance(point, to) - distance(from, to));
    const index = detours.indexOf(Math.min(...detours)) + 1;
    this.replace(this.points.toSpliced(index, 0, this.snapped(point)), index);
  }

  private snapped([x, y]: Point): Point {
    const { grain } = this.page.camera;
    return [Math.round(x / grain) * grain, Math.round(y / grain) * grain];
  }

  private edges(): [Point, Point][] {
    return this.points.slice(1).map((to, i) => [this.points[i], to]);
  }

  private indexNear(at: Point, reach: number): number | undefined {
    const distances = this.points.map((point) => distance(point, at));
    const least = Math.min(...distances);
    return least <= reach ? distances.indexOf(least) : undefined;
  }
}
