// The warning about lines that were one before the input was rounded, and that a plotter would still draw twice.
import { pathLength } from '../../path/measure.js';
import type { Path } from '../../path/types.js';
import { visibleCoats } from '../../visible/visible.js';
import type { Job } from '../command.js';
import { digitsOf } from '../input/digits.js';
import type { Piece } from '../output/pieces.js';

/** Lines that only cross or touch run together for some last digits too, but not for this share of their length. */
const TELLING_SHARE = 0.05;

export function warnOfDoubledLines(pieces: readonly Piece[], { settings, log }: Job): void {
  const lines = pieces.filter(({ stroke }) => stroke);
  if (log.isQuiet || settings.tolerance !== undefined) return;
  const units = digitsOf(lines.map(({ shape }) => shape)).map(({ unit }) => unit);
  if (units.length === 0) return;
  const tolerance = Float64Array.from(units).sort()[units.length >> 1];
  const coats = lines.map(({ path }) => ({ outline: path }));
  const welded = visibleCoats(coats, { tolerance, maxCrossings: Infinity });
  const total = (paths: readonly Path[]) => paths.reduce((sum, path) => sum + pathLength(path), 0);
  const share = 1 - total(welded.map(({ outline }) => outline)) / total(coats.map(({ outline }) => outline));
  if (share > TELLING_SHARE) {
    log.warn(
      `${Math.round(100 * share)}% of the lines' length runs within the input's last digit of another line; ` +
        `--tolerance ${tolerance} would draw it once`,
    );
  }
}
