// The XML parser does not read a DOCTYPE's declarations, so their entities are written out before it runs.
import { CurveClipError } from '../../errors.js';
import { exceeded, MAX_CHAIN, MAX_ENTITY_TEXT } from '../limits.js';
import type { Warnings } from '../warnings.js';
import { lineCounter } from './lines.js';

// Each pattern first matches the stretches in which `&` and `<!ENTITY` mean nothing, to step over them.
const INERT = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)/.source;
const DECLARATION = /<!ENTITY\s+(%\s+)?([^\s"'<>]+)\s+(?:"([^"]*)"|'([^']*)')?/.source;
const ROOT_START = /<[^!?]/.source;
const PROLOG = /* @__PURE__ */ new RegExp(`${INERT}|${DECLARATION}|"[^"]*"|'[^']*'|(${ROOT_START})`, 'g');
const REFERENCE = /* @__PURE__ */ new RegExp(`${INERT}|&([^\\s&;#<]+);`, 'g');
const PREDEFINED = ['lt', 'gt', 'amp', 'apos', 'quot'];

/** The text with the entities that it declares written out. Every line keeps its number. */
export function expandEntities(text: string, warnings: Warnings): string {
  const { values, rootStart } = readProlog(text, warnings);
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

function readProlog(text: string, warnings: Warnings): { values: Map<string, string>; rootStart: number } {
  const values = new Map<string, string>();
  const lineAt = lineCounter(text);
  for (const match of text.matchAll(PROLOG)) {
    const [, parameter, name, doubleQuoted, singleQuoted, root] = match;
    if (root) return { values, rootStart: match.index };
    if (name === undefined || values.has(name) || PREDEFINED.includes(name)) continue;
    const value: string | undefined = doubleQuoted ?? singleQuoted;
    if (value === undefined) {
      const source = { name: '!ENTITY', line: lineAt(match.index) };
      warnings.add(source, `the external entity ${name} is not loaded, and stands for nothing`);
    }
    if (!parameter) values.set(name, replacementText(value ?? ''));
  }
  return { values, rootStart: text.length };
}

/** The value on one line. Unless it holds markup, its quotes are escaped so that they cannot end an attribute. */
function replacementText(value: string): string {
  const text = value
    .replace(/&#(?:0*38|x0*26);|(&#(?:0*60|x0*3[cC]);)/g, (_, lessThan) => (lessThan ? '<' : '&'))
    .replaceAll('\n', ' ');
  return text.includes('<') ? text : text.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}
