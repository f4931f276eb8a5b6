// XML in which whatever came from a file stays text.
import { readable } from './format.js';

export type Attributes = Record<string, string | number | undefined>;

/** An element on one line. `title` is shown when the pointer rests on it. */
export function element(name: string, values: Attributes, title?: string): string {
  const rest = title === undefined ? '/>' : `><title>${escaped(title)}</title></${name}>`;
  return `<${name}${attributes(values)}${rest}`;
}

export function startTag(name: string, values: Attributes): string {
  return `<${name}${attributes(values)}>`;
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => {
      if (value === undefined) return '';
      return ` ${name}="${typeof value === 'number' ? readable(value) : escaped(value)}"`;
    })
    .join('');
}

/** A parser would turn a bare tab or line end into a space. XML has no way to write the other controls that HTML allows. */
function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) =>
    /[\t\n\r -\x9F]/.test(character) ? `&#${character.charCodeAt(0)};` : '\uFFFD',
  );
}
