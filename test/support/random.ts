export type Random = () => number;

/** A seeded source of numbers in [0, 1): a Weyl sequence through an integer mixer. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const below = (random: Random, count: number) => Math.floor(random() * count);
export const pick = <T>(random: Random, items: readonly T[]) => items[below(random, items.length)];
export const several = <T>(count: number, make: (_: unknown, i: number) => T) => Array.from({ length: count }, make);

/** A number between two others, spread evenly over the exponents. */
export const magnitude = (random: Random, least: number, most: number) => least * (most / least) ** random();
