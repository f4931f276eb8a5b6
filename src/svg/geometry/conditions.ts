// Which elements are drawn at all.

import type { Warnings } from '../warnings.js';
import type { Element } from '../xml/document.js';
import { CONTAINERS } from '../xml/references.js';
import { OUTLINERS } from './outline.js';

const LANGUAGE = 'en';
const BROWSER_EXTENSIONS = ['http://www.w3.org/1999/xhtml', 'http://www.w3.org/1998/Math/MathML'];

/** Drawn by a browser, but with no geometry here. */
const WITHOUT_GEOMETRY = ['text', 'image', 'foreignObject'];

/** They change the drawing after it is loaded. */
const DYNAMIC = ['animate', 'animateColor', 'animateMotion', 'animateTransform', 'set', 'script'];

/** Never drawn where they stand. Those that matter are warned of where they are used. */
const DEFINITIONS = new Set(
  `clipPath color-profile cursor defs desc filter font font-face linearGradient marker mask metadata pattern
  radialGradient solidColor style symbol title view`.split(/\s+/),
);

export function isDefinition(element: Element): boolean {
  return element.foreign || DEFINITIONS.has(element.name);
}

/** Whether the element's conditional attributes hold in a browser set to English. */
export function meetsConditions({ attributes: { requiredExtensions, systemLanguage } }: Element): boolean {
  if (requiredExtensions === undefined && systemLanguage === undefined) return true;
  const extensions = requiredExtensions?.trim().split(/\s+/) ?? [];
  const languages = systemLanguage?.split(',') ?? [LANGUAGE];
  return (
    extensions.every((extension) => BROWSER_EXTENSIONS.includes(extension)) &&
    languages.some((language) => language.trim().toLowerCase().split('-')[0] === LANGUAGE)
  );
}

/** The children that may be drawn: of a `switch`, only the first that can be. */
export function candidatesOf(element: Element): readonly Element[] {
  if (element.name !== 'switch') return element.children;
  const chosen = element.children.find(
    (child) =>
      !child.foreign && (hasGeometry(child) || WITHOUT_GEOMETRY.includes(child.name)) && meetsConditions(child),
  );
  return chosen ? [chosen] : [];
}

export function hasGeometry({ name }: Element): boolean {
  return OUTLINERS.has(name) || CONTAINERS.includes(name) || name === 'use';
}

/** Warns of an element that is neither a definition nor has geometry. */
export function leaveOut(element: Element, warnings: Warnings): void {
  const isDrawn = WITHOUT_GEOMETRY.includes(element.name) || DYNAMIC.includes(element.name);
  if (isDrawn) warnings.omit(element, whyLeftOut(element));
  else warnings.add(element, whyLeftOut(element));
}

function whyLeftOut({ name }: Element): string {
  if (name === 'text') return 'text has no geometry here and is left out; convert it to paths';
  if (WITHOUT_GEOMETRY.includes(name)) return 'it has no geometry here and is left out';
  return DYNAMIC.includes(name) ? 'it is not run' : 'the element is unknown or misplaced, and is left out';
}
