// Rules and declarations are cut from css-tree's tokens. Its parser is not used, since each call and each syntax error
// costs it time in proportion to the longest sheet it has seen.
import { tokenize, tokenTypes } from 'css-tree/tokenizer';
import { describe } from '../../errors.js';
import { MAX_CHAIN } from '../limits.js';

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

export interface Rule {
  readonly selectors: string;
  /** The text of its declarations. */
  readonly block: string;
}

/** A rule, an at-rule or a declaration, without comments: what stands before any `{`, and what is inside the braces. */
interface Statement {
  readonly head: string;
  readonly block?: string;
}

export type Warn = (cause: string) => void;

/** At-rules that cannot change which shapes are drawn, or where. */
const HARMLESS_AT_RULES = ['charset', 'font-face', 'namespace', 'page'];

/** The rules of a style sheet that hold on every screen. */
export function parseSheet(css: string, warn: Warn, depth = 0): Rule[] {
  return statementsOf(css, 'sheet').flatMap(({ head, block }) => {
    const [, keyword, prelude] = /^@([\w-]+)\s*(.*)$/s.exec(head) ?? [];
    const name = keyword?.toLowerCase();
    if (block !== undefined && !name) return [{ selectors: head, block }];
    if (block !== undefined && name === 'media' && depth < MAX_CHAIN) {
      return matchesMedia(prelude, warn) ? parseSheet(block, warn, depth + 1) : [];
    }
    if (!HARMLESS_AT_RULES.includes(name))
      warn(`the CSS ${describe(head)} is ${name === 'import' ? 'not loaded' : 'ignored'}`);
    return [];
  });
}

/** Whether a media query list holds on every screen. One that depends on the screen gives a warning, and does not. */
export function matchesMedia(list: string, warn: Warn): boolean {
  const queries = list.split(',').map((query) => query.trim().toLowerCase());
  if (queries.some((query) => /^(?:(?:only\s+)?(?:all|screen)|not\s+print|)$/.test(query))) return true;
  if (queries.some((query) => query.includes('('))) warn(`the rules for the media ${describe(list)} are ignored`);
  return false;
}

/** The declarations of a `style` attribute or of a rule's block. */
export function parseDeclarations(css: string, warn: Warn): Declaration[] {
  const declarations: Declaration[] = [];
  for (const { head, block } of statementsOf(css, 'declarations')) {
    const [, name, rest] = /^([\w\u0080-\uffff-]+)\s*:(.*)$/s.exec(head) ?? [];
    if (!name || block !== undefined) {
      warn(`the CSS ${describe(head)} is ignored: it is not a declaration`);
      continue;
    }
    const value = rest.replace(/!\s*important$/i, '');
    const important = value !== rest;
    declarations.push({ name: name.startsWith('--') ? name : name.toLowerCase(), value: value.trim(), important });
  }
  return declarations;
}

/** As in CSS, the end of the text closes whatever is open, and in a sheet a semicolon ends only an at-rule. */
function statementsOf(css: string, kind: 'sheet' | 'declarations'): Statement[] {
  const statements: Statement[] = [];
  let head: string | undefined;
  let endsAtSemicolon = kind === 'declarations';
  let depth = 0;
  // The text so far is `kept`, then `css` from `from` on.
  let kept = '';
  let from = 0;

  function take(start: number, end: number): string {
    const text = kept + css.slice(from, start);
    kept = '';
    from = end;
    return text;
  }

  function finish(start: number, end: number): void {
    const text = take(start, end).trim();
    if (head !== undefined) statements.push({ head, block: text });
    else if (text) statements.push({ head: text });
    head = undefined;
    endsAtSemicolon = kind === 'declarations';
  }

  tokenize(css, (type, start, end) => {
    switch (type) {
      case tokenTypes.Comment:
      case tokenTypes.CDO:
      case tokenTypes.CDC:
        kept = take(start, end);
        break;
      case tokenTypes.AtKeyword:
        endsAtSemicolon = true;
        break;
      case tokenTypes.Semicolon:
        if (depth === 0 && endsAtSemicolon) finish(start, end);
        break;
      case tokenTypes.LeftCurlyBracket:
        if (depth++ === 0) head = take(start, end).trim();
        break;
      case tokenTypes.RightCurlyBracket:
        if (depth > 0 && --depth === 0) finish(start, end);
        break;
      case tokenTypes.Function:
      case tokenTypes.LeftParenthesis:
        depth++;
        break;
      case tokenTypes.RightParenthesis:
        // It cannot close a block's brace.
        if (depth > (head === undefined ? 0 : 1)) depth--;
    }
  });
  finish(css.length, css.length);
  return statements;
}

/** The value of a presentation attribute, which may hold comments as CSS does. */
export function withoutComments(value: string): string {
  return value.includes('/*') ? value.replace(/\/\*.*?(?:\*\/|$)/gs, ' ') : value;
}
