import { type Box, type Curve, formatPath, type Path, type Point } from '../src/index.js';
import { svg } from './dom.js';

/** Follows the pointer from a press until its release. */
export type Drag = (to: Point) => void;

/** What pointers do. `reach` is how far, in the picture's units, a thing may be from the pointer and still be meant. */
export interface Gestures {
  grab(at: Point, reach: number): Drag | undefined;
  doubleClick?(at: Point, reach: number): void;
  hover?(at: Point | undefined): void;
}

export const FRAME: Box = { minX: 0, minY: 0, maxX: 640, maxY: 480 };

/** In pixels. */
const MOUSE_REACH = 14;
const FINGER_REACH = 26;

/** The picture. It takes pointer events itself, so that a drag outlives the redrawing of what it holds. */
export class Stage {
  private readonly root: SVGSVGElement;
  /** The size of a screen pixel in the picture's units. */
  private pixel = 1;

  constructor(root: SVGSVGElement, gestures: () => Gestures) {
    this.root = root;
    const drags = new Map<number, Drag | undefined>();
    const reachOf = (type: string) => this.pixel * (type === 'mouse' ? MOUSE_REACH : FINGER_REACH);
    root.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      root.setPointerCapture(event.pointerId);
      gestures().hover?.(this.placeOf(event));
      drags.set(event.pointerId, gestures().grab(this.placeOf(event), reachOf(event.pointerType)));
    });
    root.addEventListener('pointermove', (event) => {
      drags.get(event.pointerId)?.(this.placeOf(event));
      gestures().hover?.(this.placeOf(event));
    });
    root.addEventListener('lostpointercapture', (event) => drags.delete(event.pointerId));
    root.addEventListener('pointerleave', (event) => {
      // A finger leaves as it lifts, and what it pointed at should stay to be read.
      if (event.pointerType === 'mouse') gestures().hover?.(undefined);
    });
    root.addEventListener('dblclick', (event) => gestures().doubleClick?.(this.placeOf(event), reachOf('mouse')));
  }

  /** Starts a new picture of the given part of the plane. */
  clear(frame: Box): void {
    const { width, height } = this.root.getBoundingClientRect();
    this.pixel = Math.max((frame.maxX - frame.minX) / (width || 1), (frame.maxY - frame.minY) / (height || 1));
    this.root.setAttribute('viewBox', viewBoxOf(frame));
    this.root.replaceChildren();
  }

  path(style: string, path: Path): void {
    const d = formatPath(path, { tolerance: this.pixel / 20 });
    this.root.append(svg('path', { class: style, d, 'fill-rule': path.fillRule }));
  }

  curve(style: string, curve: Curve): void {
    this.path(style, { contours: [{ segments: [curve], closed: false }], fillRule: 'nonzero' });
  }

  lines(style: string, points: readonly Point[], closed = false): void {
    this.root.append(svg(closed ? 'polygon' : 'polyline', { class: style, points: points.join(' ') }));
  }

  box(style: string, { minX, minY, maxX, maxY }: Box): void {
    this.root.append(svg('path', { class: style, d: `M${minX} ${minY}H${maxX}V${maxY}H${minX}Z` }));
  }

  dot(style: string, [cx, cy]: Point, pixels: number): void {
    this.root.append(svg('circle', { class: style, cx, cy, r: pixels * this.pixel }));
  }

  /** Kept within the picture, so that nothing is dragged out of sight. */
  private placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, right, top, bottom } = this.root.getBoundingClientRect();
    const onScreen = new DOMPoint(clamped(clientX, left, right), clamped(clientY, top, bottom));
    const { x, y } = onScreen.matrixTransform(this.root.getScreenCTM()?.inverse());
    return [x, y];
  }
}

export function viewBoxOf({ minX, minY, maxX, maxY }: Box): string {
  return `${minX} ${minY} ${maxX - minX} ${maxY - minY}`;
}

export function clamped(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
