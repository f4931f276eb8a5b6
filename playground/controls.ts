import type { Point } from '../src/index.js';
import { type Child, html } from './dom.js';
import type { Field, Range } from './settings.js';
import type { Page } from './view.js';

/** How long a button says that it has copied, in milliseconds. */
const CONFIRMATION = 1500;

const TOLERANCES = [
  undefined,
  ...[-4, -3, -2, -1, 0, 1].flatMap((power) => [1, 2, 5].map((n) => Number(`${n}e${power}`))),
];

export function slider(label: string, field: Field<number>, range: Range, step: number): Child {
  const input = html('input', { type: 'range', 'aria-label': label, ...range, step, value: field.get() });
  const output = html('output', {}, String(field.get()));
  input.addEventListener('input', () => {
    output.value = input.value;
    field.set(input.valueAsNumber);
  });
  return html('div', { class: 'slider' }, html('span', {}, label), output, input);
}

/** Steps through the default and then 1, 2 and 5 in each decade. A link may hold any other value. */
export function toleranceSlider(field: Field<number | undefined>): Child {
  const given = field.get();
  const value =
    given === undefined
      ? 0
      : Math.max(
          TOLERANCES.findLastIndex((step) => (step ?? 0) <= given),
          1,
        );
  const input = html('input', { type: 'range', 'aria-label': 'Tolerance', min: 0, max: TOLERANCES.length - 1, value });
  const output = html('output');
  const show = () => {
    output.value = String(field.get() ?? 'default');
    input.ariaValueText = output.value;
  };
  input.addEventListener('input', () => {
    field.set(TOLERANCES[input.valueAsNumber]);
    show();
  });
  show();
  return html('div', { class: 'slider' }, html('span', {}, 'Tolerance'), output, input);
}

export function chooser<Option extends string>(label: string, field: Field<Option>, options: readonly Option[]): Child {
  const choices = options.map((option) => {
    const input = html('input', { type: 'radio', name: label });
    input.checked = option === field.get();
    input.addEventListener('change', () => field.set(option));
    return html('label', { class: 'choice' }, input, option);
  });
  return group(label, ...choices);
}

export function group(label: string, ...children: Child[]): Child {
  return html('fieldset', {}, html('legend', {}, label), ...children);
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const element = html('button', { type: 'button' }, label);
  element.addEventListener('click', onClick);
  return element;
}

export function copyButton(label: string, attempt: Page['attempt'], text: () => string | Promise<string>): Child {
  const element = button(label, () =>
    attempt(async () => {
      if (!navigator.clipboard) throw new Error('The browser allows copying only on https and localhost pages.');
      await navigator.clipboard.writeText(await text());
      element.textContent = 'Copied';
      setTimeout(() => element.replaceChildren(label), CONFIRMATION);
    }),
  );
  return element;
}

/** A readout: one line for each name and its value. */
export function facts(rows: readonly (readonly [name: Child, value: Child])[]): Child {
  return html('dl', {}, ...rows.flatMap(([name, value]) => [html('dt', {}, name), html('dd', {}, value)]));
}

export function figure(value: number): string {
  return String(Number(value.toPrecision(5)));
}

export function coordinates([x, y]: Point): string {
  return `${figure(x)}, ${figure(y)}`;
}
