// The warning that one shape, most often a page's background, is all that a union shows.
import { difference, union } from '../../boolean/index.js';
import { boxAround, grown, holdsBox } from '../../curve/box.js';
import type { Box } from '../../curve/types.js';
import { asPath } from '../../path/contour.js';
import { area, boundsOf } from '../../path/measure.js';
import { boxContour } from '../../path/shapes.js';
import type { Path } from '../../path/types.js';
import { optionsOf } from '../arguments.js';
import type { Job } from '../command.js';
import type { Piece } from '../output/pieces.js';
import { mainRoleOf } from './roles.js';
import type { Input } from './types.js';

/** A background may miss the edge of the page by this share of its size, as the two are rounded separately. */
const MARGIN = 1e-3;

/** Warns if one of an input's areas, which are united with others, fills its page. */
export function warnOfBackground({ name, page }: Input, areas: readonly Piece[], job: Job): boolean {
  if (!page || job.log.isQuiet) return false;
  const inner = grown(page, -MARGIN * Math.min(page.maxX - page.minX, page.maxY - page.minY));
  const sheet = asPath([boxContour(inner)]);
  const background = areas.find(({ path }) => spans(path, inner) && covers(path, [sheet], job));
  if (background)
    warn(name, background, 'fills the page, and as a background hides the other shapes in their union', job);
  return background !== undefined;
}

/** Warns if the union of the areas is just one of them, which has swallowed smaller ones. */
export function warnOfCover(name: string, areas: readonly Piece[], job: Job): void {
  if (areas.length < 2 || job.log.isQuiet) return;
  const box = boxAround(areas.map(({ path }) => boundsOf(path.contours)));
  const inner = grown(box, -MARGIN * Math.min(box.maxX - box.minX, box.maxY - box.minY));
  const candidates = areas.filter(({ path, shape }) => !shape.isPathData && spans(path, inner));
  const sizes = candidates.map(({ path }) => area(union([path], optionsOf(job.settings))));
  const largest = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  const cover = candidates.at(largest);
  const areCopies = candidates.length === areas.length && sizes.every((size) => size > (1 - MARGIN) * sizes[largest]);
  if (!cover || areCopies) return;
  const others = areas.filter((other) => other !== cover && other.path.contours.length > 0).map(({ path }) => path);
  if (others.length > 0 && covers(cover.path, others, job)) {
    warn(name, cover, 'covers all the other shapes, and as a background hides them in the union', job);
  }
}

function spans(path: Path, box: Box): boolean {
  return holdsBox(boundsOf(path.contours), box);
}

function covers(cover: Path, others: readonly Path[], { settings }: Job): boolean {
  const options = optionsOf(settings);
  return difference([union(others, options), cover], options).contours.length === 0;
}

function warn(input: string, { shape }: Piece, fault: string, { log }: Job): void {
  const color = shape.appearance[mainRoleOf(shape)]?.color;
  const ways = `--exclude ${JSON.stringify(shape.name)} leaves it out, and --exclude "${color}" all of its colour`;
  log.warn(`${input}: ${shape.name} ${fault}; ${ways}`);
}
