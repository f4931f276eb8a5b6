// SVG that was copied out of a web page. HTML has a reading for any text at all, so what is damaged rather than written
// for HTML must be told apart here, or part of a drawing would be lost without a word.
import {
  defaultTreeAdapter,
  html,
  type ParserError,
  parseFragment,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5';
import { exceeded, MAX_DEPTH } from '../limits.js';
import type { Markup, XmlFault } from './markup.js';

export interface HtmlReading {
  readonly root: Markup;
  /** The elements that have no end tag, and so hold all that follows them in their parents. */
  readonly unclosed: readonly { readonly name: string; readonly line: number }[];
}

/** What a lost quote or bracket, or the end of a truncated file, leads to. */
const DAMAGE =
  /^(?:eof-|unexpected-(?:character-in-|null-|equals-|solidus-)|end-tag-with-attributes|missing-attribute-value)/;

/** The one `svg` element in the text, as HTML reads it. Failing that, what is wrong beyond `fault`, if that can be said. */
export function readHtml(text: string, fault?: XmlFault): HtmlReading | XmlFault | undefined {
  // A whole page is more likely a failed download than a drawing.
  if (/^\s*<(?:!doctype\s+html|html|head|body)[\s>]/i.test(text)) return undefined;
  const errors: ParserError[] = [];
  const fragment = parse(text, errors);
  const [svg, extra] = outermost(fragment);
  const place = svg?.tagName === 'svg' ? svg.sourceCodeLocation : undefined;
  if (!place) return undefined;

  const damage = errors.find(({ code, startOffset }) => {
    // Text may hold a `<`, but not one that is meant for a tag.
    const isTag =
      code === 'invalid-first-character-of-tag-name' &&
      /^\s*\w+\s+[\w:-]+=/.test(text.slice(startOffset, startOffset + 80));
    return isTag || DAMAGE.test(code);
  });
  if (damage) {
    const cause = damage.code.startsWith('eof-') ? 'the file is cut short' : 'a tag is damaged';
    return { line: damage.startLine, column: damage.startCol, cause };
  }
  if (!isClosed(svg, text)) {
    return { line: place.endLine, column: place.endCol, cause: 'the <svg> ends without an end tag' };
  }
  if (extra?.sourceCodeLocation) {
    const { startLine: line, startCol: column } = extra.sourceCodeLocation;
    return { line, column, cause: `<${extra.tagName}> is outside the first <svg>` };
  }

  const unclosed: { name: string; line: number }[] = [];
  const htmlNames = new Set<string>();
  const convert = (node: Tree.Element): Markup => {
    const attributes: Record<string, string> = Object.create(null);
    for (const { prefix, name, value } of node.attrs) attributes[prefix ? `${prefix}:${name}` : name] = value;
    const location = node.sourceCodeLocation;
    if (node.namespaceURI !== html.NS.SVG) attributes.xmlns = node.namespaceURI;
    else if (!isClosed(node, text)) unclosed.push({ name: node.tagName, line: location?.startLine ?? 1 });
    const own = node.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
    const children = childrenOf(node).map(convert);
    return {
      type: 'element',
      name: node.tagName,
      attributes,
      start: location?.startOffset ?? 0,
      end: Infinity,
      text: own,
      children,
    };
  };
  const root = convert(svg);
  // Only HTML's own elements, such as `br`, are written without an end tag. If nothing but the nesting of SVG's is
  // amiss, a tag has been lost.
  const unmatched = fault && /^Missing end tag for element (.*)/.exec(fault.cause)?.[1];
  addHtmlNames(fragment, htmlNames);
  return unmatched && !htmlNames.has(unmatched.toLowerCase()) ? undefined : { root, unclosed };
}

function parse(text: string, errors: ParserError[]): Tree.DocumentFragment {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (depth++ > MAX_DEPTH) throw exceeded('source', MAX_DEPTH, 'levels of nesting');
    },
    onItemPop: () => void depth--,
  };
  return parseFragment(text, {
    treeAdapter,
    sourceCodeLocationInfo: true,
    onParseError: (error) => errors.push(error),
  });
}

function childrenOf(node: Tree.ParentNode): Tree.Element[] {
  return node.childNodes.filter(defaultTreeAdapter.isElementNode);
}

/** The elements that are left when HTML's wrappers, such as `div` and `button`, are taken away. */
function outermost(node: Tree.ParentNode): Tree.Element[] {
  return childrenOf(node).flatMap((child) => {
    const isWrapper = child.namespaceURI === html.NS.HTML && html.getTagID(child.tagName) !== html.TAG_ID.UNKNOWN;
    return isWrapper ? outermost(child) : [child];
  });
}

function addHtmlNames(node: Tree.ParentNode, names: Set<string>): void {
  for (const child of childrenOf(node)) {
    if (child.namespaceURI === html.NS.HTML) names.add(child.tagName);
    addHtmlNames(child, names);
  }
}

function isClosed({ sourceCodeLocation: location, childNodes }: Tree.Element, text: string): boolean {
  if (location?.endTag) return true;
  return childNodes.length === 0 && text[(location?.startTag?.endOffset ?? 0) - 2] === '/';
}
