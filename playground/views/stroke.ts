import { startOf } from '../../src/curve/operations.js';
import { area, type Curve, dash, formatPath, offset, outlineStroke, type Path, type Point } from '../../src/index.js';
import { segmentCount } from '../../src/path/contour.js';
import { chooser, copyButton, facts, figure, group, slider, toleranceSlider } from '../controls.js';
import { derived } from '../derived.js';
import { Polygon } from '../polygon.js';
import type { Stage } from '../stage.js';
import { type Page, pairs, type View } from '../view.js';

const WIDTH = { min: 0, max: 160 };
const MITER_LIMIT = { min: 1, max: 12 };
const DASH = { min: 0, max: 200 };
const DISTANCE = { min: -80, max: 80 };
const JOINS = ['miter', 'round', 'bevel'] as const;
const CAPS = ['butt', 'round', 'square'] as const;
const SEGMENTS = ['cubics', 'lines'] as const;
const ENDS = ['open', 'closed'] as const;
const SOURCES = ['the stroke', 'the fill'] as const;

/** With more nodes than this, dots would hide the outline. */
const MAX_DOTS = 400;

export function strokeView(page: Page): View {
  const { settings } = page;
  const polygon = new Polygon(page, 'points', pairs(80, 370, 60, 110, 220, 70, 310, 280, 410, 80, 610, 170, 520, 380));
  const segments = settings.choice('segments', SEGMENTS);
  const ends = settings.choice('ends', ENDS);
  const width = settings.number('width', 44, WIDTH);
  const join = settings.choice('join', JOINS);
  const miterLimit = settings.number('miterLimit', 4, MITER_LIMIT);
  const cap = settings.choice('cap', CAPS);
  const length = settings.number('dash', 60, DASH, true);
  const gap = settings.number('gap', 0, DASH, true);
  const dashOffset = settings.number('dashOffset', 0, DASH);
  const distance = settings.number('offset', 16, DISTANCE);
  const source = settings.choice('of', SOURCES);
  const tolerance = settings.tolerance();

  const corners = () => ({ join: join.get(), miterLimit: miterLimit.get() });
  const path = derived([() => polygon.points, segments.get, ends.get], () =>
    pathThrough(polygon.points, segments.get() === 'cubics' ? 3 : 1, ends.get() === 'closed'),
  );
  const dashes = derived([length.get, gap.get], () => (gap.get() > 0 ? [length.get(), gap.get()] : []));
  const outline = derived(
    [path, dashes, ...[width, join, miterLimit, cap, dashOffset, tolerance].map(({ get }) => get)],
    () => {
      const stroke = {
        ...corners(),
        width: width.get(),
        cap: cap.get(),
        dashes: dashes(),
        dashOffset: dashOffset.get(),
      };
      return outlineStroke(path(), stroke, { tolerance: tolerance.get() });
    },
  );
  const grown = derived([outline, distance.get, source.get], () =>
    offset(source.get() === 'the fill' ? path() : outline(), distance.get(), {
      ...corners(),
      tolerance: tolerance.get(),
    }),
  );

  return {
    hint: 'Drag the points or the path; double-click to add or remove a point. Blue is the stroke, and orange the offset.',
    controls: [
      slider('Width', width, WIDTH, 1),
      chooser('Join', join, JOINS),
      chooser('Cap', cap, CAPS),
      slider('Offset', distance, DISTANCE, 1),
      chooser('Offset of', source, SOURCES),
      slider('Dash', length, DASH, 1),
      slider('Gap', gap, DASH, 1),
      slider('Start of the dashes', dashOffset, DASH, 1),
      slider('Miter limit', miterLimit, MITER_LIMIT, 0.1),
      toleranceSlider(tolerance),
      chooser('Segments', segments, SEGMENTS),
      chooser('Path', ends, ENDS),
      polygon.buttons('Points'),
      group(
        'Path data',
        copyButton('Copy stroke', page.attempt, () => formatPath(outline())),
        copyButton('Copy offset', page.attempt, () => formatPath(grown())),
      ),
    ],
    grab: (at, reach) => polygon.grab(at, reach) ?? polygon.grabCurve(at, Math.max(reach, width.get() / 2), path()),
    doubleClick: (at, reach) => polygon.toggle(at, reach),
    draw(stage) {
      const hasOffset = distance.get() !== 0;
      try {
        drawFill(stage, 'swept', 'first', outline());
        if (hasOffset) drawFill(stage, 'offset', 'second', grown());
        stage.path('construction plain', dash(path(), dashes(), dashOffset.get()));
      } finally {
        // So that points which led to an error can be dragged back.
        stage.lines('hull', polygon.points, ends.get() === 'closed');
        polygon.drawHandles(stage, 'plain');
      }
      return [facts([...rowsOf('Stroke', outline()), ...(hasOffset ? rowsOf('Offset', grown()) : [])])];
    },
  };
}

/** Segments of that degree from each point to the next anchor. The last has a lower one if the points run out. */
function pathThrough(points: readonly Point[], degree: number, closed: boolean): Path {
  const all = closed ? [...points, points[0]] : points;
  const segments: Curve[] = [];
  for (let i = 0; i + 1 < all.length; i += degree) segments.push(all.slice(i, i + degree + 1));
  return { contours: [{ segments, closed }], fillRule: 'nonzero' };
}

function drawFill(stage: Stage, style: string, colour: string, fill: Path): void {
  stage.path(`${style} ${colour}`, fill);
  if (segmentCount([fill]) > MAX_DOTS) return;
  for (const { segments } of fill.contours)
    for (const segment of segments) stage.dot(`node ${colour}`, startOf(segment), 2.5);
}

function rowsOf(name: string, fill: Path): [string, string][] {
  return [
    [`${name}’s contours`, String(fill.contours.length)],
    [`${name}’s segments`, String(segmentCount([fill]))],
    [`${name}’s area`, figure(area(fill))],
  ];
}
