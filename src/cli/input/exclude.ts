// `--exclude`: leaving shapes out by name or by colour.
import { describe } from '../../errors.js';
import type { Log } from '../log.js';
import { mainRoleOf } from './roles.js';
import type { Input, InputShape } from './types.js';

export async function excluding(
  inputs: readonly Input[],
  words: readonly string[],
  log: Log,
): Promise<readonly Input[]> {
  if (words.length === 0) return inputs;
  const { parseColor } = await import('../../svg/css/color.js');
  const all = inputs.flatMap(({ shapes, drawing }) => (drawing ? shapes : []));
  const named = new Set<InputShape>();
  const colors = new Set<string | undefined>();
  const takeNamed = (word: string) => {
    const found = all.filter((shape) => isCalled(shape, word) || isCalled(shape, word.replace(/^#/, '')));
    for (const shape of found) named.add(shape);
    return found.length > 0;
  };
  const takeColor = (word: string) => {
    // A shell takes a bare `#` for the start of a comment, so it may be left off.
    const color = (parseColor(word) ?? parseColor(`#${word}`))?.hex;
    const isUsed = all.some(({ appearance: { fill, stroke } }) => fill?.color === color || stroke?.color === color);
    if (color && isUsed) colors.add(color);
    return color && isUsed;
  };
  const take = (word: string): void => {
    // `tan` is first of all an id, and `#bed` a colour.
    if ((word.startsWith('#') && takeColor(word)) || takeNamed(word) || takeColor(word)) return;
    const items = word.match(/(?:\([^()]*\)|[^,])+/g) ?? [];
    if (items.length > 1) for (const item of items) take(item.trim());
    else log.warn(`--exclude ${describe(word)}: no shape or group has that id or name, and no shape that colour`);
  };
  for (const word of words) take(word);
  const remainder = (shape: InputShape): InputShape[] => {
    const { appearance } = shape;
    if (named.has(shape) || colors.has(appearance[mainRoleOf(shape)]?.color)) return [];
    if (!colors.has(appearance.stroke?.color)) return [shape];
    const paint = { ...shape.paint, stroke: 'none' };
    return [{ ...shape, stroke: undefined, paint, appearance: { ...appearance, stroke: undefined } }];
  };
  return inputs.map((input) => (input.drawing ? { ...input, shapes: input.shapes.flatMap(remainder) } : input));
}

function isCalled(shape: InputShape, name: string): boolean {
  for (let group = shape.group; group; group = group.parent) if (group.id === name || group.label === name) return true;
  return shape.name === name || shape.label === name || shape.groups.includes(name);
}
