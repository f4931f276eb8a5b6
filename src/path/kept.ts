import type { Loose } from '../curve/loose.js';
import { toPath } from './input.js';
import type { Path, PathInput } from './types.js';

/** Strings cannot be weak keys, so the latest are held: this many characters, or two strings of any length. */
const HELD_CHARACTERS = 2 ** 18;

const stores: WeakMap<object, unknown>[] = [];

/** The keys of all the stores. Most paths are in none, and one look here shows that. */
const keys = /* @__PURE__ */ new WeakSet<object>();

/** A store for what is made from a path or from a contour's list of segments. `forgetPath` clears every such store. */
export function pathStore<Key extends object, Value>() {
  const store = new WeakMap<Key, Value>();
  stores.push(store);
  return {
    get: (key: Key) => store.get(key),
    delete: (key: Key) => store.delete(key),
    set(key: Key, value: Value): void {
      keys.add(key);
      store.set(key, value);
    },
  };
}

/** Drops all that was made from a valid path, which its owner may have edited since. */
export function forgetPath(path: Loose<Path>): void {
  forgetKey(path);
  for (const { segments } of path.contours) forgetKey(segments);
}

function forgetKey(key: object): void {
  if (keys.delete(key)) for (const store of stores) store.delete(key);
}

/** Keeps what is made from a caller's path beside it, so that the path is parsed or checked only when first seen. */
export class Kept<T> {
  private readonly byPath = pathStore<object, T>();
  private readonly byData = new Map<string, T>();
  private heldCharacters = 0;

  constructor(private readonly make: (valid: Path, input: PathInput) => T) {}

  /** What is kept for an argument that errors call `name`. */
  of(input: Loose<PathInput>, name: string): T {
    const known = typeof input === 'string' ? this.byData.get(input) : this.byPath.get(input);
    if (known) return known;
    const made = this.make(toPath(input, name), input as PathInput);
    if (typeof input === 'string') this.hold(input, made);
    else this.byPath.set(input, made);
    return made;
  }

  forget(path: Loose<Path>): void {
    this.byPath.delete(path);
  }

  private hold(data: string, made: T): void {
    this.byData.set(data, made);
    this.heldCharacters += data.length;
    if (this.heldCharacters <= HELD_CHARACTERS) return;
    // Half goes at once, as each walk from the oldest key first steps over all that were deleted.
    for (const oldest of this.byData.keys()) {
      if (this.heldCharacters <= HELD_CHARACTERS / 2 || this.byData.size <= 2) break;
      this.byData.delete(oldest);
      this.heldCharacters -= oldest.length;
    }
  }
}
