// Finds all hits in one large scene, in a process of its own so that its peak memory is that scene's. Prints JSON.
import { Scene } from 'curveclip';
import { over } from './compare.js';
import { race, type Timing } from './harness.js';
import { pathOfCurve, scatteredCubics } from './inputs.js';

export interface SceneRun extends Timing {
  /** The peak resident set, with Node itself, the input and the hits. */
  readonly peakBytes: number;
}

const allHits = (count: number) =>
  over(
    [count],
    (size) => scatteredCubics(size).map(pathOfCurve),
    (shapes) => new Scene(shapes).intersections().length,
  );

race({ warmUp: allHits(20_000) }, 1, 2);
const { scene } = race({ scene: allHits(Number(process.argv[2])) }, 1, 0);
const run: SceneRun = { ...scene, peakBytes: 1024 * process.resourceUsage().maxRSS };
console.log(JSON.stringify(run));
