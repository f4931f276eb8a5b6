// Pieces as elements, in the groups and layers of their shapes, with no id given twice.
import { type FormatOptions, formatPath } from '../../path/format.js';
import type { SvgGroup } from '../../svg/types.js';
import { FADE } from '../input/opacity.js';
import type { InputShape } from '../input/types.js';
import { element, startTag } from './markup.js';
import { paintOf } from './paint.js';
import type { Piece } from './pieces.js';

export const INKSCAPE = 'http://www.inkscape.org/namespaces/inkscape';

/** The group and those around it, outermost first. */
export function chainOf(group: SvgGroup | undefined): SvgGroup[] {
  const chain: SvgGroup[] = [];
  for (let link = group; link; link = link.parent) chain.push(link);
  return chain.reverse();
}

export function usesInkscape(pieces: readonly Piece[]): boolean {
  const isNamed = ({ label, layer }: SvgGroup) => layer || label !== undefined;
  return pieces.some(({ shape }) => shape.label !== undefined || chainOf(shape.group).some(isNamed));
}

/** The id of the root that the pieces come from, which is where Illustrator names a file's only layer. */
export function rootIdOf(pieces: readonly Piece[]): string | undefined {
  const shape = pieces.find((piece) => !piece.shape.isPathData)?.shape;
  const id = shape?.groups[0];
  const isTaken = ({ shape }: Piece) => shape.id === id || chainOf(shape.group).some((group) => group.id === id);
  return pieces.some(isTaken) ? undefined : id;
}

export function* pieceLines(pieces: readonly Piece[], pen: number, format: FormatOptions): Generator<string> {
  const chains = writtenChains(pieces);
  const unique = idMaker([{ id: rootIdOf(pieces) }, ...pieces.map(({ shape }) => shape), ...new Set(chains.flat())]);
  const filled = new Set<InputShape>(pieces.filter(({ fill }) => fill === 'fill').map(({ shape }) => shape));
  const open: SvgGroup[] = [];
  const indented = (line: string) => '  '.repeat(open.length + 1) + line;
  function* closeAllBut(chain: readonly SvgGroup[]): Generator<string> {
    while (open.length > 0 && open.at(-1) !== chain[open.length - 1]) {
      open.pop();
      yield indented('</g>');
    }
  }

  for (const [i, piece] of pieces.entries()) {
    yield* closeAllBut(chains[i]);
    for (const group of chains[i].slice(open.length)) {
      const { id, label, layer, opacity } = group;
      const names = { id: unique(id), 'inkscape:groupmode': layer ? 'layer' : undefined, 'inkscape:label': label };
      yield indented(startTag('g', { ...names, opacity: opacity === 1 ? undefined : opacity }));
      open.push(group);
    }
    const { path, shape, fill } = piece;
    const isSecond = shape.id !== undefined && fill !== 'fill' && filled.has(shape);
    const id = isSecond ? unique(`${shape.id}-stroke`, true) : unique(shape.id);
    const paint = paintOf(
      piece,
      pen,
      open.reduce((product, { opacity }) => product * opacity, 1),
    );
    yield indented(element('path', { id, 'inkscape:label': shape.label, d: formatPath(path, format), ...paint }));
  }
  yield* closeAllBut([]);
}

/** The groups around each piece. A `use` or a fade of a single piece is that piece, which has its id and opacity. */
function writtenChains(pieces: readonly Piece[]): SvgGroup[][] {
  const chains = pieces.map(({ shape }) => chainOf(shape.group));
  const sizes = new Map<SvgGroup, number>();
  for (const chain of chains) for (const group of chain) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  return chains.map((chain) =>
    chain.filter((group) => !['use', FADE].includes(group.element) || sizes.get(group) !== 1),
  );
}

/** The first to ask for an id of the file gets it. Later ones get it with a number, and never take another's own. */
function idMaker(owners: readonly { id?: string }[]): (id: string | undefined, isNew?: boolean) => string | undefined {
  const own = new Set(owners.map(({ id }) => id));
  const given = new Set<string>();
  const numbers = new Map<string, number>();
  return (id, isNew = false) => {
    if (id === undefined) return undefined;
    let free = id;
    while (given.has(free) || ((isNew || free !== id) && own.has(free))) {
      numbers.set(id, (numbers.get(id) ?? 1) + 1);
      free = `${id}-${numbers.get(id)}`;
    }
    given.add(free);
    return free;
  };
}
