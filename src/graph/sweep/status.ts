// The strands that the sweep line cuts, from the bottom up, in a skip list of slots. A slot keeps its place while strands
// take turns in it, so only a strand's start or end changes the list.
import { Strand } from '../strands/strand.js';
import type { ContactQueue } from './queue.js';

/** A strand in the sweep, with its passage through the current column. */
export class Active extends Strand {
  slot: Slot | undefined = undefined;
  /** The half of its latest link that runs from left to right, or -1. */
  half = -1;
  /** The heights at which it enters and leaves the column, or starts and ends in it. */
  entry = Number.NaN;
  exit = Number.NaN;
  /** The first and the last cell at which it stops there. */
  firstCell = 0;
  lastCell = 0;
}

const NO_STRAND = /* @__PURE__ */ new Active();

export class Slot {
  strand = NO_STRAND;
  under: Slot = this;
  over: Slot = this;
  /** The neighbours on the express levels: under and over on each in turn. */
  readonly tower: Slot[] = [];
  height = 0;
  /** The next contact of the strand with the one over it, and its place in the queue or -1. */
  x = Number.NaN;
  y = Number.NaN;
  queued = -1;
  /** The last block that took it in. */
  block = 0;
  /** Whether its strand or the one over it is new, so that their contact is yet to be looked for. */
  isChanged = false;
}

/** A quarter of each level's slots are on the next, so this many express levels serve 2^24 strands. */
const LEVELS = 12;

export class Status {
  /** Stands under the lowest slot and over the highest. */
  readonly rim = new Slot();
  /** The first `changedCount` are the changed slots. Some may have been removed since. */
  readonly changed: Slot[] = [];
  changedCount = 0;
  private height = 0;
  private inserted = 0;
  private spare: Slot | undefined = undefined;

  constructor(private readonly queue: ContactQueue) {
    for (let i = 0; i < 2 * LEVELS; i++) this.rim.tower.push(this.rim);
    this.rim.height = LEVELS;
  }

  /** Only between sweeps, when it is empty. */
  reset(): void {
    this.height = 0;
    this.inserted = 0;
  }

  /** The highest slot whose strand passes under the point, or the rim. */
  locate(x: number, y: number): Slot {
    const { rim } = this;
    let slot = rim;
    let beyond = rim;
    for (let level = this.height - 1; level >= -1; level--) {
      for (;;) {
        const next = level < 0 ? slot.over : slot.tower[2 * level + 1];
        if (next === beyond) break;
        if (passesUnder(next.strand, x, y)) slot = next;
        else beyond = next;
      }
    }
    return slot;
  }

  put(slot: Slot, strand: Active): void {
    slot.strand = strand;
    strand.slot = slot;
    this.noteChange(slot.under);
    this.noteChange(slot);
  }

  insert(under: Slot, strand: Active): Slot {
    const slot = this.spare ?? new Slot();
    this.spare = slot.over === slot ? undefined : slot.over;
    slot.under = under;
    slot.over = under.over;
    slot.over.under = slot;
    under.over = slot;
    // Multiples of the golden ratio are spread evenly, at any stride, so they serve for the skip list's coin.
    slot.height = Math.min(Math.clz32(Math.imul(++this.inserted, 0x9e3779b9)) >> 1, LEVELS);
    if (slot.height > 0) this.raise(slot);
    this.put(slot, strand);
    return slot;
  }

  remove(slot: Slot): void {
    const { tower } = slot;
    this.queue.remove(slot);
    this.noteChange(slot.under);
    slot.under.over = slot.over;
    slot.over.under = slot.under;
    for (let i = 0; i < 2 * slot.height; i += 2) {
      tower[i].tower[i + 1] = tower[i + 1];
      tower[i + 1].tower[i] = tower[i];
    }
    slot.strand = NO_STRAND;
    slot.over = this.spare ?? slot;
    this.spare = slot;
  }

  private noteChange(slot: Slot): void {
    if (slot.isChanged || slot === this.rim) return;
    slot.isChanged = true;
    this.changed[this.changedCount++] = slot;
  }

  private raise(slot: Slot): void {
    let under = slot.under;
    for (let level = 0; level < slot.height; level++) {
      while (under.height <= level) under = level === 0 ? under.under : under.tower[2 * level - 2];
      const over = under.tower[2 * level + 1];
      slot.tower[2 * level] = under;
      slot.tower[2 * level + 1] = over;
      under.tower[2 * level + 1] = slot;
      over.tower[2 * level] = slot;
    }
    this.height = Math.max(this.height, slot.height);
  }
}

function passesUnder(strand: Strand, x: number, y: number): boolean {
  const offset = y - strand.y0 - strand.slope * (x - strand.x0);
  return offset > strand.above || (offset > -strand.below && strand.heightAt(x) < y);
}
