// The two curves that bound what a bar sweeps on the right of a segment.
import type { Locus } from './fit.js';
import type { Tracer } from './tracer.js';

/** The end of the bar. `way` is -1 where it runs against the segment. */
export class Parallel implements Locus {
  x = Number.NaN;
  y = Number.NaN;
  headingX = Number.NaN;
  headingY = Number.NaN;

  constructor(
    protected readonly tracer: Tracer,
    protected readonly radius: number,
    protected readonly way = 1,
  ) {}

  moveTo(t: number): void {
    const { tracer, radius, way } = this;
    tracer.moveTo(t);
    this.x = tracer.x + radius * tracer.headingY;
    this.y = tracer.y - radius * tracer.headingX;
    this.headingX = way * tracer.headingX;
    this.headingY = way * tracer.headingY;
  }
}

/** The centre of curvature, which slides along the bar: outwards if `way` is 1, and inwards if it is -1. */
export class Evolute extends Parallel {
  override moveTo(t: number): void {
    const { tracer, way } = this;
    const depth = depthAt(tracer, this.radius, t);
    this.x = tracer.x + depth * tracer.headingY;
    this.y = tracer.y - depth * tracer.headingX;
    this.headingX = way * tracer.headingY;
    this.headingY = -way * tracer.headingX;
  }
}

/** How far along the bar it pivots, or its length if it does not. */
export function depthAt(tracer: Tracer, radius: number, t: number): number {
  tracer.moveTo(t);
  return tracer.swerve < 0 ? Math.min(tracer.bendRadius, radius) : radius;
}
