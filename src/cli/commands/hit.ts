import { Scene } from '../../scene/index.js';
import type { Job, Result } from '../command.js';
import { printable } from '../log.js';
import { colorAt, type Overlay, PIN_COLORS } from '../output/picture.js';

export function runHit({ inputs: [input], point = [0, 0], settings: { tolerance } }: Job): Result {
  const { shapes } = input;
  const found = new Scene(shapes).hitTest(point, { tolerance });
  const overlay = (i: number, look: Overlay['look'], color: string): Overlay => ({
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
      overlays: [
        ...found.map((i) => overlay(i, 'band', PIN_COLORS.overlap)),
        ...shapes.map((_, i) => overlay(i, 'line', colorAt(i))),
      ],
      pins: [{ point, kind: 'point', title: point.join(', ') }],
    }),
  };
}
