// Length queries, joining and simplifying: how their time grows, and fitting beside paper.js.
import {
  formatPath,
  joinContours,
  nearestPoint,
  type Path,
  type Point,
  parsePath,
  pathLength,
  pointAt,
  pointAtLength,
  simplifyPath,
} from 'curveclip';
import paper from 'paper';
import { seeded, several } from '../../test/support/random.js';
import { over, reportCost, reportRace } from '../compare.js';
import { figure, race, report } from '../harness.js';

const QUERIES = 20_000;
const TOLERANCE = 0.5;

const random = seeded(5);
paper.setup(new paper.Size(1, 1));

timeQueries();
timeJoining();
timeFitting();

function timeQueries(): void {
  const entrants = [1000, 100_000].map((count) => {
    const path = parsePath(`M0 0${several(count, () => `c${several(6, () => 10 * random())}`).join('')}`);
    const length = pathLength(path);
    const lengths = several(QUERIES, () => random() * length);
    return [`${figure(count)} cubics`, over(lengths, Number, (at) => (pointAtLength(path, at) ? 1 : 0))];
  });
  reportCost('pointAtLength at random lengths, after the first', 'points', race(Object.fromEntries(entrants), 5, 1), 2);
}

function timeJoining(): void {
  const entrants = [10_000, 100_000].map((count) => {
    const points = pencilLine(count + 1, 0);
    const shaken = ([x, y]: Point) => [x + random() / 100, y + random() / 100];
    const pieces = several(count, (_, i) => {
      const ends = [shaken(points[i]), shaken(points[i + 1])];
      return { d: `M${random() < 0.5 ? ends : ends.reverse()}`, place: random() };
    });
    pieces.sort((a, b) => a.place - b.place);
    const join = (path: Path) => joinContours(path, { tolerance: 0.02 }).contours.length;
    return [`${figure(count)} lines`, over([pieces.map(({ d }) => d).join('')], parsePath, join)];
  });
  reportCost('joinContours of shuffled lines with gaps', 'contours', race(Object.fromEntries(entrants), 3, 1), 20);
}

function timeFitting(): void {
  const ours = (path: Path) => simplifyPath(path, { tolerance: TOLERANCE });
  const entrant = (d: string) => over([d], parsePath, (path) => ours(path).contours[0].segments.length);
  const [short, long] = [10_000, 100_000].map((count) => `M${pencilLine(count, TOLERANCE / 2)}`);
  const growth = race({ '10,000 points': entrant(short), '100,000 points': entrant(long) }, 3, 1);
  reportCost('simplifyPath of a noisy pencil line', 'segments', growth, 20);

  // paper.js compares its tolerance with squared distances.
  const read = (pathData: string) => new paper.Path({ pathData, insert: false });
  const theirs = (path: paper.Path) => (path.simplify(TOLERANCE ** 2) ? path.curves.length : 0);
  const timings = race({ curveclip: entrant(short), 'paper.js': over([short], read, theirs) });
  reportRace('The same 10,000 points', 'segments', timings, { peer: 'paper.js', times: 1 });
  const peer = read(short);
  theirs(peer);
  const [own, other] = [formatPath(ours(parsePath(short))), peer.pathData].map((d) => distanceBetween(short, d));
  report({
    name: `Their distance from the line, both ways, for a tolerance of ${TOLERANCE}`,
    measured: `curveclip: ${figure(own)}; paper.js: ${figure(other)}`,
  });
}

/** Points a unit apart along a line that wanders, each off it by up to `noise` in x and y. */
function pencilLine(count: number, noise: number): Point[] {
  let [x, y, heading, curvature] = [0, 0, 0, 0];
  return several(count, () => {
    curvature = 0.98 * curvature + (random() - 0.5) / 100;
    heading += curvature;
    x += Math.cos(heading);
    y += Math.sin(heading);
    return [x + noise * (2 * random() - 1), y + noise * (2 * random() - 1)];
  });
}

function distanceBetween(a: string, b: string): number {
  const furthest = (from: Path, to: Path) =>
    from.contours[0].segments
      .flatMap((segment) => several(8, (_, i) => pointAt(segment, i / 8)))
      .reduce((worst, point) => Math.max(worst, nearestPoint(to, point)?.distance ?? 0), 0);
  return Math.max(furthest(parsePath(a), parsePath(b)), furthest(parsePath(b), parsePath(a)));
}
