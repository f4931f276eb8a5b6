// Holds a search to the limit on crossings. As many hits as that would fill the heap, so they are counted first.
import { CurveClipError } from '../errors.js';
import type { Contact } from './contacts.js';
import { MAX_CROSSINGS, tooManyCrossings } from './limit.js';
import type { PathHit } from './types.js';

// Memory is reckoned in crossings, of about 200 bytes each.
/** This much is kept before it is known that all will fit. */
const ON_TRUST = 2 ** 20;
/** Any other contact of two spans, with what it takes to group it with its neighbours. An overlap has two such ends. */
const UNCLEAR_CONTACT = 4;
/** A finished overlap has two places. */
const OVERLAP_HIT = 2;

/** What `search` adds to the list. It must ask the tally before it adds anything, and is run again if that said no. */
export function gathered<T>(limit: number, search: (found: T[], tally: Tally) => void): T[] {
  for (let room = limit === Infinity ? limit : ON_TRUST; ; room = Infinity) {
    const found: T[] = [];
    const tally = new Tally(limit, room);
    search(found, tally);
    if (tally.keeps(0)) return found;
  }
}

export function withinLimit<T extends readonly unknown[]>(hits: T, limit: number): T {
  if (hits.length > limit) throw tooManyCrossings(limit);
  return hits;
}

export class Tally {
  private hits = 0;
  private memory = 0;

  constructor(
    readonly limit: number,
    private readonly room: number,
  ) {}

  /** Counts hits, and tells whether there is room to keep them. Throws past the limit. */
  keeps(hits: number, memory = hits): boolean {
    this.hits += hits;
    this.memory += memory;
    if (this.hits > this.limit) throw tooManyCrossings(this.limit);
    if (this.memory > MAX_CROSSINGS && this.memory > this.limit) throw tooManyContacts();
    return this.memory <= this.room;
  }

  /** Only a clean contact is a hit of its own. Any number of others may make up one. */
  keepsContact({ clean, end }: Contact): boolean {
    return clean ? this.keeps(1) : this.keeps(0, end ? 2 * UNCLEAR_CONTACT : UNCLEAR_CONTACT);
  }

  keepsHits(hits: readonly PathHit[]): boolean {
    let memory = 0;
    for (const { kind } of hits) memory += kind === 'overlap' ? OVERLAP_HIT : 1;
    return this.keeps(hits.length, memory);
  }
}

function tooManyContacts(): CurveClipError {
  const cause = 'the outlines touch or overlap too often, as each such contact takes the memory of several crossings';
  return new CurveClipError('limit-exceeded', `${cause}; raise options.maxCrossings if there is memory for that`);
}
