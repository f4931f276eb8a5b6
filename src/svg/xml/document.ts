import { CurveClipError } from '../../errors.js';
import { exceeded, MAX_DEPTH } from '../limits.js';
import { placeOf, type Warnings } from '../warnings.js';
import { readProlog } from './doctype.js';
import { writtenOut } from './entities.js';
import { type HtmlReading, readHtml } from './html.js';
import { lineCounter } from './lines.js';
import { isElement, type Markup, malformed, readXml } from './markup.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const INKSCAPE_NAMESPACE = 'http://www.inkscape.org/namespaces/inkscape';

const NO_CHILDREN: Element[] = [];

export interface Element {
  /** Without its prefix. */
  readonly name: string;
  /** In another namespace, as an editor's own data is. */
  readonly foreign: boolean;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent: Element | undefined;
  /** The position among the parent's children, from 0. */
  readonly index: number;
  readonly children: Element[];
}

export interface SvgDocument {
  readonly root: Element;
  /** The first element with each id. */
  readonly ids: ReadonlyMap<string, Element>;
  readonly sheets: readonly { readonly element: Element; readonly css: string }[];
  /** Whether there is any `use`. */
  readonly hasCopies: boolean;
  /** The names of Inkscape's attributes, under the prefix that the root gives them. */
  readonly inkscape: { readonly label: string; readonly groupMode: string };
}

/** The `xmlns` attributes in force: the nearest element that has any, then those around it. */
interface Scope {
  readonly attributes: Element['attributes'];
  readonly outer?: Scope;
}

/** The names that are read here and have capitals, as HTML's tools and authors write them. */
const LOWER_CASE: ReadonlyMap<string, string> = new Map(
  `viewBox preserveAspectRatio pathLength clipPath clipPathUnits maskUnits maskContentUnits linearGradient radialGradient
  gradientUnits patternUnits foreignObject systemLanguage`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

/** The element tree of an SVG file. What is not SVG as XML may be so as HTML, and is otherwise refused. */
export function readDocument(source: string, warnings: Warnings): SvgDocument {
  const text = writtenOut(readProlog(normalized(source), warnings));
  if (!/\S/.test(text)) throw new CurveClipError('invalid-svg', 'line 1: the file is empty');
  const xml = readXml(text, warnings);
  if ('cause' in xml) {
    const html = readHtml(text, xml);
    if (html && 'root' in html)
      return fromHtml(html, text, `at line ${xml.line} it is not XML: ${xml.cause}`, warnings);
    // The first fault may be harmless, with damage further on.
    const error = malformed(xml);
    if (html && html.line > xml.line)
      error.message += `; nor can it be read as HTML: at line ${html.line} ${html.cause}`;
    throw error;
  }
  const { document, miscased } = documentOf(xml, text);
  const { root } = document;
  if (root.name === 'svg' && !miscased) return document;
  const html = readHtml(text);
  const reason = root.name === 'svg' ? `it has ${miscased} in lower case` : `it starts with <${root.name}>`;
  if (html && 'root' in html) return fromHtml(html, text, reason, warnings);
  if (root.name !== 'svg') throw new CurveClipError('invalid-svg', `${placeOf(root)}: the root element is not <svg>`);
  warnings.add(root, `${miscased} is ignored: in XML it must have its capitals`);
  return document;
}

function fromHtml({ root, unclosed }: HtmlReading, text: string, reason: string, warnings: Warnings): SvgDocument {
  const { document } = documentOf(root, text);
  warnings.add(document.root, `the file is read as HTML, since ${reason}`);
  for (const source of unclosed) warnings.add(source, 'it has no end tag, so what follows it is inside it');
  return document;
}

/** `miscased` is a name in it that only HTML would recognise. */
function documentOf(markup: Markup, text: string): { document: SvgDocument; miscased: string | undefined } {
  let miscased: string | undefined;
  let hasCopies = false;
  const lineAt = lineCounter(text);
  const ids = new Map<string, Element>();
  const sheets: { element: Element; css: string }[] = [];
  // Whichever namespace the root is in counts as SVG's too, which covers one that is missing or misspelt.
  let rootNamespace: string | undefined;

  // Going through all attributes is slow, so the text is searched for the few names that matter here.
  const rare = new RegExp(['xmlns', ...LOWER_CASE.keys()].join('|'), 'g');
  const rareFrom = (offset: number) => {
    rare.lastIndex = offset;
    return rare.exec(text)?.index ?? text.length;
  };
  let nextRare = -1;

  function convert(node: Markup, parent: Element | undefined, outer: Scope | undefined, depth: number): Element {
    const { attributes } = node;
    let scope = outer;
    if (nextRare < node.start) nextRare = rareFrom(node.start);
    const hasRare = nextRare < node.end;
    let lowered = hasRare && LOWER_CASE.has(node.name) ? node.name : undefined;
    for (const name in hasRare ? attributes : undefined) {
      if (name.startsWith('xmlns') && scope === outer) scope = { attributes, outer };
      const proper = LOWER_CASE.get(name);
      if (proper && !(proper in attributes)) lowered = name;
    }
    const colon = node.name.indexOf(':');
    const namespace = namespaceOf(colon < 0 ? '' : node.name.slice(0, colon), scope);
    rootNamespace ??= namespace;
    const element: Element = {
      name: node.name.slice(colon + 1),
      foreign: namespace !== '' && namespace !== SVG_NAMESPACE && namespace !== rootNamespace,
      attributes,
      line: lineAt(node.start),
      parent,
      index: parent?.children.length ?? 0,
      children: node.children.length > 0 ? [] : NO_CHILDREN,
    };
    if (depth > MAX_DEPTH) throw exceeded(placeOf(element), MAX_DEPTH, 'levels of nesting');
    if (!element.foreign) miscased ??= lowered;
    if (attributes.id && !ids.has(attributes.id)) ids.set(attributes.id, element);
    hasCopies ||= element.name === 'use';
    if (element.name === 'style' && !element.foreign) sheets.push({ element, css: node.text });
    for (let i = 0; i < node.children.length; i++) {
      const child = node.children[i];
      if (isElement(child)) element.children.push(convert(child, element, scope, depth + 1));
    }
    return element;
  }

  const root = convert(markup, undefined, undefined, 1);
  const declared = Object.keys(root.attributes).find((name) => root.attributes[name] === INKSCAPE_NAMESPACE);
  const prefix = declared?.startsWith('xmlns:') ? declared.slice('xmlns:'.length) : 'inkscape';
  const inkscape = { label: `${prefix}:label`, groupMode: `${prefix}:groupmode` };
  return { document: { root, ids, sheets, hasCopies, inkscape }, miscased };
}

/** Line ends as XML reads them, and the declaration ahead of any blank lines that a template left before it. */
function normalized(source: string): string {
  const text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
  return text[0] === '<' ? text : text.replace(/^\uFEFF*([ \t\n]*)(<\?xml\s[^>]*>)?/, '$2$1');
}

/** An undeclared prefix is its own namespace. */
function namespaceOf(prefix: string, innermost: Scope | undefined): string {
  const attribute = prefix ? `xmlns:${prefix}` : 'xmlns';
  for (let scope = innermost; scope; scope = scope.outer) {
    const namespace = scope.attributes[attribute];
    if (namespace !== undefined) return namespace;
  }
  return prefix;
}
