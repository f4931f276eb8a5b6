// The Combine view's shapes from an SVG file, and its result as one.
import { addBox, emptyBox, grown } from '../../src/curve/box.js';
import { type Box, formatPath, type PathInput, pathBounds } from '../../src/index.js';
import { viewBoxOf } from '../camera.js';
import { button } from '../controls.js';
import { type Child, html, svg } from '../dom.js';
import type { Page } from '../view.js';

/** The fills of an SVG file as text, and what was left out of them. The reader is fetched on first use. */
export async function shapesOfFile(file: File): Promise<{ text: string; warnings: string[] }> {
  const { clippedFill, readSvg } = await import('../../src/svg/index.js');
  const drawing = readSvg(new Uint8Array(await file.arrayBuffer()));
  const paths = drawing.shapes.filter(({ fill }) => fill).map((shape) => clippedFill(shape));
  if (paths.length === 0) throw new Error(`${file.name} has no filled shapes.`);
  const warnings = drawing.warnings.map(({ message }) => message);
  if (drawing.shapes.some(({ stroke }) => stroke)) warnings.push('Strokes are left out; only fills are combined.');
  const blocks = paths.map((path) => (path.fillRule === 'evenodd' ? 'evenodd ' : '') + formatPath(path));
  return { text: blocks.join('\n\n'), warnings };
}

/** The box around the paths, with a margin that is a share of its longer side; undefined if they have no extent. */
export function frameOf(paths: readonly PathInput[], margin: number): Box | undefined {
  const box = emptyBox();
  for (const path of paths) addBox(box, pathBounds(path) ?? emptyBox());
  const size = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  return size > 0 ? grown(box, margin * size) : undefined;
}

/** An SVG file of the paths. */
export function fileOf(paths: readonly string[]): string {
  const frame = frameOf(paths, 0);
  const root = svg('svg', frame ? { viewBox: viewBoxOf(frame) } : {});
  for (const d of paths) root.append(svg('path', { d }));
  return new XMLSerializer().serializeToString(root);
}

export function filePicker(page: Page, open: (file: File) => Promise<void>): Child[] {
  const input = html('input', { type: 'file', accept: '.svg,image/svg+xml', hidden: '' });
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    if (file) page.attempt(() => open(file));
    input.value = '';
  });
  return [input, button('Open an SVG file', () => input.click())];
}

export function download(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'image/svg+xml' }));
  html('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
