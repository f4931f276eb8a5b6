import { parseXml, type XmlDocument, XmlError, XmlProcessingInstruction } from '@rgrove/parse-xml';
import { CurveClipError } from '../../errors.js';
import { exceeded, MAX_DEPTH } from '../limits.js';
import type { Warnings } from '../warnings.js';
import { lineCounter } from './lines.js';

/** An element as either parser gives it. */
export interface Markup {
  readonly type: string;
  /** With its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Its offset in the text, and one that it does not reach past. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Those of the type `element` are `Markup`. */
  readonly children: readonly { readonly type: string }[];
}

/** Where the text stops being well-formed XML, and why. */
export interface XmlFault {
  readonly line: number;
  readonly column: number;
  readonly cause: string;
}

export function isElement(node: { readonly type: string }): node is Markup {
  return node.type === 'element';
}

/** The root element. */
export function readXml(text: string, warnings: Warnings): Markup | XmlFault {
  const xml = parse(text);
  if ('cause' in xml) return xml;
  const lineAt = lineCounter(text);
  for (const node of xml.children) {
    if (node instanceof XmlProcessingInstruction && node.name === 'xml-stylesheet') {
      warnings.add({ name: '?xml-stylesheet', line: lineAt(node.start) }, 'the style sheet is not loaded');
    }
  }
  return xml.root as Markup;
}

export function malformed({ line, column, cause }: XmlFault): CurveClipError {
  return new CurveClipError('invalid-svg', `line ${line}, column ${column}: malformed XML: ${cause}`);
}

function parse(text: string): XmlDocument | XmlFault {
  try {
    return parseXml(text, { includeOffsets: true });
  } catch (error) {
    if (error instanceof XmlError) {
      const cause = error.message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '');
      // The parser refuses values of this attribute that XML allows, and nothing here reads it.
      const renamed = cause.includes('`xml:space`') ? text.replace(/(\sxml):(space\s*=)/g, '$1_$2') : text;
      return renamed === text ? { line: error.line, column: error.column, cause } : parse(renamed);
    }
    // The parser recurses, and runs out of stack only far beyond the limit. Firefox has its own error for that.
    if (error instanceof RangeError || (error instanceof Error && error.name === 'InternalError')) {
      throw exceeded('source', MAX_DEPTH, 'levels of nesting');
    }
    throw error;
  }
}
