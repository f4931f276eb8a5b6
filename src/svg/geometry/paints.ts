// What a fill or a stroke comes to, once its references and keywords are followed.
import { describe } from '../../errors.js';
import { type Color, resolveColor } from '../css/color.js';
import { parseLength } from '../css/lengths.js';
import type { Styles } from '../css/styles.js';
import { NO_OFFSET, parseTransformAttribute, resolveTransform } from '../css/transform.js';
import type { Paint } from '../css/values.js';
import { MAX_CHAIN } from '../limits.js';
import { isSingular } from '../matrix.js';
import type { SvgPaint, SvgShape } from '../types.js';
import type { Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { hrefOf, lookUp, whyMissing } from '../xml/references.js';
import { boundsOf, type Node } from './node.js';
import { boxAt } from './viewport.js';

/** A colour, or a gradient or pattern summed up as one. An `alpha` of 0 paints nothing. */
export interface Ink extends Pick<Color, 'text' | 'hex' | 'alpha'> {
  readonly server?: SvgPaint['server'];
  /** A server that lets what is below show through in places. */
  readonly sheer?: boolean;
}

/** The `use` elements around a shape, innermost first. */
export interface Uses {
  readonly node: Node;
  readonly outer: Uses | undefined;
}

/** What a `mask` or `pattern` draws. */
export interface Contents {
  readonly shapes: readonly SvgShape[];
  /** Nothing was left out that a browser would draw. */
  readonly complete: boolean;
}

interface Server {
  readonly ink: Omit<Ink, 'text'>;
  /** It is laid out in the shape's bounding box. */
  readonly relative: boolean;
}

export const NO_INK: Ink = { text: 'none', hex: '#000000', alpha: 0 };
const CLEAR = { hex: '#000000', alpha: 0 };
const GRADIENTS = ['linearGradient', 'radialGradient'];

export class PaintResolver {
  readonly #document: SvgDocument;
  readonly #styles: Styles;
  readonly #warnings: Warnings;
  readonly #contentsOf: (pattern: Element) => Contents;
  /** Undefined for a server that cannot paint, so that the fallback holds. */
  readonly #servers = new Map<Element, Server | undefined>();

  constructor(document: SvgDocument, styles: Styles, warnings: Warnings, contentsOf: (pattern: Element) => Contents) {
    this.#document = document;
    this.#styles = styles;
    this.#warnings = warnings;
    this.#contentsOf = contentsOf;
  }

  inkOf(property: 'fill' | 'stroke', shape: Node, uses: Uses | undefined): Ink {
    let owner = shape;
    let paint: Paint = shape.style[property];
    for (let use = uses; use && (paint === 'context-fill' || paint === 'context-stroke'); use = use.outer) {
      owner = use.node;
      paint = owner.style[paint === 'context-fill' ? 'fill' : 'stroke'];
    }
    if (typeof paint === 'string') return NO_INK;
    if (!('address' in paint)) return resolveColor(paint, shape.style.color);

    const { text, address } = paint;
    const fallback =
      paint.fallback && (paint.fallback === 'none' ? NO_INK : resolveColor(paint.fallback, shape.style.color));
    const element = lookUp(address, this.#document);
    if (!element || element.foreign || !(element.name === 'pattern' || GRADIENTS.includes(element.name))) {
      const cause = element ? `${describe(address)} is not a gradient or a pattern` : whyMissing(address);
      this.#warnings.add(owner.element, `${property}: ${cause}`);
      // A browser paints nothing for a missing id, but might have found another file.
      const isOutside = address !== '' && !address.startsWith('#');
      return fallback ?? (isOutside ? { text, hex: '#000000', alpha: 1, server: 'external', sheer: true } : NO_INK);
    }
    const server = this.#serverOf(element);
    if (server && !(server.relative && isFlat(owner))) return { text, ...server.ink };
    return fallback ?? { text, ...CLEAR };
  }

  #serverOf(element: Element): Server | undefined {
    if (!this.#servers.has(element)) {
      // A pattern cannot paint its own contents.
      this.#servers.set(element, undefined);
      const chain = this.#templatesOf(element);
      this.#servers.set(element, element.name === 'pattern' ? this.#pattern(chain) : this.#gradient(chain));
    }
    return this.#servers.get(element);
  }

  /** The server, and those that it takes attributes and children from through `href`. */
  #templatesOf(server: Element): Element[] {
    const kinds = server.name === 'pattern' ? ['pattern'] : GRADIENTS;
    const chain: Element[] = [];
    let next: Element | undefined = server;
    while (next && kinds.includes(next.name) && !chain.includes(next) && chain.length < MAX_CHAIN) {
      chain.push(next);
      next = lookUp(hrefOf(next) ?? '', this.#document);
    }
    return chain;
  }

  #gradient(chain: readonly Element[]): Server | undefined {
    if (flattens(attributeOf(chain, 'gradientTransform'))) return undefined;
    const stopsOf = ({ children }: Element) => children.filter(({ name, foreign }) => name === 'stop' && !foreign);
    const stops = (chain.map(stopsOf).find(({ length }) => length > 0) ?? []).map((stop) => {
      const style = this.#styles.of(stop);
      const { hex, alpha } = resolveColor(style['stop-color'], style.color);
      return { hex, alpha: alpha * style['stop-opacity'] };
    });
    const relative = attributeOf(chain, 'gradientUnits') !== 'userSpaceOnUse';
    const first = stops.find(({ alpha }) => alpha > 0);
    if (!first) return { ink: CLEAR, relative };
    if (stops.every(({ hex, alpha }) => hex === first.hex && alpha === first.alpha)) return { ink: first, relative };
    return {
      ink: { hex: first.hex, alpha: 1, server: 'gradient', sheer: stops.some(({ alpha }) => alpha < 1) },
      relative,
    };
  }

  #pattern(chain: readonly Element[]): Server | undefined {
    const source = chain.find(({ children }) => children.length > 0);
    const { font } = this.#styles.of(chain[0]);
    const hasTile = ['width', 'height'].every(
      (name) => (parseLength(attributeOf(chain, name) ?? '', font)?.value ?? 0) > 0,
    );
    if (!source || !hasTile || flattens(attributeOf(chain, 'patternTransform'))) return undefined;
    // A pattern gives no geometry, so what is wrong inside it is of no concern.
    const { shapes, complete } = this.#warnings.muted(() => this.#contentsOf(source));
    const [first] = shapes.flatMap(({ appearance }) => appearance?.fill ?? appearance?.stroke ?? []);
    return {
      ink: first || !complete ? { hex: first?.color ?? '#000000', alpha: 1, server: 'pattern', sheer: true } : CLEAR,
      relative: attributeOf(chain, 'patternUnits') !== 'userSpaceOnUse',
    };
  }
}

function attributeOf(chain: readonly Element[], name: string): string | undefined {
  return chain.find(({ attributes }) => name in attributes)?.attributes[name];
}

function flattens(transform = ''): boolean {
  const steps = parseTransformAttribute(transform.trim()) ?? [];
  return isSingular(resolveTransform(steps, NO_OFFSET, boxAt(0, 0, { width: 0, height: 0 })));
}

/** Whether the bounding box has no area, as that of a level line. */
function isFlat(node: Node): boolean {
  const box = boundsOf(node);
  return !box || box.minX === box.maxX || box.minY === box.maxY;
}
