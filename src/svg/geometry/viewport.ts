import type { Box, Matrix } from '../../curve/types.js';
import { parseNumbers, type Size } from '../css/lengths.js';
import type { Attributes } from './attributes.js';

interface Alignment {
  /** The share of the spare room that goes before the content. */
  readonly alignX: number;
  readonly alignY: number;
  /** Picks one scale from those that would fill each axis; without it each axis keeps its own. */
  readonly choose?: (x: number, y: number) => number;
}

const CENTRED: Alignment = { alignX: 0.5, alignY: 0.5, choose: Math.min };

export function sizeOf(box: Box): Size {
  return { width: box.maxX - box.minX, height: box.maxY - box.minY };
}

export function boxAt(x: number, y: number, { width, height }: Size): Box {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function readViewBox(attributes: Attributes): Box | undefined {
  return attributes.read('viewBox', (text) => {
    const { numbers, complete } = parseNumbers(text);
    const [x, y, width, height] = numbers;
    return complete && numbers.length === 4 && width >= 0 && height >= 0 ? boxAt(x, y, { width, height }) : undefined;
  });
}

/** The room that a nested `svg` or a `symbol` takes up in `outer`. The size of a `use` of it comes first. */
export function portSize(attributes: Attributes, outer: Size, use?: Attributes): Size {
  const side = (name: keyof Size) =>
    use?.extent(name, outer[name]) ?? attributes.extent(name, outer[name]) ?? outer[name];
  return { width: side('width'), height: side('height') };
}

/** The map that puts a view box of some area into `port`, as the element's `preserveAspectRatio` says. */
export function viewBoxMatrix(attributes: Attributes, viewBox: Box, port: Box): Matrix {
  const { alignX, alignY, choose } = attributes.read('preserveAspectRatio', parseFit) ?? CENTRED;
  const [content, room] = [sizeOf(viewBox), sizeOf(port)];
  const [fillX, fillY] = [room.width / content.width, room.height / content.height];
  const scaleX = choose?.(fillX, fillY) ?? fillX;
  const scaleY = choose?.(fillX, fillY) ?? fillY;
  const x = port.minX + alignX * (room.width - scaleX * content.width) - scaleX * viewBox.minX;
  const y = port.minY + alignY * (room.height - scaleY * content.height) - scaleY * viewBox.minY;
  return [scaleX, 0, 0, scaleY, x, y];
}

function parseFit(text: string): Alignment | undefined {
  const match = /^(?:defer\s+)?(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?$/.exec(text.trim());
  if (!match) return undefined;
  const [, x, y, mode] = match;
  if (!x) return { alignX: 0, alignY: 0 };
  const share = (word: string) => ['Min', 'Mid', 'Max'].indexOf(word) / 2;
  return { alignX: share(x), alignY: share(y), choose: mode === 'slice' ? Math.max : Math.min };
}
