// Two variable fonts. Between their masters the glyphs keep their overlaps, and have fractional coordinates.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

// The package has no types.
const woff2: { decompress(file: Uint8Array): Promise<Uint8Array> } = createRequire(import.meta.url)('wawoff2');

export const FONTS = { Inter: 'inter', 'Source Serif 4': 'source-serif-4' };

export const WEIGHT = 650;

/** The path data of every Latin glyph that draws something. */
export async function glyphsOf(family: string): Promise<string[]> {
  const file = import.meta.resolve(`@fontsource-variable/${family}/files/${family}-latin-wght-normal.woff2`);
  // fontkit reads WOFF2, but can only vary a plain font.
  const plain = Buffer.from(await woff2.decompress(readFileSync(new URL(file))));
  const font = (create(plain) as Font).getVariation({ wght: WEIGHT });
  return Array.from({ length: font.numGlyphs }, (_, id) => font.getGlyph(id).path.toSVG()).filter((d) => d !== '');
}
