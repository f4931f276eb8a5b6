// The picture takes pointer events itself, so that a drag outlives the redrawing of what it holds.
import { distance } from '../src/curve/point.js';
import type { Point } from '../src/index.js';
import type { Camera } from './camera.js';

/** Follows the pointer from a press until its release. */
export type Drag = (to: Point) => void;

/** What pointers do. `reach` is how far, in the picture's units, a thing may be from the pointer and still be meant. */
export interface Gestures {
  grab(at: Point, reach: number): Drag | undefined;
  release?(): void;
  doubleClick?(at: Point, reach: number): void;
  hover?(at: Point | undefined): void;
}

/** In pixels. */
const MOUSE_REACH = 14;
const FINGER_REACH = 26;

/** The turn of a wheel, in pixels, that doubles the zoom. A pinch on a touchpad comes as a short turn with Ctrl. */
const WHEEL_DOUBLING = 300;
const PINCH_DOUBLING = 70;
/** Pixels in each `deltaMode`: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 33, 400];

/** A press drags what the view has there. On nothing, with the middle button or with two fingers, it moves the camera. */
export function listen(picture: SVGSVGElement, current: () => { view: Gestures; camera: Camera }): void {
  /** Where each pressed pointer is on the screen. */
  const pressed = new Map<number, Point>();
  let drag: Drag | undefined;
  const placeOf = (event: MouseEvent) => current().camera.placeOf(onScreen(event));
  const reachOf = (type: string) => current().camera.sight().pixel * (type === 'mouse' ? MOUSE_REACH : FINGER_REACH);
  const release = () => {
    if (drag) current().view.release?.();
    drag = undefined;
  };

  picture.addEventListener('pointerdown', (event) => {
    if (event.button > 1) return;
    picture.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, onScreen(event));
    release();
    if (event.button !== 0 || pressed.size > 1) return;
    current().view.hover?.(placeOf(event));
    drag = current().view.grab(placeOf(event), reachOf(event.pointerType));
  });
  picture.addEventListener('pointermove', (event) => {
    if (pressed.has(event.pointerId)) {
      const before = gripOf([...pressed.values()]);
      pressed.set(event.pointerId, onScreen(event));
      const after = gripOf([...pressed.values()]);
      if (drag) drag(placeOf(event));
      else current().camera.move(after.spread / before.spread, before.middle, after.middle);
    }
    current().view.hover?.(placeOf(event));
  });
  picture.addEventListener('lostpointercapture', (event) => {
    pressed.delete(event.pointerId);
    release();
  });
  picture.addEventListener('pointerleave', (event) => {
    // A finger leaves as it lifts, and what it pointed at should stay to be read.
    if (event.pointerType === 'mouse') current().view.hover?.(undefined);
  });
  // The middle button would otherwise start the browser's own scrolling.
  picture.addEventListener('mousedown', (event) => event.button === 1 && event.preventDefault());
  picture.addEventListener('dblclick', (event) => current().view.doubleClick?.(placeOf(event), reachOf('mouse')));
  const turn = (event: WheelEvent) => {
    event.preventDefault();
    const doublings =
      (-event.deltaY * WHEEL_UNITS[event.deltaMode]) / (event.ctrlKey ? PINCH_DOUBLING : WHEEL_DOUBLING);
    current().camera.move(2 ** doublings, onScreen(event));
  };
  picture.addEventListener('wheel', turn, { passive: false });
}

function onScreen({ clientX, clientY }: MouseEvent): Point {
  return [clientX, clientY];
}

/** Of the first two pointers, or of the only one. */
function gripOf([a, b = a]: Point[]): { middle: Point; spread: number } {
  return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.max(distance(a, b), 1) };
}
