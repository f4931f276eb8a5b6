import type { Box, Point } from '../src/index.js';
import type { Field, Settings } from './settings.js';

/** The part of the plane that a view shows, unless it has a frame of its own. */
export const FRAME: Box = { minX: 0, minY: 0, maxX: 640, maxY: 480 };

/** Browsers draw in single precision, which starts to show beyond the largest. */
const ZOOM = { min: 1 / 16, max: 4096 };

export interface Sight {
  /** The part of the plane that fills the picture. */
  readonly box: Box;
  /** The size of a screen pixel in the plane. */
  readonly pixel: number;
}

/** How far the user has zoomed and panned from a view's frame. Places on the screen are in client coordinates. */
export class Camera {
  private readonly scale: Field<number>;
  private readonly pan: Field<readonly Point[]>;

  constructor(
    settings: Settings,
    private readonly picture: Element,
    private readonly frame: () => Box,
  ) {
    this.scale = settings.number('zoom', 1, ZOOM);
    this.pan = settings.points('pan', [[0, 0]], { min: 1, max: 1 });
  }

  get zoom(): number {
    return this.scale.get();
  }

  /** The step by which things move: a 640th of the frame, or less when zoomed in. A power of two, so that edges can coincide exactly. */
  get grain(): number {
    const { minX, maxX } = this.frame();
    return 2 ** (Math.floor(Math.log2((maxX - minX) / FRAME.maxX)) - Math.floor(Math.log2(Math.max(this.zoom, 1))));
  }

  sight(): Sight {
    const { width, height } = this.picture.getBoundingClientRect();
    const { minX, minY, maxX, maxY } = this.frame();
    const [[panX, panY]] = this.pan.get();
    const pixel = Math.max((maxX - minX) / (width || 1), (maxY - minY) / (height || 1)) / this.zoom;
    const left = (minX + maxX - width * pixel) / 2 + panX;
    const top = (minY + maxY - height * pixel) / 2 + panY;
    return { box: { minX: left, minY: top, maxX: left + width * pixel, maxY: top + height * pixel }, pixel };
  }

  /** The place in the plane under a place on the screen. It is kept within the picture, so nothing is dragged out of sight. */
  placeOf([x, y]: Point): Point {
    const { left, top, width, height } = this.picture.getBoundingClientRect();
    const { box, pixel } = this.sight();
    return [box.minX + clamped(x - left, 0, width) * pixel, box.minY + clamped(y - top, 0, height) * pixel];
  }

  /** Zooms by a factor, and brings what was at `from` on the screen to `to`. Both are the middle by default. */
  move(factor: number, from = this.middle(), to = from): void {
    const middle = this.middle();
    const before = this.sight().pixel;
    this.scale.set(Number(clamped(this.zoom * factor, ZOOM.min, ZOOM.max).toPrecision(6)));
    const after = this.sight().pixel;
    // To a hundredth of a pixel, which keeps the link short.
    const digits = clamped(Math.ceil(2 - Math.log10(after)), 0, 100);
    const [x, y] = this.pan.get()[0].map((pan, axis) => {
      return Number((pan + (from[axis] - middle[axis]) * before - (to[axis] - middle[axis]) * after).toFixed(digits));
    });
    this.pan.set([[x, y]]);
  }

  reset(): void {
    this.scale.set(1);
    this.pan.set([[0, 0]]);
  }

  private middle(): Point {
    const { left, top, width, height } = this.picture.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  }
}

export function viewBoxOf({ minX, minY, maxX, maxY }: Box): string {
  return `${minX} ${minY} ${maxX - minX} ${maxY - minY}`;
}

function clamped(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
