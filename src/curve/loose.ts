/**
 * What a function accepts for a `T`. TypeScript widens a literal that has no annotation: tuples become arrays, and
 * words such as `'round'` become `string`. Every argument is checked when it is used, so those are taken too.
 *
 * A function that infers `Word` from its argument still refuses a literal word that is misspelt.
 */
export type Loose<T, Word extends string = string> = T extends string
  ? T | Widened<Word>
  : T extends readonly (infer Item)[]
    ? readonly Loose<Item, Word>[]
    : T extends (...args: never[]) => unknown
      ? T
      : T extends object
        ? { readonly [Key in keyof T]: Loose<T[Key], Word> }
        : T;

/** The empty intersection keeps `string` from swallowing the words, which an editor then still suggests. */
type Widened<Word> = string extends Word ? Word & {} : never;
