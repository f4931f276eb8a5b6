// Overlap removal, glyph by glyph, as a font is prepared for export.
import { union } from 'curveclip';
import { over, reportRace } from '../compare.js';
import { race } from '../harness.js';
import { FONTS, glyphsOf, WEIGHT } from '../inputs/glyphs.js';
import { nativeSkia, ours } from '../peers/unions.js';

for (const [name, family] of Object.entries(FONTS)) {
  const glyphs = await glyphsOf(family);
  const entrants = {
    curveclip: over(glyphs, ours.read, (glyph) => ours.finish(union([glyph]))),
    'native Skia': over(glyphs, nativeSkia.read, (glyph) => nativeSkia.finish(glyph.simplify())),
  };
  reportRace(
    `Overlap removal in ${glyphs.length} glyphs of ${name} at weight ${WEIGHT}`,
    'results',
    race(entrants, 15, 10),
    {
      peer: 'native Skia',
      times: 1.5,
    },
  );
}
