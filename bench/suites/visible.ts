// Drawings of 2,000 and of 20,000 shapes at one density. The time of `visibleParts` must grow about as their number.
import { type Path, parsePath, type Shape, visibleParts } from 'curveclip';
import { seeded, several } from '../../test/support/random.js';
import { reportCost } from '../compare.js';
import { type Entrant, figure, race } from '../harness.js';

/** The side of a page on which so many shapes of a radius of 5 to 15 lie about three deep. */
const sideFor = (count: number) => 10 * Math.sqrt(count);

const box = (x: number, y: number, side: number) => parsePath(`M${x} ${y}h${side}v${side}h${-side}Z`);
const disc = (x: number, y: number, r: number) =>
  parsePath(`M${x + r} ${y}a${r} ${r} 0 0 1 ${-2 * r} 0a${r} ${r} 0 0 1 ${2 * r} 0Z`);
const drop = (x: number, y: number, r: number) => parsePath(`M${x} ${y - r}c${3 * r} ${3 * r} ${-3 * r} ${3 * r} 0 0Z`);

function scattered(count: number): Path[] {
  const random = seeded(1);
  const upTo = (most: number) => Number((most * random()).toFixed(2));
  return several(count, (_, i) => [box, disc, drop][i % 3](upTo(sideFor(count)), upTo(sideFor(count)), 5 + upTo(10)));
}

const middleDisc = (count: number) => disc(sideFor(count) / 2, sideFor(count) / 2, 0.4 * sideFor(count));

growth('scattered shapes', scattered);
growth('the same under a tolerance', scattered, 0.01);
growth('on a background, and under a big disc', (count) => [
  box(0, 0, sideFor(count)),
  ...scattered(count),
  middleDisc(count),
]);
growth('in two shared clips', (count) => {
  const clips = [middleDisc(count), box(0, 0, sideFor(count) / 2)];
  return scattered(count).map((path, i) => ({ path, clips: [[clips[i % 2]]] }));
});
growth('concentric discs', (count) => several(count, (_, i) => disc(0, 0, count - i)));
growth('a fanned pile in which all cross', (count) => several(count, (_, i) => box(i, i / 2, 2 * count)));

function growth(name: string, drawing: (count: number) => Shape[], tolerance?: number): void {
  const entrant = (count: number): Entrant => {
    const shapes = drawing(count);
    return () => () => visibleParts(shapes, { tolerance }).filter(({ fill }) => fill.contours.length > 0).length;
  };
  const entrants = Object.fromEntries([2000, 20_000].map((count) => [`${figure(count)} shapes`, entrant(count)]));
  reportCost(`visibleParts: ${name}`, 'show', race(entrants, 3, 1), 20);
}
