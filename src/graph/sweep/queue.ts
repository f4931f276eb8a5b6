import type { Slot } from './status.js';

/** The slots whose strand has a contact ahead with the one over it, in a binary heap by the x of that contact. */
export class ContactQueue {
  private readonly heap: Slot[] = [];
  private size = 0;

  get nextX(): number {
    return this.size > 0 ? this.heap[0].x : Infinity;
  }

  pop(): Slot {
    const slot = this.heap[0];
    this.remove(slot);
    return slot;
  }

  /** Adds the slot, or moves it to where its x now puts it. */
  update(slot: Slot): void {
    this.settle(slot, slot.queued < 0 ? this.size++ : slot.queued);
  }

  remove(slot: Slot): void {
    const place = slot.queued;
    if (place < 0) return;
    slot.queued = -1;
    if (place < --this.size) this.settle(this.heap[this.size], place);
  }

  private settle(slot: Slot, from: number): void {
    const { heap, size } = this;
    const { x } = slot;
    let place = from;
    while (place > 0 && heap[(place - 1) >> 1].x > x) {
      heap[place] = heap[(place - 1) >> 1];
      heap[place].queued = place;
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && heap[child + 1].x < heap[child].x) child++;
      if (heap[child].x >= x) break;
      heap[place] = heap[child];
      heap[place].queued = place;
      place = child;
    }
    heap[place] = slot;
    slot.queued = place;
  }
}
