import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { messageOf } from '../../core/input-error.ts';
import {
  CHANNELS,
  type Answer,
  type Events,
  type Payload,
  type RequestName,
  type Result,
} from '../../preload/contract.ts';
import { PAGE_ORIGIN } from '../shell/app-protocol.ts';
import { Outbox } from './outbox.ts';
import { droppedPaths, PAYLOADS } from './payloads.ts';

export type Handlers = {
  readonly [Name in RequestName]?: (payload: Payload<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

function checked<T>(schema: v.GenericSchema<unknown, T>, payload: unknown): T {
  const result = v.safeParse(schema, payload);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(
    `Refused: ${v.getDotPath(issue) ?? 'the payload'} is not valid (${issue.message}).`,
  );
}

/** The one door between main and the page. */
export class Gateway {
  readonly outbox = new Outbox();
  /** Null once the page listens. */
  private waiting: (() => void)[] | null = [];

  constructor(private readonly window: BrowserWindow) {
    window.webContents.on('render-process-gone', () => {
      if (!this.waiting) this.outbox.clear();
      this.waiting ??= [];
    });
  }

  answer(given: Handlers): void {
    const handlers: Handlers = { ...given, slice: (request) => this.outbox.slice(request) };
    this.handle(CHANNELS.request, (name, payload) => {
      if (typeof name !== 'string' || !Object.hasOwn(handlers, name))
        throw new Error('Refused: no such request.');
      const handler = handlers[name as RequestName] as (payload: unknown) => unknown;
      return handler(checked<unknown>(PAYLOADS[name as RequestName], payload));
    });
  }

  onDrop(open: (paths: string[]) => Promise<void>): void {
    this.handle(CHANNELS.dropped, (paths) => open(checked(droppedPaths, paths)));
  }

  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    if (this.waiting) this.waiting.push(() => this.send(name, payload));
    else if (!this.window.isDestroyed())
      this.window.webContents.send(CHANNELS.event, name, payload);
  }

  /** The page now listens: `first` goes ahead of whatever has waited. */
  release(first: () => void): void {
    const waiting = this.waiting ?? [];
    this.waiting = null;
    first();
    for (const send of waiting) send();
  }

  private handle(channel: string, handler: (...given: unknown[]) => unknown): void {
    ipcMain.handle(channel, async (event, ...given: unknown[]): Promise<Result<unknown>> => {
      // Checked before any await, after which the frame may be gone or show another page.
      if (!this.isOwnPage(event)) return { ok: false, message: 'Refused: unknown sender.' };
      try {
        return { ok: true, value: await handler(...given) };
      } catch (error) {
        return { ok: false, message: messageOf(error) };
      }
    });
  }

  private isOwnPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    return (
      !this.window.isDestroyed() &&
      sender === this.window.webContents &&
      senderFrame === sender.mainFrame &&
      senderFrame.url.startsWith(`${PAGE_ORIGIN}/`)
    );
  }
}
