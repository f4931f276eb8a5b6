import type { Box, Point } from '../src/index.js';
import type { Camera } from './camera.js';
import type { Child } from './dom.js';
import type { Gestures } from './pointers.js';
import type { Settings } from './settings.js';
import type { Stage } from './stage.js';

/** What a view may ask of the page around it. */
export interface Page {
  readonly settings: Settings;
  readonly camera: Camera;
  /** For changes that are not part of the link. */
  redraw(): void;
  /** Runs a user's action, and shows in place the error that it throws, if any. */
  attempt(action: () => void | Promise<void>): void;
}

export interface View extends Gestures {
  readonly hint: string;
  readonly controls: readonly Child[];
  /** The part of the plane to show, if it is not the usual one. */
  frame?(): Box;
  /** Draws the picture and returns the readout. If it throws, what it has drawn stays, beside the error. */
  draw(stage: Stage): Child[];
  /** What is wrong with the input, short of preventing a picture. */
  problems?(): readonly string[];
  open?(file: File): Promise<void>;
  /** Called when another view takes its place. */
  close?(): void;
}

/** Points from a flat list of coordinates. */
export function pairs(...coordinates: number[]): Point[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => [coordinates[2 * i], coordinates[2 * i + 1]]);
}
