// An `opacity` fades all that its element draws as one picture, in which parts still hide each other. A group keeps that
// so when the command parts them, and the root and the shapes with two paints are given one.
import type { WrittenFile } from '../../svg/read.js';
import type { SvgGroup, SvgShape } from '../../svg/types.js';
import { remembering } from './remembering.js';

/** The `element` of such a group, which the file does not have. */
export const FADE = 'fade';

export function withFades(shapes: readonly SvgShape[], written: WrittenFile): SvgShape[] {
  const fade = (opacity: number, parent?: SvgGroup) =>
    opacity < 1 ? { element: FADE, layer: false, opacity, parent } : parent;
  const root = fade(written.opacity);
  const underRoot: (group: SvgGroup | undefined) => SvgGroup | undefined = remembering((group) =>
    group ? { ...group, parent: underRoot(group.parent) } : root,
  );
  return shapes.map((shape, i) => {
    const own = shape.appearance?.fill && shape.appearance.stroke ? written.shapes[i].opacity : 1;
    const group = fade(own, root ? underRoot(shape.group) : shape.group);
    return group === shape.group ? shape : { ...shape, group };
  });
}
