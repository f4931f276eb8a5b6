import { describe } from '../src/errors.js';
import { button, copyButton } from './controls.js';
import { type Child, html, part } from './dom.js';
import { linkTo, readLink, showLink } from './link.js';
import { Settings } from './settings.js';
import { FRAME, Stage } from './stage.js';
import type { Page, View } from './view.js';
import { chaikinView } from './views/chaikin.js';
import { combineView } from './views/combine.js';
import { intersectView } from './views/intersect.js';
import { splitView } from './views/split.js';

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
  chaikin: chaikinView,
}).map(([name, create]): Tab => ({ name, create, params: new URLSearchParams({ view: name }) }));

let current: { readonly tab: Tab; readonly settings: Settings; readonly view: View };
/** Why the user's last action failed. */
let failures: string[] = [];
let pendingFrame = 0;

const stage = new Stage(part<SVGSVGElement>('#stage'), () => current.view);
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
  current = { tab, settings, view: tab.create({ settings, redraw, attempt }) };
  for (const [i, element] of [...part('nav').children].entries()) element.ariaCurrent = String(tabs[i] === tab);
  part('#hint').textContent = current.view.hint;
  part('#controls').replaceChildren(...current.view.controls);
  changed();
}

function changed(): void {
  attempt(() => showLink(linkTo(current.tab.params)));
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
  const { settings, view } = current;
  const problems = [...failures, ...settings.problems];
  let readout: Child[] = [];
  try {
    problems.push(...(view.problems?.() ?? []));
    stage.clear(view.frame?.() ?? FRAME);
    readout = view.draw(stage);
  } catch (error) {
    problems.push(messageOf(error));
  }
  part('#readout').replaceChildren(...readout);
  // Screen readers announce every change to an alert, so an unchanged one is left alone.
  if (part('#problems').textContent === problems.join('')) return;
  part('#problems').replaceChildren(...problems.map((problem) => html('p', {}, problem)));
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
