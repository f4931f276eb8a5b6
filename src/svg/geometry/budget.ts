import type { Contour } from '../../path/types.js';
import { exceeded, MAX_ATTRIBUTE_TEXT, MAX_ELEMENTS, MAX_SEGMENTS } from '../limits.js';
import { placeOf } from '../warnings.js';
import type { Element } from '../xml/document.js';

/** Counts what is drawn, every copy included, and refuses the file once that passes a limit. */
export class Budget {
  #elements = 0;
  #characters = 0;
  #segments = 0;

  spendOn(element: Element): void {
    if (++this.#elements > MAX_ELEMENTS) throw exceeded(placeOf(element), MAX_ELEMENTS, 'elements, counting copies');
  }

  /** For a copy, whose attributes are read anew. */
  spendOnAttributes(element: Element): void {
    for (const name in element.attributes) {
      // These two are read once, and count as segments.
      if (name !== 'd' && name !== 'points') this.#characters += name.length + (element.attributes[name]?.length ?? 0);
    }
    if (this.#characters > MAX_ATTRIBUTE_TEXT) {
      throw exceeded(placeOf(element), MAX_ATTRIBUTE_TEXT, 'characters of attributes in copies');
    }
  }

  spendOnContours(element: Element, contours: readonly Contour[]): void {
    for (let i = 0; i < contours.length; i++) this.#segments += contours[i].segments.length;
    if (this.#segments > MAX_SEGMENTS) throw exceeded(placeOf(element), MAX_SEGMENTS, 'segments, counting copies');
  }
}
