import { effect } from '@preact/signals';
import type { BindingApi } from '@tweakpane/core';
import type { BindingParams, FolderApi } from 'tweakpane';
import { attempt } from '../state/notices.ts';
import { endGesture } from '../state/view.ts';

export interface Control<Value> {
  readonly label: string;
  /** Its name in the formulas, shown apart. */
  readonly symbol?: string;
  readonly hint?: string;
  readonly params?: BindingParams;
  readonly read: () => Value;
  /** `gesture` joins the changes of one drag into one undo step. */
  readonly write: (value: Value, gesture: string) => unknown;
  readonly isDisabled?: () => boolean;
}

/** Tweakpane has no ARIA of its own. */
function giveNames(element: HTMLElement, label: string): void {
  const inputs = element.querySelectorAll<HTMLElement>('input, select, button');
  for (const input of inputs)
    input.ariaLabel = input.tagName === 'BUTTON' ? `Pick the ${label.toLowerCase()}` : label;
  for (const slider of element.querySelectorAll('.tp-sldv_t')) slider.removeAttribute('tabindex');
}

/** Binds a copy, so that the truth stays in our state and a refresh can never write to it. */
export function bind<Value>(folder: FolderApi, control: Control<Value>): BindingApi {
  const { label, symbol, hint, params, read, write, isDisabled } = control;
  const copy = { value: read() };
  const binding = folder.addBinding(copy, 'value', { label, ...params });
  let isRefreshing = false;
  const refresh = (value: Value): void => {
    isRefreshing = true;
    copy.value = value;
    binding.refresh();
    isRefreshing = false;
  };
  binding.on('change', ({ value, last }) => {
    if (isRefreshing) return;
    attempt(async () => {
      const written = write(value, label);
      if (last) endGesture(label);
      // What was refused must not stay on show.
      await Promise.resolve(written).finally(() => refresh(read()));
    });
  });
  binding.controller.viewProps.handleDispose(
    effect(() => {
      refresh(read());
      binding.disabled = isDisabled?.() ?? false;
      binding.element.ariaDisabled = binding.disabled ? 'true' : null;
    }),
  );
  if (hint) binding.element.title = hint;
  if (symbol) {
    const mark = Object.assign(document.createElement('var'), { textContent: symbol });
    binding.element.querySelector('.tp-lblv_l')?.append(mark);
  }
  giveNames(binding.element, symbol ? `${label} (${symbol})` : label);
  return binding;
}

export function addButtonRow(
  folder: FolderApi,
  label: string,
  buttons: readonly HTMLButtonElement[],
): void {
  const row = folder.addButton({ label, title: '' }).element.querySelector('.tp-btnv');
  row?.classList.add('button-row');
  row?.replaceChildren(...buttons);
}

export function makeButton(text: string, name: string, onClick: () => unknown): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), {
    className: 'tp-btnv_b',
    textContent: text,
    ariaLabel: name,
    title: name,
  });
  button.addEventListener('click', () => attempt(onClick));
  return button;
}

/** A line of explanation under a control, shown while `text` gives any. */
export function addRemark(
  under: HTMLElement,
  kind: 'problem' | 'remark',
  text: () => string | null,
): void {
  const line = Object.assign(document.createElement('p'), {
    className: `control-${kind}`,
    role: kind === 'problem' ? 'alert' : 'status',
  });
  under.append(line);
  effect(() => {
    line.textContent = text();
    line.hidden = !line.textContent;
  });
}

export const listOptions = (names: readonly string[]): BindingParams => ({
  options: names.map((name) => ({ text: name, value: name })),
});
