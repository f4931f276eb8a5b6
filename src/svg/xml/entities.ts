import { CurveClipError } from '../../errors.js';
import { exceeded, MAX_CHAIN, MAX_ENTITY_TEXT } from '../limits.js';
import { INERT, type Prolog } from './doctype.js';
import { lineCounter } from './lines.js';

const REFERENCE = /* @__PURE__ */ new RegExp(`${INERT}|&([^\\s&;#<]+);`, 'g');
const START_TAG = /* @__PURE__ */ new RegExp(
  `${INERT}|<([^\\s<>/]+)((?:\\s+[^\\s<>=]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*'))*)`,
  'g',
);

/** The text with what its DOCTYPE declares written out. Every line keeps its number. */
export function writtenOut(prolog: Prolog): string {
  const text = expandEntities(prolog);
  // The defaults may hold entities too.
  return prolog.defaults.size === 0 ? text : expandEntities({ ...prolog, text: withDefaults(text, prolog) });
}

function withDefaults(text: string, { defaults, rootStart }: Prolog): string {
  let added = 0;
  const body = text.slice(rootStart).replace(START_TAG, (tag, element = '', attributes = '') => {
    const declared = defaults.get(element);
    if (!declared) return tag;
    const given = new Set(attributes.split(/\s*=\s*(?:"[^"]*"|'[^']*')/).map((name: string) => name.trim()));
    const rest = [...declared].map(([name, value]) => (given.has(name) ? '' : ` ${name}=${value}`)).join('');
    added += rest.length;
    if (added > MAX_ENTITY_TEXT) throw exceeded('source', MAX_ENTITY_TEXT, 'characters from default attributes');
    return tag + rest.replaceAll('\n', ' ');
  });
  return text.slice(0, rootStart) + body;
}

function expandEntities({ text, rootStart, entities: values }: Prolog): string {
  if (values.size === 0) return text;
  const lineAt = lineCounter(text);
  const expansions = new Map<string, string>();
  let place = '';
  let added = 0;

  function expand(name: string, value: string, chain: readonly string[]): string {
    if (chain.includes(name)) throw new CurveClipError('invalid-svg', `${place}: the entity ${name} is cyclic`);
    if (chain.length >= MAX_CHAIN) throw exceeded(place, MAX_CHAIN, 'levels of entities');
    const expansion = expansions.get(name) ?? substitute(value, [...chain, name]);
    expansions.set(name, expansion);
    added += expansion.length;
    if (added > MAX_ENTITY_TEXT) throw exceeded(place, MAX_ENTITY_TEXT, 'characters from entities');
    return expansion;
  }

  function substitute(part: string, chain: readonly string[]): string {
    return part.replace(REFERENCE, (match, name: string | undefined, offset: number) => {
      const value = name === undefined ? undefined : values.get(name);
      if (name === undefined || value === undefined) return match;
      if (chain.length === 0) place = `line ${lineAt(rootStart + offset)}: ${match}`;
      return expand(name, value, chain);
    });
  }

  return text.slice(0, rootStart) + substitute(text.slice(rootStart), []);
}
