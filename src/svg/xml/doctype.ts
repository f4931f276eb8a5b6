// The XML parser does not read a DOCTYPE's declarations, and may lose its way in them. They are read here instead.
import { exceeded, MAX_CHAIN, MAX_ENTITY_TEXT } from '../limits.js';
import type { Warnings } from '../warnings.js';
import { lineCounter } from './lines.js';

export interface Prolog {
  /** The text with the declarations blanked. Everything else keeps its offset. */
  readonly text: string;
  readonly rootStart: number;
  /** The values of the entities, by name. */
  readonly entities: ReadonlyMap<string, string>;
  /** The attributes that elements have by default, by the element's name. Each value is in its quotes. */
  readonly defaults: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

/** The stretches in which `&` and `<!` mean nothing. A pattern matches them first, to step over them. */
export const INERT = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)/.source;
const LITERAL = /"[^"]*"|'[^']*'/.source;
const PARTS = [
  INERT,
  `<!ENTITY\\s+(?<parameter>%\\s+)?(?<entity>[^\\s"'<>]+)\\s+(?<value>${LITERAL})?`,
  `<!ATTLIST\\s+(?<element>[^\\s"'<>]+)(?<list>(?:[^"'<>]|${LITERAL})*)`,
  LITERAL,
  /%(?<reference>[^\s%;]+);|(?<bracket>[[\]])|(?<root><[^!?])/.source,
].join('|');
const DEFINITION = `\\s+(\\S+)\\s+(?:(?:NOTATION\\s+)?\\([^)]*\\)|\\w+)\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${LITERAL}))`;
const PREDEFINED = ['lt', 'gt', 'amp', 'apos', 'quot'];

export function readProlog(source: string, warnings: Warnings): Prolog {
  const entities = new Map<string, string>();
  const parameters = new Map<string, string>();
  const defaults = new Map<string, Map<string, string>>();
  const brackets: number[] = [];
  const lineAt = lineCounter(source);
  let line = 1;
  let added = 0;

  function declareEntity(name: string, value: string | undefined, isParameter: boolean): void {
    const known = isParameter ? parameters : entities;
    if (known.has(name) || (!isParameter && PREDEFINED.includes(name))) return;
    if (!value)
      warnings.add({ name: '!ENTITY', line }, `the external entity ${name} is not loaded, and stands for nothing`);
    known.set(name, replacementText(value?.slice(1, -1) ?? ''));
  }

  function declareAttributes(element: string, list: string): void {
    const known = defaults.get(element) ?? new Map<string, string>();
    for (const [, name, value] of list.matchAll(new RegExp(DEFINITION, 'gy'))) {
      if (value && !known.has(name)) defaults.set(element, known.set(name, value));
    }
  }

  /** Reads the file, or at a `depth` the value of a parameter entity, and gives the offset of the first element. */
  function scan(text: string, depth: number): number {
    if (depth > MAX_CHAIN) throw exceeded(`line ${line}`, MAX_CHAIN, 'levels of entities');
    if (depth > 0) added += text.length;
    if (added > MAX_ENTITY_TEXT) throw exceeded(`line ${line}`, MAX_ENTITY_TEXT, 'characters from entities');
    for (const { index, groups = {} } of text.matchAll(pattern)) {
      if (groups.root) return index;
      if (depth === 0) line = lineAt(index);
      if (groups.entity) declareEntity(groups.entity, groups.value, groups.parameter !== undefined);
      else if (groups.element) declareAttributes(groups.element, groups.list);
      else if (groups.reference) scan(parameters.get(groups.reference) ?? '', depth + 1);
      else if (groups.bracket && depth === 0) brackets.push(index);
    }
    return text.length;
  }

  const pattern = new RegExp(PARTS, 'g');
  const rootStart = scan(source, 0);
  const [open, close] = [brackets[0], brackets[brackets.length - 1]];
  if (source[open] !== '[' || source[close] !== ']') return { text: source, rootStart, entities, defaults };
  const text = source.slice(0, open + 1) + source.slice(open + 1, close).replace(/[^\n]/g, ' ') + source.slice(close);
  return { text, rootStart, entities, defaults };
}

/**
 * The value on one line, with the references to printable ASCII written out, since those may be markup. Unless it holds
 * markup, its quotes are escaped so that they cannot end an attribute.
 */
function replacementText(value: string): string {
  const text = value.replaceAll('\n', ' ').replace(/&#(\d+|x[\da-fA-F]+);/g, (reference, digits: string) => {
    const code = Number(digits.replace('x', '0x'));
    return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : reference;
  });
  return text.includes('<') ? text : text.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}
