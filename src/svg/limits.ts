// What one file may ask for. Past any of these it is refused whole; docs/svg.md states them.
import { CurveClipError } from '../errors.js';

/** Bytes or characters of the file. Geometry takes about 20 times as much memory as its text. */
export const MAX_SIZE = 128 * 2 ** 20;

/** Characters that entities may add. Illustrator's, which name styles, add a few dozen an element. */
export const MAX_ENTITY_TEXT = 32 * 2 ** 20;

/** Levels of elements, those entered through `use` included. The walks over them recurse. */
export const MAX_DEPTH = 1024;

/** Links in a chain of entities, of CSS variables, of `@media` rules, or of clip paths, masks and paint servers. */
export const MAX_CHAIN = 64;

/** Characters of a CSS value that is worked out: far more than any colour, length or transform has. */
export const MAX_VALUE_LENGTH = 4096;

/** Elements drawn, counting every copy made by `use`, `clip-path` or `mask`. */
export const MAX_ELEMENTS = 2_000_000;

/** Segments drawn, counting every copy. */
export const MAX_SEGMENTS = 10_000_000;

/** Characters of attributes that are read anew for every copy made by `use`. */
export const MAX_ATTRIBUTE_TEXT = 160 * 2 ** 20;

/** Simple selectors and combinators in one selector. Matching recurses over them. A longer one is not supported. */
export const MAX_SELECTOR_PARTS = 256;

/** Moves through the tree to match selectors, and characters of the rules that match: some seconds' worth. */
export const MAX_SELECTOR_STEPS = 200_000_000;

/** The error for a file past a limit. `place` is where it was passed. */
export function exceeded(place: string, limit: number, unit: string): CurveClipError {
  return new CurveClipError('limit-exceeded', `${place}: more than the limit of ${limit.toLocaleString('en')} ${unit}`);
}
