import { parseXml, type XmlDocument, XmlElement, XmlError, XmlProcessingInstruction } from '@rgrove/parse-xml';
import { CurveClipError } from '../../errors.js';
import { exceeded, MAX_DEPTH } from '../limits.js';
import { placeOf, type Warnings } from '../warnings.js';
import { expandEntities } from './entities.js';
import { lineCounter } from './lines.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const INKSCAPE_NAMESPACE = 'http://www.inkscape.org/namespaces/inkscape';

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
  /** The names of Inkscape's attributes, under the prefix that the root gives them. */
  readonly inkscape: { readonly label: string; readonly groupMode: string };
}

/** The `xmlns` attributes in force: the nearest element that has any, then those around it. */
interface Scope {
  readonly attributes: Element['attributes'];
  readonly outer?: Scope;
}

/** The element tree of an SVG file. XML that is not well formed is refused, since what follows a fault is unknown. */
export function readDocument(source: string, warnings: Warnings): SvgDocument {
  const text = expandEntities(normalized(source), warnings);
  const xml = parse(text);
  const lineAt = lineCounter(text);
  const ids = new Map<string, Element>();
  const sheets: { element: Element; css: string }[] = [];
  // Whichever namespace the root is in counts as SVG's too, which covers one that is missing or misspelt.
  let rootNamespace: string | undefined;

  function convert(node: XmlElement, parent: Element | undefined, outer: Scope | undefined, depth: number): Element {
    const { attributes } = node;
    const scope = declaresNamespace(attributes) ? { attributes, outer } : outer;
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
      children: [],
    };
    if (depth > MAX_DEPTH) throw exceeded(placeOf(element), MAX_DEPTH, 'levels of nesting');
    if (attributes.id && !ids.has(attributes.id)) ids.set(attributes.id, element);
    if (element.name === 'style' && !element.foreign) sheets.push({ element, css: node.text });
    for (const child of node.children) {
      if (child instanceof XmlElement) element.children.push(convert(child, element, scope, depth + 1));
    }
    return element;
  }

  for (const node of xml.children) {
    if (node instanceof XmlProcessingInstruction && node.name === 'xml-stylesheet') {
      warnings.add({ name: '?xml-stylesheet', line: lineCounter(text)(node.start) }, 'the style sheet is not loaded');
    }
  }
  const root = convert(xml.root as XmlElement, undefined, undefined, 1);
  if (root.name !== 'svg') throw new CurveClipError('invalid-svg', `${placeOf(root)}: the root element is not <svg>`);
  const declared = Object.keys(root.attributes).find((name) => root.attributes[name] === INKSCAPE_NAMESPACE);
  const prefix = declared?.startsWith('xmlns:') ? declared.slice('xmlns:'.length) : 'inkscape';
  return { root, ids, sheets, inkscape: { label: `${prefix}:label`, groupMode: `${prefix}:groupmode` } };
}

/** Line ends as XML reads them, and the declaration ahead of any blank lines that a template left before it. */
function normalized(source: string): string {
  return source.replace(/\r\n?/g, '\n').replace(/^\uFEFF*([ \t\n]*)(<\?xml\s[^>]*>)?/, '$2$1');
}

function parse(text: string): XmlDocument {
  try {
    return parseXml(text, { includeOffsets: true });
  } catch (error) {
    if (error instanceof XmlError) {
      const cause = error.message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '');
      throw new CurveClipError('invalid-svg', `line ${error.line}, column ${error.column}: malformed XML: ${cause}`);
    }
    // The parser recurses, and runs out of stack only far beyond the limit. Firefox has its own error for that.
    if (error instanceof RangeError || (error instanceof Error && error.name === 'InternalError')) {
      throw exceeded('source', MAX_DEPTH, 'levels of nesting');
    }
    throw error;
  }
}

function declaresNamespace(attributes: Element['attributes']): boolean {
  for (const name in attributes) if (name.startsWith('xmlns')) return true;
  return false;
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
