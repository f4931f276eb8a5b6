// The Combine view's shapes as text: blocks of path data with blank lines between, each optionally led by `evenodd`.
import { addBox, emptyBox, grown } from '../src/curve/box.js';
import { type Box, formatPath, type Path, parsePath, pathBounds } from '../src/index.js';
import { svg } from './dom.js';
import { viewBoxOf } from './stage.js';

/** Data with an error keeps its valid start, so the picture follows the typing. */
export function readShapes(text: string): { paths: Path[]; problems: string[] } {
  const problems: string[] = [];
  const blocks = text.split(/\n\s*\n/).filter((block) => block.trim() !== '');
  const paths = blocks.map((block, i) => {
    const data = block.replace(/^\s*evenodd\s/, '');
    return parsePath(data, {
      fillRule: data === block ? 'nonzero' : 'evenodd',
      onError: ({ message }) => problems.push(`Shape ${i + 1}: ${message}`),
    });
  });
  return { paths, problems };
}

/** The fills of an SVG file as text, and what was left out of them. The reader is fetched on first use. */
export async function shapesOfFile(file: File): Promise<{ text: string; warnings: string[] }> {
  const { clippedFill, readSvg } = await import('../src/svg/index.js');
  const drawing = readSvg(new Uint8Array(await file.arrayBuffer()));
  const paths = drawing.shapes.filter(({ fill }) => fill).map((shape) => clippedFill(shape));
  if (paths.length === 0) throw new Error(`${file.name} has no filled shapes.`);
  const warnings = drawing.warnings.map(({ message }) => message);
  if (drawing.shapes.some(({ stroke }) => stroke)) warnings.push('Strokes are left out; only fills are combined.');
  const blocks = paths.map((path) => (path.fillRule === 'evenodd' ? 'evenodd ' : '') + formatPath(path));
  return { text: blocks.join('\n\n'), warnings };
}

/** The box around the paths, with a margin that is a share of its longer side; undefined if they have no extent. */
export function frameOf(paths: readonly Path[], margin: number): Box | undefined {
  const box = emptyBox();
  for (const path of paths) addBox(box, pathBounds(path) ?? emptyBox());
  const size = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  return size > 0 ? grown(box, margin * size) : undefined;
}

/** An SVG file of the paths. */
export function fileOf(paths: readonly Path[]): string {
  const frame = frameOf(paths, 0);
  const root = svg('svg', frame ? { viewBox: viewBoxOf(frame) } : {});
  for (const path of paths) root.append(svg('path', { d: formatPath(path) }));
  return new XMLSerializer().serializeToString(root);
}
