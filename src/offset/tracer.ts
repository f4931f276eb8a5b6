import { arcFrame } from '../curve/arc.js';
import { Cursor } from '../curve/cursor.js';
import { startOf } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { hodograph } from '../path/steps.js';

/** Follows a curved segment with its heading and curvature, without allocating. */
export class Tracer {
  // The state at the last `moveTo`. NaN at first, which makes the engine store them as doubles.
  x = Number.NaN;
  y = Number.NaN;
  headingX = Number.NaN;
  headingY = Number.NaN;
  speed = Number.NaN;
  /** The acceleration towards the left. The curvature is this over the square of the speed. */
  swerve = Number.NaN;

  private readonly position = new Cursor();
  private readonly velocity = new Cursor();
  private origin: Point = [0, 0];
  /** For an arc, the cross product of velocity and acceleration, which is constant. */
  private moment: number | undefined;
  private leastSpeed = Number.NaN;

  load(curve: Curve, slack: number): this {
    this.origin = startOf(curve);
    this.position.load(curve, this.origin[0], this.origin[1]);
    this.leastSpeed = slack * Number.EPSILON;
    if (isArc(curve)) {
      const { ux, uy, vx, vy, angle } = arcFrame(curve);
      this.moment = (ux * vy - uy * vx) * angle ** 3;
    } else {
      this.moment = undefined;
      this.velocity.load(hodograph(curve), 0, 0);
    }
    return this;
  }

  moveTo(t: number): void {
    const { position } = this;
    position.moveTo(t);
    this.x = this.origin[0] + position.x;
    this.y = this.origin[1] + position.y;
    this.face(t);
    // Where the curve stands still, its heading is the limit from the inside.
    for (let step = 2 ** -50; this.speed <= this.leastSpeed && step < 1; step *= 4) {
      const near = t < 0.5 ? t + step : t - step;
      position.moveTo(near);
      this.face(near);
    }
  }

  headingAt(t: number): Point {
    this.moveTo(t);
    return [this.headingX, this.headingY];
  }

  /** The radius of curvature, which is positive on a turn to the right. */
  get bendRadius(): number {
    return (-this.speed * this.speed) / this.swerve;
  }

  private face(t: number): void {
    const { position, velocity, moment } = this;
    if (moment === undefined) velocity.moveTo(t);
    const dx = moment === undefined ? velocity.x : position.dx;
    const dy = moment === undefined ? velocity.y : position.dy;
    this.speed = norm(dx, dy);
    this.headingX = dx / this.speed;
    this.headingY = dy / this.speed;
    this.swerve = (moment ?? dx * velocity.dy - dy * velocity.dx) / this.speed;
  }
}
