import type { Point } from '../../src/index.js';

export const OPERATIONS = ['union', 'intersection', 'difference', 'xor', 'divide'] as const;

export interface Task {
  readonly text: string;
  readonly offsets: readonly Point[];
  readonly operation: (typeof OPERATIONS)[number];
  readonly tolerance: number | undefined;
}

export interface Result {
  /** Path data: one for each face of `divide`, and otherwise one. */
  readonly faces: readonly string[];
  readonly contours: number;
  readonly segments: number;
  readonly area: number;
  readonly error?: string;
}

/** Without a task, the last result stands. A task without a text has that of the last one. */
export interface Question {
  readonly task?: Omit<Task, 'text'> & { readonly text?: string };
  readonly pointer: Point | undefined;
}

export interface Answer {
  readonly result?: Result;
  /** The face at the pointer. */
  readonly pointed: number | undefined;
}
