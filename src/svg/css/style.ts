import { ignored } from '../warnings.js';
import { resolveColor } from './color.js';
import { type Font, parseNonNegativeLength, resolve } from './lengths.js';
import { GEOMETRY, PROPERTIES, type Property, type PropertyName, type Values } from './properties.js';
import type { Declaration, Warn } from './syntax.js';
import { MASK_MODES } from './values.js';
import { Variables } from './variables.js';

/** A computed style. Elements that are styled alike share one. */
export interface Style extends Readonly<Values> {
  readonly font: Font;
  readonly variables: Variables;
  /** Geometry that CSS sets, such as `r`. On some elements it overrides the attribute. */
  readonly geometry: Readonly<Record<string, string | undefined>> | undefined;
}

type Draft = { -readonly [Name in keyof Style]: Style[Name] };

/** Sets a property, and tells whether the value was valid. */
type Setter = (style: Draft, name: string, text: string, parent: Style) => boolean;

const TABLE: { readonly [Name in PropertyName]: Property<Values[Name]> } = PROPERTIES;
const MARKERS = ['marker-start', 'marker-mid', 'marker-end'] as const;
/** CSS that moves a shape in ways that are not followed here, or resets all its properties. */
const UNSUPPORTED = ['translate', 'rotate', 'scale', 'offset', 'offset-path', 'all'];
const CSS_WIDE = /^(?:inherit|initial|unset|revert)$/i;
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

const SETTERS: ReadonlyMap<string, Setter> = new Map<string, Setter>([
  ...Object.keys(TABLE).map((name): [string, Setter] => [name, setProperty]),
  ...[...GEOMETRY.keys()].map((name): [string, Setter] => [name, setGeometry]),
  ...UNSUPPORTED.map((name): [string, Setter] => [name, (_style, _name, text) => text === 'none']),
  ['marker', (style, _, text, parent) => MARKERS.every((marker) => setValue(style, marker, text, parent))],
  ['mask', setMask],
  ['-webkit-mask', setMask],
  ['-webkit-mask-image', (style, _, text, parent) => setValue(style, 'mask-image', text, parent)],
  ['transform', setTransform],
  ['-webkit-transform', setTransform],
]);

const FONT_SETTERS: ReadonlyMap<string, Setter> = new Map([
  ['font-size', setFontSize],
  ['font', setFont],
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

/** The style of a child that declares nothing. */
export function inheritedFrom(parent: Style): Style {
  return Object.assign({ ...parent }, NOT_INHERITED);
}

/** Applies the declarations in order over `plain`, which is inherited from `parent`. An invalid value changes nothing. */
export function computeStyle(declarations: readonly Declaration[], parent: Style, plain: Style, warn: Warn): Style {
  const style: Draft = { ...plain };
  const custom = declarations.filter(({ name }) => name.startsWith('--'));
  if (custom.length > 0) style.variables = new Variables(custom, parent.variables);

  function apply({ name, value: text }: Declaration, set: Setter | undefined): void {
    if (!set) return;
    const substituted = text.includes('var(');
    const value = substituted ? style.variables.substitute(text) : text;
    if (value !== undefined && set(style, name, value, parent)) return;
    // A value that turns out invalid only once its variables are known has already displaced those before it.
    if (value === undefined || (substituted && !value.includes('('))) set(style, name, 'unset', parent);
    warn(ignored(name, text));
  }

  // Other lengths may be in ems, so the font size comes first.
  for (const declaration of declarations) apply(declaration, FONT_SETTERS.get(declaration.name));
  for (const declaration of declarations) apply(declaration, SETTERS.get(declaration.name));
  style.color = resolveColor(style.color, parent.color);
  // With no box of its own, an element has nothing to move, clip or fade.
  return style.display === 'contents' ? { ...inheritedFrom(style), display: 'contents', transform: [] } : style;
}

function setFontSize(style: Draft, _: string, text: string, parent: Style): boolean {
  const size = parseNonNegativeLength(FONT_SIZES.get(text.toLowerCase()) ?? text, parent.font);
  if (!size) return false;
  const em = resolve(size, parent.font.em);
  style.font = { em, rem: parent === INITIAL_STYLE ? em : parent.font.rem };
  return true;
}

/** Of the shorthand only the size is read. It is the first word that can be one, and is not a weight. */
function setFont(style: Draft, name: string, text: string, parent: Style): boolean {
  text.split(/[\s/]+/).some((word) => !/^\d+$/.test(word) && setFontSize(style, name, word, parent));
  return true;
}

function setProperty(style: Draft, name: string, text: string, parent: Style): boolean {
  return setValue(style, name as PropertyName, text, parent);
}

function setTransform(style: Draft, _: string, text: string, parent: Style): boolean {
  if (!CSS_WIDE.test(text)) return setValue(style, 'transform', text, parent);
  style.transform = text.toLowerCase() === 'inherit' ? 'inherit' : [];
  return true;
}

/** The shorthand. What it may say of position and tiling does not apply to a `mask` element. */
function setMask(style: Draft, _: string, text: string, parent: Style): boolean {
  const end = text.lastIndexOf(')') + 1;
  const words = text.slice(end).toLowerCase().split(/\s+/);
  const mode = CSS_WIDE.test(text) ? text : (MASK_MODES.find((word) => words.includes(word)) ?? 'initial');
  return (
    setValue(style, 'mask-image', text.slice(0, end) || text, parent) && setValue(style, 'mask-mode', mode, parent)
  );
}

function setGeometry(style: Draft, name: string, text: string, parent: Style): boolean {
  const inherited = text.toLowerCase() === 'inherit' ? parent.geometry?.[name] : undefined;
  const value = CSS_WIDE.test(text) ? (inherited ?? 'auto') : GEOMETRY.get(name)?.(text, style.font);
  if (value !== undefined) style.geometry = { ...style.geometry, [name]: value };
  return value !== undefined;
}

function setValue<Name extends PropertyName>(
  style: Values & Pick<Style, 'font'>,
  name: Name,
  text: string,
  parent: Values,
): boolean {
  const { initial, inherits, parse } = TABLE[name];
  let keyword = text.toLowerCase();
  if (keyword === 'unset' || keyword === 'revert') keyword = inherits ? 'inherit' : 'initial';
  const value = keyword === 'inherit' ? parent[name] : keyword === 'initial' ? initial : parse(text, style.font);
  const values: Values = style;
  if (value !== undefined) values[name] = value;
  return value !== undefined;
}
