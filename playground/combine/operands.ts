import { samePoint } from '../../src/curve/point.js';
import { type Path, type Point, parsePath, Scene, transformPath } from '../../src/index.js';

const UNMOVED: Point = [0, 0];

/** The shapes in a text: blocks of path data with blank lines between, each optionally led by `evenodd`. */
export class Operands {
  readonly problems: string[] = [];
  readonly unmoved: readonly Path[];
  private readonly scene: Scene;
  private readonly moved: Path[];
  private offsets: readonly Point[] = [];

  /** Data with an error keeps its valid start, so the picture follows the typing. */
  constructor(text: string) {
    const blocks = text.split(/\n\s*\n/).filter((block) => block.trim() !== '');
    this.unmoved = blocks.map((block, i) => {
      const data = block.replace(/^\s*evenodd\s/, '');
      return parsePath(data, {
        fillRule: data === block ? 'nonzero' : 'evenodd',
        onError: ({ message }) => this.problems.push(`Shape ${i + 1}: ${message}`),
      });
    });
    this.moved = [...this.unmoved];
    this.scene = new Scene(this.moved);
  }

  pathsAt(offsets: readonly Point[]): readonly Path[] {
    this.moveTo(offsets);
    return this.moved;
  }

  sceneAt(offsets: readonly Point[]): Scene {
    this.moveTo(offsets);
    return this.scene;
  }

  private moveTo(offsets: readonly Point[]): void {
    for (const [i, path] of this.unmoved.entries()) {
      const offset = offsets[i] ?? UNMOVED;
      if (samePoint(offset, this.offsets[i] ?? UNMOVED)) continue;
      this.moved[i] = transformPath(path, [1, 0, 0, 1, ...offset]);
      this.scene.update(i, this.moved[i]);
    }
    this.offsets = offsets;
  }
}
