import { Scene } from '../scene/index.js';
import type { Job, Result } from './command.js';
import { labelOf } from './input.js';
import { printable } from './log.js';
import { colorAt, type Figure, MARK_COLORS } from './picture.js';

export function runHit({ inputs: [input], point = [0, 0], settings: { tolerance } }: Job): Result {
  const { shapes } = input;
  const found = new Scene(shapes).hitTest(point, { tolerance });
  const figure = (i: number, look: Figure['look'], color: string): Figure => ({
    path: shapes[i].path,
    look,
    color,
    title: labelOf(input, i),
  });
  return {
    isGeometry: false,
    lines: () => found.map((i) => printable(labelOf(input, i))),
    json: () =>
      found.map((shape) => {
        const { id = null, element, line, groups } = shapes[shape];
        return { shape, id, element, line, groups };
      }),
    picture: () => ({
      figures: [
        ...found.map((i) => figure(i, 'band', MARK_COLORS.overlap)),
        ...shapes.map((_, i) => figure(i, 'line', colorAt(i))),
      ],
      marks: [{ point, kind: 'point', title: point.join(', ') }],
    }),
  };
}
