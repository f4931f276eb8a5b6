import { type Box, type Hit, intersectCurves, subcurve } from '../../src/index.js';
import { survivingBoxes } from '../../src/intersect/trace.js';
import { viewBoxOf } from '../camera.js';
import { button, coordinates, facts, group, slider, toleranceSlider } from '../controls.js';
import { type Child, html } from '../dom.js';
import { Polygon } from '../polygon.js';
import { type Page, pairs, type View } from '../view.js';

const DEPTH = { min: 0, max: 12 };

const EXAMPLES = {
  Crossings: [pairs(120, 450, 625, 20, 15, 20, 520, 450), pairs(50, 400, 570, 330, 250, 20, 70, 380, 520, 390)],
  Touch: [pairs(80, 400, 320, 80, 560, 400), pairs(140, 60, 240, 300, 400, 300, 500, 60)],
  // The parts of one parabola on [0, 3/4] and [1/4, 1].
  Overlap: [pairs(64, 456, 256, 24, 448, 240), pairs(192, 240, 384, 24, 576, 456)],
};

export function intersectView(page: Page): View {
  const a = new Polygon(page, 'a', EXAMPLES.Crossings[0]);
  const b = new Polygon(page, 'b', EXAMPLES.Crossings[1]);
  const depth = page.settings.number('depth', 4, DEPTH, true);
  const tolerance = page.settings.tolerance();
  const examples = Object.entries(EXAMPLES).map(([name, curves]) =>
    button(name, () => {
      a.replace(curves[0]);
      b.replace(curves[1]);
    }),
  );
  return {
    hint: 'Drag the control points or the curves. Boxes mark pieces that may meet; they stop shrinking once solved.',
    controls: [
      slider('Depth', depth, DEPTH, 1),
      toleranceSlider(tolerance),
      group('Examples', ...examples),
      a.buttons('Blue curve'),
      b.buttons('Orange curve'),
    ],
    grab: (at, reach) => b.grab(at, reach) ?? a.grab(at, reach) ?? b.grabCurve(at, reach) ?? a.grabCurve(at, reach),
    draw(stage) {
      const curves = Object.entries({ first: a, second: b });
      const survivors = survivingBoxes(a.points, b.points, depth.get());
      for (const [side, [colour, { points }]] of curves.entries()) {
        for (const box of distinct(survivors.map((pair) => pair[side]))) stage.box(`piece ${colour}`, box);
        stage.lines(`hull ${colour}`, points);
      }
      for (const [colour, { points }] of curves) stage.curve(`curve ${colour}`, points);
      for (const [colour, polygon] of curves) polygon.drawHandles(stage, colour);
      const hits = intersectCurves(a.points, b.points, { tolerance: tolerance.get() });
      for (const hit of hits) {
        if (hit.kind === 'overlap') stage.curve('hit overlap', subcurve(a.points, hit.t1, hit.end.t1));
        else stage.dot(`hit ${hit.kind}`, hit.point, hit.kind === 'cross' ? 6 : 9);
      }
      return [facts([['Box pairs', String(survivors.length)], ['Hits', String(hits.length)], ...hits.map(hitRow)])];
    },
  };
}

/** One piece can be in many pairs. */
function distinct(boxes: Box[]): Iterable<Box> {
  return new Map(boxes.map((box) => [viewBoxOf(box), box])).values();
}

function hitRow(hit: Hit): [Child, Child] {
  const places = hit.kind === 'overlap' ? [hit, hit.end] : [hit];
  const where = places.map(({ point }) => coordinates(point)).join(' to ');
  const when = places.map(({ t1, t2 }) => `${t1.toFixed(3)}, ${t2.toFixed(3)}`).join(' to ');
  return [
    html('span', { class: `kind ${hit.kind}` }, hit.kind),
    html('span', {}, where, html('small', {}, `t ${when}`)),
  ];
}
