import { describe } from '../src/errors.js';
import { Camera, FRAME } from './camera.js';
import { button, copyButton } from './controls.js';
import { type Child, html, part } from './dom.js';
import { linkTo, readLink, showLink } from './link.js';
import { listen } from './pointers.js';
import { Settings } from './settings.js';
import { Stage } from './stage.js';
import type { Page, View } from './view.js';
import { chaikinView } from './views/chaikin.js';
import { combineView } from './views/combine.js';
import { intersectView } from './views/intersect.js';
import { splitView } from './views/split.js';
import { strokeView } from './views/stroke.js';

interface Tab {
  readonly name: string;
  readonly create: (page: Page) => View;
  /** Its state, which waits here while another tab is shown. */
  params: URLSearchParams;
}

const tabs = Object.entries({
  split: splitView,
  intersect: intersectView,
  combine: combineView,
  stroke: strokeView,
  chaikin: chaikinView,
}).map(([name, create]): Tab => ({ name, create, params: new URLSearchParams({ view: name }) }));

let current: { readonly tab: Tab; readonly settings: Settings; readonly camera: Camera; readonly view: View };
/** Why the user's last action failed. */
let failures: string[] = [];
/** Why the address bar does not have the state. */
let linkFailures: string[] = [];
let pendingFrame = 0;

const picture = part<SVGSVGElement>('#stage');
const stage = new Stage(picture, part<SVGSVGElement>('#backdrop'));
listen(picture, () => current);
part('#zoom-out').addEventListener('click', () => current.camera.move(1 / 2));
part('#zoom-in').addEventListener('click', () => current.camera.move(2));
part('#zoom-reset').addEventListener('click', () => current.camera.reset());
part('nav').append(...tabs.map((tab) => button(tab.name, () => show(tab))));
part('#share').append(copyButton('Copy link', attempt, () => linkTo(current.tab.params)));
new ResizeObserver(redraw).observe(part('figure'));
addEventListener('hashchange', followLink);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  for (const tab of tabs) if (tab.create === combineView && tab !== current.tab) show(tab);
  attempt(() => current.view.open?.(file));
});
followLink();

function followLink(): void {
  const params = readLink();
  const name = params.get('view') ?? tabs[0].name;
  const tab = tabs.find((candidate) => candidate.name === name);
  if (tab) tab.params = params;
  show(tab ?? tabs[0]);
  if (!tab) current.settings.problems.push(`The link asks for the view ${describe(name)}, which does not exist.`);
}

function show(tab: Tab): void {
  const settings = new Settings(tab.params, changed);
  const camera = new Camera(settings, picture, () => current.view.frame?.() ?? FRAME);
  current?.view.close?.();
  stage.backdrop.clear();
  linkFailures = [];
  current = { tab, settings, camera, view: tab.create({ settings, camera, redraw, attempt }) };
  for (const [i, element] of [...part('nav').children].entries()) element.ariaCurrent = String(tabs[i] === tab);
  part('#hint').textContent = `${current.view.hint} Scroll or pinch to zoom; drag the background to pan.`;
  part('#controls').replaceChildren(...current.view.controls);
  changed();
}

function changed(): void {
  failures = [];
  showLink(current.tab.params, (error) => {
    linkFailures = error ? [messageOf(error)] : [];
    redraw();
  });
  redraw();
}

async function attempt(action: () => void | Promise<void>): Promise<void> {
  failures = [];
  try {
    await action();
  } catch (error) {
    failures = [messageOf(error)];
  }
  redraw();
}

function redraw(): void {
  cancelAnimationFrame(pendingFrame);
  pendingFrame = requestAnimationFrame(draw);
}

function draw(): void {
  const { settings, camera, view } = current;
  const problems = [...new Set([...failures, ...linkFailures]), ...settings.problems];
  let readout: Child[] = [];
  try {
    problems.push(...(view.problems?.() ?? []));
    stage.clear(camera);
    readout = view.draw(stage);
  } catch (error) {
    problems.push(messageOf(error));
  }
  part('#zoom-reset').textContent = `${Math.round(100 * camera.zoom)}%`;
  part('#readout').replaceChildren(...readout);
  // Screen readers announce every change to an alert, so an unchanged one is left alone.
  if (part('#problems').textContent === problems.join('')) return;
  part('#problems').replaceChildren(...problems.map((problem) => html('p', {}, problem)));
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
