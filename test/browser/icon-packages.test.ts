import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { area, union } from '../../src/index.js';
import { clippedFill, readSvg } from '../../src/svg/index.js';

/** What is wrong with the file's reading or its union, if anything. */
function faultOf(source: Uint8Array): string | undefined {
  const { shapes, warnings } = readSvg(source);
  if (warnings.length > 0) return warnings[0].message;
  if (shapes.length === 0) return 'no shapes';
  // Unfilled outlines are operands too, or a set of line icons would test nothing.
  const fills = shapes.map((shape) => clippedFill(shape));
  const whole = area(union(fills));
  const parts = fills.map((fill) => area(union([fill])));
  const sum = parts.reduce((a, b) => a + b);
  // The icons are at most 36 units wide, so this is far above what the tolerance can add or take away.
  const slack = 1e-6;
  return whole >= Math.max(...parts) - slack && whole <= sum + slack ? undefined : `area ${whole} from parts ${parts}`;
}

test.each(['lucide-static/icons', '@twemoji/svg'])('every file of %s loads and has a union', (name) => {
  const folder = new URL(`../../node_modules/${name}/`, import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith('.svg'));
  const faults = files.flatMap((file) => {
    try {
      const fault = faultOf(readFileSync(new URL(file, folder)));
      return fault ? [`${file}: ${fault}`] : [];
    } catch (error) {
      return [`${file}: ${error}`];
    }
  });
  expect(files.length).toBeGreaterThan(1000);
  expect(faults).toEqual([]);
});

test('the sprite sheet of lucide-static gives the same shapes as its single files', () => {
  const read = (file: string, id?: string) =>
    readSvg(readFileSync(new URL(`../../node_modules/lucide-static/${file}`, import.meta.url)), { id }).shapes;
  expect(read('sprite.svg', 'anchor').map(({ path }) => path)).toEqual(
    read('icons/anchor.svg').map(({ path }) => path),
  );
});
