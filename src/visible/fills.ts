import type { Arrangement, Settings } from '../graph/build.js';
import { rejoin } from '../graph/regions/rejoin.js';
import { checkRoom } from '../graph/regions/room.js';
import { labelledLoops } from '../graph/regions/slivers.js';
import type { Contour, Path } from '../path/types.js';

/** The fill that shows of each coat, and the `tops` of the faces once slivers have joined their neighbours. */
export function fillsOf(
  arrangement: Arrangement,
  exactTops: Int32Array,
  coatCount: number,
  settings: Settings,
): { fills: Path[]; tops: Int32Array } {
  const { graph } = arrangement;
  const { loops, labels: tops } = labelledLoops(arrangement, exactTops);
  checkRoom(graph, loops, 0, settings);
  const fills = Array.from({ length: coatCount }, () => ({ contours: [] as Contour[], fillRule: 'nonzero' as const }));
  for (const loop of loops) fills[tops[graph.face[loop[0]]] - 1].contours.push(rejoin(graph, loop, undefined));
  return { fills, tops };
}
