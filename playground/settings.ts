import { MAX_COORDINATE } from '../src/curve/tolerance.js';
import { isValidPoint } from '../src/curve/validate.js';
import { describe } from '../src/errors.js';
import type { Point } from '../src/index.js';

/** One piece of a view's state. Setting it redraws the page and updates the link. */
export interface Field<T> {
  get(): T;
  set(value: T): void;
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The state of a view, read from a link and written back to it. Anything in a link may be wrong, and is checked. */
export class Settings {
  /** What was wrong with the link. Emptied by the first change, which replaces the link. */
  readonly problems: string[] = [];
  private readonly params: URLSearchParams;
  private readonly onChange: () => void;

  constructor(params: URLSearchParams, onChange: () => void) {
    this.params = params;
    this.onChange = onChange;
  }

  text(name: string, initial: string): Field<string> {
    return this.field(name, initial, 'text', (text) => text);
  }

  number(name: string, initial: number, { min, max }: Range, whole = false): Field<number> {
    return this.field(name, initial, `a ${whole ? 'whole ' : ''}number from ${min} to ${max}`, (text) => {
      const value = numberIn(text);
      return value >= min && value <= max && (!whole || Number.isInteger(value)) ? value : undefined;
    });
  }

  /** Undefined stands for the library's default, and is written as nothing. */
  tolerance(): Field<number | undefined> {
    const read = (text: string) => {
      if (text === '') return null;
      return numberIn(text) >= 0 && numberIn(text) <= MAX_COORDINATE ? numberIn(text) : undefined;
    };
    const { get, set } = this.field<number | null>('tolerance', null, 'a distance or empty', read, (value) =>
      String(value ?? ''),
    );
    return { get: () => get() ?? undefined, set: (value) => set(value ?? null) };
  }

  choice<Option extends string>(name: string, options: readonly Option[]): Field<Option> {
    const expected = `one of ${options.join(', ')}`;
    return this.field(name, options[0], expected, (text) => options.find((option) => option === text));
  }

  points(name: string, initial: readonly Point[], { min, max }: Range): Field<readonly Point[]> {
    const read = (text: string) => {
      const points: unknown[] = text === '' ? [] : text.split(' ').map((pair) => pair.split(',').map(numberIn));
      return points.length >= min && points.length <= max && points.every(isValidPoint) ? points : undefined;
    };
    return this.field(name, initial, 'a list of points x,y', read, (points) => points.join(' '));
  }

  private field<T>(
    name: string,
    initial: T,
    expected: string,
    read: (text: string) => T | undefined,
    write: (value: T) => string = String,
  ): Field<T> {
    const text = this.params.get(name);
    const given = text === null ? initial : read(text);
    if (given === undefined) this.problems.push(`The link’s “${name}” should be ${expected}, not ${describe(text)}.`);
    let value = given === undefined ? initial : given;
    this.params.set(name, write(value));
    return {
      get: () => value,
      set: (next) => {
        value = next;
        this.params.set(name, write(value));
        this.problems.length = 0;
        this.onChange();
      },
    };
  }
}

function numberIn(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text);
}
