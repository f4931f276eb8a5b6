import { pathLength } from '../../src/index.js';
import { chaikin, chaikinLimit } from '../../src/subdivision/index.js';
import { chooser, facts, figure, slider } from '../controls.js';
import { Polygon } from '../polygon.js';
import { type Page, pairs, type View } from '../view.js';

const STEPS = { min: 0, max: 7 };
const ENDS = ['closed', 'open'] as const;
const LIMIT = ['shown', 'hidden'] as const;

/** With more corners than this, dots would hide the polygon. */
const MAX_DOTS = 130;

export function chaikinView(page: Page): View {
  const polygon = new Polygon(page, 'points', pairs(60, 400, 110, 60, 310, 250, 480, 40, 590, 330, 380, 440));
  const steps = page.settings.number('steps', 1, STEPS, true);
  const ends = page.settings.choice('ends', ENDS);
  const limit = page.settings.choice('limit', LIMIT);
  return {
    hint: 'Each step cuts every edge at ¼ and ¾. Drag the corners; double-click to add or remove one.',
    controls: [
      slider('Steps', steps, STEPS, 1),
      chooser('Polygon', ends, ENDS),
      chooser('Limit curve', limit, LIMIT),
      polygon.buttons('Corners'),
    ],
    grab: (at, reach) => polygon.grab(at, reach),
    doubleClick: (at, reach) => polygon.toggle(at, reach),
    draw(stage) {
      const closed = ends.get() === 'closed';
      const cut = chaikin(polygon.points, { steps: steps.get(), closed });
      const spline = chaikinLimit(polygon.points, { closed });
      stage.lines('hull', polygon.points, closed);
      if (limit.get() === 'shown') stage.path(`limit first${closed ? ' tinted' : ''}`, spline);
      stage.lines('cut second', cut, closed);
      if (cut.length <= MAX_DOTS) for (const corner of cut) stage.dot('node second', corner, 3.5);
      polygon.drawHandles(stage, 'plain');
      return [
        facts([
          ['Corners', String(cut.length)],
          ['Polygon’s length', figure(pathLength(`M${cut.join(' ')}${closed ? 'Z' : ''}`))],
          ['Limit’s length', figure(pathLength(spline))],
        ]),
      ];
    },
  };
}
