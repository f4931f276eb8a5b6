import type { Block, CssNode, List } from 'css-tree';
import parse from 'css-tree/parser';
import { tokenize, tokenTypes } from 'css-tree/tokenizer';
import { describe } from '../errors.js';

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

export interface Rule {
  readonly selectors: string;
  readonly declarations: readonly Declaration[];
}

type Warn = (cause: string) => void;

/** At-rules that cannot change which shapes are drawn, or where. */
const HARMLESS_AT_RULES = ['charset', 'font-face', 'namespace', 'page'];

/** The rules of a style sheet that hold on every screen. */
export function parseSheet(css: string, warn: Warn): Rule[] {
  const rules: Rule[] = [];
  const textOf = (block: Block) => css.slice((block.loc?.start.offset ?? 0) + 1, block.loc?.end.offset);

  function collect(nodes: List<CssNode>): void {
    for (const node of nodes) {
      if (node.type === 'Rule' && node.prelude.type === 'Raw') {
        const selectors = node.prelude.value.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, '').trim();
        rules.push({ selectors, declarations: parseDeclarations(textOf(node.block).replace(/}$/, ''), warn) });
      } else if (node.type === 'Atrule') {
        const name = node.name.toLowerCase();
        const prelude = node.prelude?.type === 'Raw' ? node.prelude.value : '';
        if (name === 'media' && node.block) {
          if (matchesMedia(prelude, warn)) collect(node.block.children);
        } else if (!HARMLESS_AT_RULES.includes(name)) {
          warn(`@${name} ${describe(prelude)} is ${name === 'import' ? 'not loaded' : 'ignored'}`);
        }
      } else if (node.type === 'Raw') warn(`the malformed CSS ${describe(node.value.trim())} is ignored`);
    }
  }

  const sheet = parse(css, { positions: true, parseAtrulePrelude: false, parseRulePrelude: false, parseValue: false });
  if (sheet.type === 'StyleSheet') collect(sheet.children);
  return rules;
}

/** Whether a media query list holds on every screen. One that depends on the screen gives a warning, and does not. */
export function matchesMedia(list: string, warn: Warn): boolean {
  const queries = list.split(',').map((query) => query.trim().toLowerCase());
  if (queries.some((query) => /^(?:(?:only\s+)?(?:all|screen)|not\s+print|)$/.test(query))) return true;
  if (queries.some((query) => query.includes('('))) warn(`the rules for the media ${describe(list)} are ignored`);
  return false;
}

/**
 * The declarations of a `style` attribute or a block. They are cut from tokens because each call of css-tree's parser
 * clears a buffer as long as the longest text it has ever seen, which is too slow to do for every element.
 */
export function parseDeclarations(css: string, warn: Warn): Declaration[] {
  const declarations: Declaration[] = [];
  let text = '';
  let from = 0;
  let depth = 0;

  function finish(end: number): void {
    const whole = (text + css.slice(from, end)).trim();
    const declaration = splitDeclaration(whole);
    if (declaration) declarations.push(declaration);
    else if (whole) warn(`the CSS ${describe(whole)} is ignored: it is not a declaration`);
    text = '';
    from = end + 1;
  }

  tokenize(css, (type, start, end) => {
    switch (type) {
      case tokenTypes.Comment:
        text += `${css.slice(from, start)} `;
        from = end;
        break;
      case tokenTypes.Function:
      case tokenTypes.LeftParenthesis:
      case tokenTypes.LeftSquareBracket:
      case tokenTypes.LeftCurlyBracket:
        depth++;
        break;
      case tokenTypes.RightParenthesis:
      case tokenTypes.RightSquareBracket:
        depth = Math.max(depth - 1, 0);
        break;
      case tokenTypes.RightCurlyBracket:
        depth = Math.max(depth - 1, 0);
        if (depth === 0) finish(end - 1);
        break;
      case tokenTypes.Semicolon:
        if (depth === 0) finish(start);
    }
  });
  finish(css.length);
  return declarations;
}

function splitDeclaration(text: string): Declaration | undefined {
  const match = /^([\w\u0080-\uffff-]+)\s*:([^{]*)$/.exec(text);
  if (!match) return undefined;
  const [, name, rest] = match;
  const value = rest.replace(/!\s*important$/i, '');
  return { name: name.startsWith('--') ? name : name.toLowerCase(), value: value.trim(), important: value !== rest };
}
