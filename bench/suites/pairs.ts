// Unions of two icons. Every round gets freshly parsed paths, so no cache helps.
import { over, reportRace } from '../compare.js';
import { type Entrant, race } from '../harness.js';
import { iconSets, pairsOf } from '../inputs/icons.js';
import { type Library, nativeSkia, ours, paperJs, wasmSkia } from '../peers/unions.js';

for (const { name, icons } of iconSets()) {
  const pairs = pairsOf(icons, 200);
  const parsed = <P>({ read, unite, finish }: Library<P>) =>
    over(
      pairs,
      (pair) => pair.map(read),
      ([a, b]) => finish(unite(a, b)),
    );
  const asText = <P>({ read, unite, write, finish }: Library<P>) =>
    over(
      pairs,
      (pair) => pair,
      ([a, b]) => {
        const result = unite(read(a), read(b));
        write(result);
        return finish(result);
      },
    );
  reportRace(`Unions of 200 pairs of ${name} icons`, 'results', race(inEach(parsed), 7, 5), {
    peer: 'native Skia',
    times: 1.2,
  });
  reportRace('The same from string to string', 'results', race(inEach(asText), 3, 1));
}

function inEach(entrant: <P>(library: Library<P>) => Entrant) {
  return {
    curveclip: entrant(ours),
    'native Skia': entrant(nativeSkia),
    'WebAssembly Skia': entrant(wasmSkia),
    'paper.js': entrant(paperJs),
  };
}
