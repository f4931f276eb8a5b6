import { getSystemErrorMap } from 'node:util';
import { CurveClipError } from '../errors.js';

/** Stable, like the flags. */
export const EXIT = { done: 0, input: 1, usage: 2, fault: 3 } as const;

/** An error whose message is all that the user needs. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(exitCode: number, message: string) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function usage(message: string): Failure {
  return new Failure(EXIT.usage, `${message}\nRun "curveclip --help" for the usage.`);
}

/** The failure for an error met while reading or writing `subject`. Any other error is a fault, and comes back as it is. */
export function failureAt(subject: string, error: unknown): unknown {
  if (error instanceof CurveClipError) {
    // The library starts a message with the name of its own parameter, which means nothing on a command line.
    return new Failure(EXIT.input, `${subject}: ${error.message.replace(/^(?:d|source|options\.id): /, '')}`);
  }
  if (!isSystemError(error) || error.errno === undefined) return error;
  return new Failure(EXIT.input, `${subject}: ${getSystemErrorMap().get(error.errno)?.[1] ?? error.message}`);
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'code' in error;
}
