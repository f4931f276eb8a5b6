// One union of many icons. Skia unites two paths at a time, and is quickest in a balanced tree.
import { formatPath, union } from 'curveclip';
import { overAll, reportRace } from '../compare.js';
import { race } from '../harness.js';
import { iconSets, scattered } from '../inputs/icons.js';
import { type Library, nativeSkia, ours, wasmSkia } from '../peers/unions.js';

for (const set of iconSets()) {
  const icons = scattered(set, 500).map((path) => formatPath(path));
  const inTree = <P>({ read, unite, finish }: Library<P>) => {
    const tree = (paths: P[]): P =>
      paths.length === 1
        ? paths[0]
        : unite(tree(paths.slice(0, paths.length >> 1)), tree(paths.slice(paths.length >> 1)));
    return overAll(icons, read, (paths) => finish(tree(paths)));
  };
  const entrants = {
    curveclip: overAll(icons, ours.read, (paths) => ours.finish(union(paths))),
    'native Skia': inTree(nativeSkia),
    'WebAssembly Skia': inTree(wasmSkia),
  };
  reportRace(`One union of 500 rotated ${set.name} icons`, 'result', race(entrants, 5, 3), {
    peer: 'native Skia',
    times: 4,
  });
}
