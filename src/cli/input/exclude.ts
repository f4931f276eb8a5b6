// `--exclude`: leaving shapes out by name or by colour.
import { describe } from '../../errors.js';
import type { Log } from '../log.js';
import { type Input, type InputShape, mainRoleOf } from './types.js';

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
  for (const word of words) {
    const color = parseColor(word)?.hex;
    // `tan` may be an id, and `#plate` can only be one, but `#bed` is a colour.
    const names = color && word.startsWith('#') ? [] : [word, word.replace(/^#/, '')];
    const found = all.filter((shape) => names.some((name) => isCalled(shape, name)));
    for (const shape of found) named.add(shape);
    if (found.length > 0) continue;
    const isUsed = all.some(({ appearance: { fill, stroke } }) => fill?.color === color || stroke?.color === color);
    if (color && isUsed) colors.add(color);
    else log.warn(`--exclude ${describe(word)}: no shape or group has that id or name, and no shape that colour`);
  }
  const remainder = (shape: InputShape): InputShape[] => {
    const { appearance } = shape;
    if (named.has(shape) || colors.has(appearance[mainRoleOf(shape)]?.color)) return [];
    if (!colors.has(appearance.stroke?.color)) return [shape];
    return [{ ...shape, stroke: undefined, appearance: { ...appearance, stroke: undefined } }];
  };
  return inputs.map((input) => (input.drawing ? { ...input, shapes: input.shapes.flatMap(remainder) } : input));
}

function isCalled(shape: InputShape, name: string): boolean {
  for (let group = shape.group; group; group = group.parent) if (group.id === name || group.label === name) return true;
  return shape.name === name || shape.label === name || shape.groups.includes(name);
}
