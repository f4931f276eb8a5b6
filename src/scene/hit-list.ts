// The hits of a scene, in the order of the search. Crossings of lone curves stay numbers until they are sorted, so the
// garbage collector does not move them about meanwhile.
import type { PathHit } from '../intersect/types.js';

/** A contact between two shapes of a scene, with `id1` < `id2`. */
export type SceneHit = PathHit & { id1: number; id2: number };

/** In place of t1, for a hit that is kept whole. Its place in that list stands for t2. */
const WHOLE = -1;

export class HitList {
  /** Two for each hit. */
  private ids = new Uint32Array(8);
  /** For each hit: t1, t2, x and y. */
  private places = new Float64Array(16);
  private readonly whole: SceneHit[] = [];
  private count = 0;

  addCrossing(id1: number, id2: number, t1: number, t2: number, x: number, y: number): void {
    if (2 * this.count === this.ids.length) this.grow();
    const { ids, places } = this;
    const i = this.count++;
    ids[2 * i] = id1;
    ids[2 * i + 1] = id2;
    places[4 * i] = t1;
    places[4 * i + 1] = t2;
    places[4 * i + 2] = x;
    places[4 * i + 3] = y;
  }

  add(id1: number, id2: number, hit: PathHit): void {
    this.addCrossing(id1, id2, WHOLE, this.whole.length, 0, 0);
    this.whole.push(Object.assign(hit, { id1, id2 }));
  }

  /** Appends the hits in order of their ids, which are below `idCount`. The order within each pair is kept. */
  appendTo(hits: SceneHit[], idCount: number): void {
    const { ids, places, whole } = this;
    let order: Uint32Array = new Uint32Array(this.count);
    for (let i = 0; i < order.length; i++) order[i] = i;
    order = sortedBy(ids, 0, sortedBy(ids, 1, order, idCount), idCount);
    for (let rank = 0; rank < order.length; rank++) {
      const i = order[rank];
      const t1 = places[4 * i];
      const t2 = places[4 * i + 1];
      if (t1 === WHOLE) hits.push(whole[t2]);
      else hits.push(crossing(places[4 * i + 2], places[4 * i + 3], t1, t2, ids[2 * i], ids[2 * i + 1]));
    }
  }

  private grow(): void {
    const { ids, places } = this;
    this.ids = new Uint32Array(2 * ids.length);
    this.places = new Float64Array(2 * places.length);
    this.ids.set(ids);
    this.places.set(places);
  }
}

function crossing(x: number, y: number, t1: number, t2: number, id1: number, id2: number): SceneHit {
  return { kind: 'cross', point: [x, y], t1, t2, contour1: 0, segment1: 0, contour2: 0, segment2: 0, id1, id2 };
}

/** Stable, on one of each hit's two ids. By counting: on a large scene `sort` takes nearly twice as long. */
function sortedBy(ids: Uint32Array, side: number, order: Uint32Array, idCount: number): Uint32Array {
  const starts = new Uint32Array(idCount + 1);
  for (let i = 0; i < order.length; i++) starts[ids[2 * i + side] + 1]++;
  for (let id = 1; id < idCount; id++) starts[id] += starts[id - 1];
  const sorted = new Uint32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[starts[ids[2 * order[i] + side]]++] = order[i];
  return sorted;
}
