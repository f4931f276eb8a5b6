import { Scene } from '../../scene/index.js';
import type { Job, Result } from '../command.js';
import { printable } from '../log.js';
import { colorAt, type Figure, MARK_COLORS } from '../output/picture.js';

export function runHit({ inputs: [input], point = [0, 0], settings: { tolerance } }: Job): Result {
  const { shapes } = input;
  const found = new Scene(shapes).hitTest(point, { tolerance });
  const figure = (i: number, look: Figure['look'], color: string): Figure => ({
    path: shapes[i].path,
    look,
    color,
    title: shapes[i].name,
  });
  return {
    isGeometry: false,
    lines: () => found.map((i) => printable(shapes[i].name)),
    json: () =>
      found.map((i) => {
        const { index, id = null, element, line, groups } = shapes[i];
        return { shape: index, id, element, line, groups };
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
