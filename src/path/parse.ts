import type { Loose } from '../curve/loose.js';
import { type CurveClipError, checkOptions, invalid } from '../errors.js';
import { readCommand } from './authority.js';
import { PathBuilder } from './builder.js';
import { scan } from './scanner.js';
import type { Contour, FillRule, Path } from './types.js';

export interface ParseOptions {
  /** `'nonzero'` by default. */
  readonly fillRule?: FillRule;
  /** Receives the first error in place of a throw. The path then holds the commands before it, as a browser draws. */
  readonly onError?: (error: CurveClipError) => void;
}

/** Reads SVG path data. One drawing command is one segment, and a `Z` with a distance to cover adds a line. */
export function parsePath<Word extends string>(d: string, options?: Loose<ParseOptions, Word>): Path {
  if (typeof d !== 'string') throw invalid('d', 'a string of path data', d);
  checkOptions(options);
  const { fillRule = 'nonzero', onError } = options ?? {};
  checkFillRule(fillRule, 'options.fillRule');
  if (onError !== undefined && typeof onError !== 'function') throw invalid('options.onError', 'a function', onError);
  return { contours: readContours(d, 'd', onError), fillRule };
}

/** The contours of path data that errors call `name`. */
export function readContours(data: string, name: string, onError?: ParseOptions['onError']): Contour[] {
  const builder = new PathBuilder();
  for (let at = scan(data, 0, builder); at < data.length; ) {
    const next = readCommand(data, at, builder, name);
    if (typeof next !== 'number') {
      if (!onError) throw next;
      onError(next);
      break;
    }
    at = scan(data, next, builder);
  }
  return builder.contours;
}

export function checkFillRule(fillRule: unknown, name: string): asserts fillRule is FillRule {
  if (fillRule !== 'nonzero' && fillRule !== 'evenodd') throw invalid(name, '"nonzero" or "evenodd"', fillRule);
}
