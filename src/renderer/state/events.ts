import type { Events } from '../../preload/contract.ts';
import { bridge } from '../bridge.ts';
import { showError } from './notices.ts';

let handled: Promise<unknown> = Promise.resolve();

/** Events are handled one after another, since a large scene takes a while to arrive whole. */
export function onEvent<Name extends keyof Events>(
  name: Name,
  handle: (event: Events[Name]) => unknown,
): void {
  bridge.listen(name, (event) => {
    handled = handled.then(() => handle(event)).catch(showError);
  });
}

/** Resolves when all that main has sent so far has taken effect. */
export const eventsHandled = (): Promise<unknown> => handled;
