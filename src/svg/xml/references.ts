import { CurveClipError, describe } from '../../errors.js';
import { exceeded, MAX_DEPTH, MAX_ELEMENTS } from '../limits.js';
import { placeOf } from '../warnings.js';
import type { Element, SvgDocument } from './document.js';

/** Elements whose children are drawn where they stand. */
export const CONTAINERS = ['svg', 'g', 'a', 'switch'];

export function hrefOf({ attributes }: Element): string | undefined {
  // The XLink namespace may have any prefix.
  const name = 'href' in attributes ? 'href' : Object.keys(attributes).find((key) => key.endsWith(':href'));
  return name && attributes[name]?.trim();
}

/** The element that an address inside the file names. */
export function lookUp(address: string, { ids }: SvgDocument): Element | undefined {
  if (!address.startsWith('#')) return undefined;
  try {
    return ids.get(address.slice(1)) ?? ids.get(decodeURIComponent(address.slice(1)));
  } catch {
    // The address has a `%` that is not an escape, and no id is spelt that way.
    return undefined;
  }
}

/** Why `lookUp` found nothing. */
export function whyMissing(address: string): string {
  const cause = address.startsWith('#') ? 'names no element' : 'is outside the file, and is not loaded';
  return `${describe(address)} ${cause}`;
}

/**
 * Gives a check that refuses an element whose `use` references form a cycle, or copy too much. The copies are counted
 * without being made, so all checks together take time in proportion to the file.
 */
export function expansionCheck(document: SvgDocument): (element: Element) => void {
  const counts = new Map<Element, number>();
  const entered = new Set<Element>();

  function copied(use: Element, depth: number): number {
    const address = hrefOf(use) ?? '';
    const target = lookUp(address, document);
    if (!target) return 0;
    if (entered.has(use)) {
      const message = `${placeOf(use)}: the reference to ${describe(address)} is cyclic: it leads back to this element`;
      throw new CurveClipError('invalid-svg', message);
    }
    entered.add(use);
    const total = counts.get(target) ?? count(target, depth, target.name === 'symbol');
    entered.delete(use);
    counts.set(target, total);
    return total;
  }

  function count(element: Element, depth: number, opened = false): number {
    if (depth > MAX_DEPTH) throw exceeded(placeOf(element), MAX_DEPTH, 'levels of nesting');
    let total = 1;
    if (element.name === 'use') total += copied(element, depth + 1);
    else if (opened || CONTAINERS.includes(element.name)) {
      for (const child of element.children) total += count(child, depth + 1);
    }
    if (total > MAX_ELEMENTS) throw exceeded(placeOf(element), MAX_ELEMENTS, 'elements, counting copies made by use');
    return total;
  }

  return (element) => void (document.hasCopies && count(element, 1, true));
}
