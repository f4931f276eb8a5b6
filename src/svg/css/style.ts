import type { Warnings } from '../warnings.js';
import type { Element } from '../xml/document.js';
import { type Font, parseNonNegativeLength, resolve } from './lengths.js';
import { PROPERTIES, type Property, type PropertyName, type Values } from './properties.js';
import type { Declaration } from './syntax.js';
import { parseTransformAttribute } from './transform.js';
import { Variables } from './variables.js';

/** The computed style of one drawn copy of an element. */
export interface Style extends Readonly<Values> {
  readonly font: Font;
  readonly variables: Variables;
  /** Geometry that CSS sets, such as `r`. It overrides the attributes of a shape. */
  readonly geometry: Readonly<Record<string, string | undefined>> | undefined;
}

type Draft = { -readonly [Name in keyof Style]: Style[Name] };

const TABLE: { readonly [Name in PropertyName]: Property<Values[Name]> } = PROPERTIES;
const GEOMETRY = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd'];
const MARKERS = ['marker-start', 'marker-mid', 'marker-end'] as const;
/** CSS that moves a shape in ways that are not followed here. */
const UNSUPPORTED = ['translate', 'rotate', 'scale', 'offset', 'offset-path'];
const DEFAULT_FONT_SIZE = 16;
const FONT_SIZES: ReadonlyMap<string, string> = new Map([
  ['xx-small', '9px'],
  ['x-small', '10px'],
  ['small', '13px'],
  ['medium', '16px'],
  ['initial', '16px'],
  ['large', '18px'],
  ['x-large', '24px'],
  ['xx-large', '32px'],
  ['smaller', `${1 / 1.2}em`],
  ['larger', '1.2em'],
  ['inherit', '1em'],
  ['unset', '1em'],
]);

const initialValues = (wanted: (property: Property<unknown>) => boolean): Partial<Values> =>
  Object.fromEntries(Object.entries(TABLE).flatMap(([name, entry]) => (wanted(entry) ? [[name, entry.initial]] : [])));

const NOT_INHERITED = { ...initialValues((property) => !property.inherits), geometry: undefined };

/** What the root inherits. */
export const INITIAL_STYLE: Style = {
  ...(initialValues(() => true) as Values),
  font: { em: DEFAULT_FONT_SIZE, rem: DEFAULT_FONT_SIZE },
  variables: new Variables([]),
  geometry: undefined,
};

/** Applies the element's attributes, then `css` in order, over what it inherits. An invalid value changes nothing. */
export function computeStyle(element: Element, css: readonly Declaration[], parent: Style, warnings: Warnings): Style {
  const style: Draft = Object.assign({ ...parent }, NOT_INHERITED);
  const custom = css.filter(({ name }) => name.startsWith('--'));
  if (custom.length > 0) style.variables = new Variables(custom, parent.variables);
  const { attributes } = element;

  function apply(name: string, text: string, set: (name: string, value: string) => boolean): void {
    const value = text.includes('var(') ? style.variables.substitute(text) : text.trim();
    if (value === undefined) set(name, 'unset');
    if (value === undefined || !set(name, value)) warnings.ignored(element, name, text);
  }
  const fontSize = (_: string, value: string) => setFontSize(style, value, parent, element.parent === undefined);
  const attribute = (name: string, value: string) => setAttribute(style, name, value, parent);
  const property = (name: string, value: string) => setProperty(style, name, value, parent);

  // Other lengths may be in ems, so the font size comes first.
  if (attributes['font-size']) apply('font-size', attributes['font-size'], fontSize);
  for (const { name, value } of css) if (name === 'font-size') apply(name, value, fontSize);
  for (const name in attributes) if (isProperty(name)) apply(name, attributes[name] ?? '', attribute);
  for (const { name, value } of css) if (isRead(name)) apply(name, value, property);
  return style;
}

function isProperty(name: string): name is PropertyName {
  return Object.hasOwn(TABLE, name);
}

function isRead(name: string): boolean {
  return isProperty(name) || name === 'marker' || GEOMETRY.includes(name) || UNSUPPORTED.includes(name);
}

// Each setter tells whether the value was valid.

function setFontSize(style: Draft, text: string, parent: Style, isRoot: boolean): boolean {
  const size = parseNonNegativeLength(FONT_SIZES.get(text.toLowerCase()) ?? text, parent.font);
  if (!size) return false;
  const em = resolve(size, parent.font.em);
  style.font = { em, rem: isRoot ? em : parent.font.rem };
  return true;
}

function setAttribute(style: Draft, name: string, text: string, parent: Style): boolean {
  if (name !== 'transform') return setProperty(style, name, text, parent);
  const transform = parseTransformAttribute(text);
  if (transform) style.transform = transform;
  return transform !== undefined;
}

function setProperty(style: Draft, name: string, text: string, parent: Style): boolean {
  if (isProperty(name)) return setValue(style, name, text, parent, style.font);
  if (name === 'marker') return MARKERS.every((marker) => setValue(style, marker, text, parent, style.font));
  if (UNSUPPORTED.includes(name)) return text === 'none';
  style.geometry = { ...style.geometry, [name]: text };
  return true;
}

function setValue<Name extends PropertyName>(
  values: Values,
  name: Name,
  text: string,
  parent: Values,
  font: Font,
): boolean {
  const { initial, inherits, parse } = TABLE[name];
  let keyword = text.toLowerCase();
  if (keyword === 'unset' || keyword === 'revert') keyword = inherits ? 'inherit' : 'initial';
  if (keyword === 'currentcolor' && name === 'color') keyword = 'inherit';
  const value = keyword === 'inherit' ? parent[name] : keyword === 'initial' ? initial : parse(text, font);
  if (value !== undefined) values[name] = value;
  return value !== undefined;
}
