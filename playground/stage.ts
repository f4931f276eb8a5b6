import { type Box, type Curve, formatPath, type Path, type Point } from '../src/index.js';
import { Backdrop } from './backdrop.js';
import { type Camera, viewBoxOf } from './camera.js';
import { svg } from './dom.js';

/** Beyond this zoom, dashed lines would be so long that the browser takes its time over them. */
const CLOSE_UP = 32;

/** The picture, which is drawn afresh for each frame, over a backdrop that is not. A style is classes of stage.css. */
export class Stage {
  readonly backdrop: Backdrop;
  /** The size of a screen pixel in the picture's units. */
  private pixel = 1;

  constructor(
    private readonly root: SVGSVGElement,
    backdrop: SVGSVGElement,
  ) {
    this.backdrop = new Backdrop(backdrop);
  }

  /** Starts a new picture of what the camera sees. */
  clear(camera: Camera): void {
    const { box, pixel } = camera.sight();
    this.pixel = pixel;
    this.root.setAttribute('viewBox', viewBoxOf(box));
    this.root.parentElement?.classList.toggle('close-up', camera.zoom > CLOSE_UP);
    this.root.replaceChildren();
    this.backdrop.look({ box, pixel });
  }

  path(style: string, path: Path): void {
    const d = formatPath(path, { tolerance: this.pixel / 20 });
    this.root.append(svg('path', { class: style, d, 'fill-rule': path.fillRule }));
  }

  add(element: Element): void {
    this.root.append(element);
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
}
