import { type Sight, viewBoxOf } from './camera.js';

/** How long, in milliseconds, a heavy backdrop waits for changes to stop. */
const REST = 300;

/** While a pointer is down it waits longer, or on a slow machine every gap between two moves would set it off. */
const HELD_REST = 1000;

/**
 * What lies behind the picture, in a layer that the browser keeps as pixels. One that is heavy is not drawn again while
 * things move: its pixels are shifted and scaled to follow the camera, and it catches up when they rest.
 */
export class Backdrop {
  private sight: Sight | undefined;
  private drawnAt: Sight | undefined;
  private content: () => readonly Element[] = () => [];
  private shown = this.content;
  private isHeavy = false;
  private timer: number | undefined;

  constructor(private readonly root: SVGSVGElement) {}

  look(sight: Sight): void {
    if (this.sight && viewBoxOf(this.sight.box) === viewBoxOf(sight.box) && this.sight.pixel === sight.pixel) return;
    this.sight = sight;
    this.refresh();
  }

  /** `content` is called only when it is drawn, and a new function stands for new content. */
  show(content: () => readonly Element[], isHeavy: boolean, isOutdated: boolean): void {
    this.root.classList.toggle('outdated', isOutdated);
    if (content === this.content) return;
    this.content = content;
    this.isHeavy = isHeavy;
    this.refresh();
  }

  clear(): void {
    this.show(() => [], false, false);
  }

  private refresh(): void {
    const { sight, drawnAt } = this;
    clearTimeout(this.timer);
    if (!this.isHeavy || !sight || !drawnAt) {
      this.draw();
      return;
    }
    const x = (drawnAt.box.minX - sight.box.minX) / sight.pixel;
    const y = (drawnAt.box.minY - sight.box.minY) / sight.pixel;
    this.root.style.transform = `translate(${x}px, ${y}px) scale(${drawnAt.pixel / sight.pixel})`;
    this.timer = window.setTimeout(() => this.draw(), this.root.parentElement?.matches(':active') ? HELD_REST : REST);
  }

  private draw(): void {
    if (!this.sight) return;
    const { box, pixel } = this.sight;
    this.drawnAt = this.sight;
    this.root.setAttribute('viewBox', viewBoxOf(box));
    this.root.setAttribute('width', String((box.maxX - box.minX) / pixel));
    this.root.setAttribute('height', String((box.maxY - box.minY) / pixel));
    this.root.style.transform = '';
    this.root.classList.toggle('heavy', this.isHeavy);
    if (this.shown !== this.content) this.root.replaceChildren(...this.content());
    this.shown = this.content;
  }
}
