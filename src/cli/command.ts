import type { Point } from '../curve/types.js';
import type { OwnFlag, Settings } from './arguments.js';
import type { Input } from './input/types.js';
import type { Log } from './log.js';
import type { Picture } from './output/picture.js';

export interface Job {
  readonly inputs: readonly Input[];
  /** Each is given to a command that takes one. */
  readonly point?: Point;
  readonly distance?: number;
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
  /** X and Y after the inputs, or DISTANCE before them. */
  readonly takes?: 'point' | 'distance';
  /** The flags that it takes, of those that not all commands do. */
  readonly flags?: readonly OwnFlag[];
  run(job: Job): Result;
}
