// Branches of the scene's tree that the region's outline does not pass through are taken or left whole. Only the shapes
// along the outline are judged one by one.
import { union } from '../../boolean/index.js';
import { grown, longerSide } from '../../curve/box.js';
import type { Loose } from '../../curve/loose.js';
import { givenTolerance, type Options, toleranceFor } from '../../curve/tolerance.js';
import type { Box, Point } from '../../curve/types.js';
import { invalid } from '../../errors.js';
import { outlineStroke } from '../../offset/outline-stroke.js';
import { allClosed } from '../../path/contour.js';
import { givenFillRule, toPath } from '../../path/input.js';
import { boundsOf } from '../../path/measure.js';
import { chainContours } from '../../path/shapes.js';
import type { TreeNode } from '../../path/tree.js';
import type { FillOptions, Path, PathInput } from '../../path/types.js';
import { hasExtent, toBox } from '../box.js';
import type { Entry } from '../entry.js';
import { hasOn, shows } from './painted.js';
import { Region, type Side } from './region.js';

export interface SelectOptions extends Options, FillOptions {
  /** Whether a shape must share a point with the region, which is the default, or lie wholly in it. */
  readonly mode?: 'touching' | 'enclosed';
}

export function selected(
  root: TreeNode<Entry>,
  input: Loose<PathInput> | Box,
  options: Loose<SelectOptions> | undefined,
): number[] {
  const region = regionFor(input, root, options);
  const mode = options?.mode ?? 'touching';
  if (mode !== 'touching' && mode !== 'enclosed') throw invalid('options.mode', '"touching" or "enclosed"', mode);
  if (!region || !hasExtent(root)) return [];

  const isSelected = (entry: Entry, side: Side | undefined): boolean => {
    if (side) return side === 'inside' && shows(entry);
    if (mode === 'touching') return hasOn('inside', region, entry);
    // Clips may leave only a point, which `shows` finds and a boolean does not.
    const isClipped = entry.paint.clips.length > 0;
    return !hasOn('outside', region, entry) && (isClipped ? hasOn('inside', region, entry) : shows(entry));
  };
  const ids: number[] = [];
  const visit = (node: TreeNode<Entry>, known: Side | undefined): void => {
    const side = known ?? region.sideOfBox(node);
    if (side === 'outside') return;
    if (!node.leaf) for (const child of node.children) visit(child, side);
    else for (const entry of node.children) if (isSelected(entry, side ?? region.sideOfBox(entry))) ids.push(entry.id);
  };
  visit(root, undefined);
  return ids.sort((a, b) => a - b);
}

/** The region, grown by a tolerance of the caller's own, or undefined if it is empty or clear of the scene. */
function regionFor(
  input: Loose<PathInput> | Box,
  scene: Box,
  options: Loose<SelectOptions> | undefined,
): Region | undefined {
  const fillRule = givenFillRule(options);
  const given = givenTolerance(options) ?? 0;
  if (typeof input !== 'string' && (typeof input !== 'object' || input === null || Array.isArray(input))) {
    throw invalid('region', 'a path, path data or a box { minX, minY, maxX, maxY }', input);
  }
  let path: Path;
  if (typeof input === 'string' || 'contours' in input) path = toPath(input, 'region', fillRule);
  else {
    const box = trimmed(toBox(input, 'region'), scene, given);
    path = { contours: chainContours(hasExtent(box) ? cornersOf(box) : [], true), fillRule };
  }
  const bounds = boundsOf(path.contours);
  if (!hasExtent(bounds)) return undefined;
  if (given <= toleranceFor(undefined, bounds)) return new Region(path);
  return new Region(union([path, outlineStroke(allClosed(path), { width: 2 * given, cap: 'round', join: 'round' })]));
}

/**
 * The part of a box that matters to the scene, so that one that is endless has corners and a fine tolerance. The new
 * sides keep well clear, as the outline of a stroke may stray a little beyond its bounds.
 */
function trimmed(box: Box, scene: Box, reach: number): Box {
  const near = grown(scene, reach + longerSide(scene) / 8 + 4 * toleranceFor(undefined, scene));
  return {
    minX: Math.max(box.minX, near.minX),
    minY: Math.max(box.minY, near.minY),
    maxX: Math.min(box.maxX, near.maxX),
    maxY: Math.min(box.maxY, near.maxY),
  };
}

function cornersOf({ minX, minY, maxX, maxY }: Box): Point[] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}
