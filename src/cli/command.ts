import type { Point } from '../curve/types.js';
import type { Settings } from './arguments.js';
import type { Input } from './input.js';
import type { Log } from './log.js';
import type { Picture } from './picture.js';

export interface Job {
  readonly inputs: readonly Input[];
  /** Given to a command that takes one. */
  readonly point?: Point;
  readonly settings: Settings;
  readonly log: Log;
}

/** An answer in each form that may be asked for. */
export interface Result {
  lines(): Iterable<string>;
  json(): object;
  picture(): Picture;
  /** The picture is the answer itself, so when it is saved nothing need be printed. */
  readonly isGeometry: boolean;
}

export interface Command {
  /** As the help shows them. */
  readonly parameters: string;
  readonly summary: string;
  readonly inputs: readonly [min: number, max: number];
  /** Whether X and Y follow the inputs. */
  readonly takesPoint?: boolean;
  run(job: Job): Result;
}
