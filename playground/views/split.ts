import { chordBounds, curveBounds, curveLength, pointAt, splitCurve } from '../../src/index.js';
import { casteljauTriangle } from '../../src/subdivision/index.js';
import { chooser, coordinates, facts, figure, slider } from '../controls.js';
import { Polygon } from '../polygon.js';
import { type Page, pairs, type View } from '../view.js';

const T = { min: 0, max: 1 };
const BOXES = ['none', 'normal', 'along the chord'] as const;

export function splitView(page: Page): View {
  const polygon = new Polygon(page, 'points', pairs(70, 400, 150, 60, 470, 90, 570, 340));
  const t = page.settings.number('t', 0.4, T);
  const box = page.settings.choice('box', BOXES);
  return {
    hint: 'Drag the control points or the curve. Double-click to add or remove a point.',
    controls: [
      slider('Split at t', t, T, 0.001),
      chooser('Bounding box', box, BOXES),
      polygon.buttons('Control points'),
    ],
    grab: (at, reach) => polygon.grab(at, reach) ?? polygon.grabCurve(at, reach),
    doubleClick: (at, reach) => polygon.toggle(at, reach),
    draw(stage) {
      const curve = polygon.points;
      const [left, right] = splitCurve(curve, t.get());
      const point = pointAt(curve, t.get());
      if (box.get() === 'normal') stage.box('bounds', curveBounds(curve));
      if (box.get() === 'along the chord') stage.lines('bounds', chordBounds(curve), true);
      stage.lines('hull', curve);
      for (const row of casteljauTriangle(curve, t.get()).slice(1, -1)) {
        stage.lines('construction', row);
        for (const corner of row) stage.dot('node', corner, 2.5);
      }
      for (const [colour, half] of Object.entries({ first: left, second: right })) {
        stage.curve(`curve ${colour}`, half);
        for (const corner of half) stage.dot(`node ${colour}`, corner, 4);
      }
      stage.dot('mark', point, 6);
      polygon.drawHandles(stage, 'plain');
      return [
        facts([
          ['Degree', String(curve.length - 1)],
          ['Point at t', coordinates(point)],
          ['Length before', figure(curveLength(left))],
          ['Length after', figure(curveLength(right))],
        ]),
      ];
    },
  };
}
