import { app, dialog, Menu } from 'electron';
import type { LaunchRequest } from '../core/view/launch-request.ts';
import { NO_REQUEST } from '../core/view/view-request.ts';
import { exportHandlers } from './ipc/export-handlers.ts';
import { Gateway } from './ipc/gateway.ts';
import { libraryHandlers } from './ipc/library-handlers.ts';
import { openHandlers } from './ipc/open-handlers.ts';
import { openFirstScene } from './scene/first-scene.ts';
import { ModelHolder } from './scene/model-holder.ts';
import { Opener } from './scene/opener.ts';
import { LastScene } from './settings/last-scene.ts';
import { Settings } from './settings/settings.ts';
import { Dialogs } from './shell/dialogs.ts';
import { keepMenuCurrent } from './shell/menu.ts';
import { openInspectorWindow, recoverFromCrashes } from './shell/window.ts';

/** Opens the window and joins the parts that serve it. */
export async function runInspector(launch: LaunchRequest): Promise<void> {
  // macOS hands over a double-clicked file by this event, possibly before the app is ready.
  let openFile = (file: string): void => void (launch = { ...launch, file });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFile(path);
  });
  // Building the default menu costs launch time.
  Menu.setApplicationMenu(null);
  const settings = new Settings(app.getPath('userData'));
  const lastScene = new LastScene(settings);
  await app.whenReady();

  const window = openInspectorWindow(settings.values.window, (place) =>
    settings.update({ window: place }),
  );
  const gateway = new Gateway(window);
  const holder = new ModelHolder(gateway);
  const around = { gateway, holder, settings, dialogs: new Dialogs(window, settings) };
  const opener = new Opener(around);
  const warn = (text: string): void => gateway.send('notice', { kind: 'warning', text });
  openFile = (path) => void opener.openFile(path);
  settings.onWriteProblem = warn;
  if (settings.loadProblem) warn(settings.loadProblem);

  gateway.onDrop((paths) => opener.openFiles(paths));
  gateway.answer({
    layout: () => settings.values.layout,
    start() {
      // A page that starts again gets back what it had.
      gateway.release(() => {
        opener.setSaveTarget(opener.saveTarget);
        if (lastScene.view)
          holder.send(holder.current, {
            kind: 'request',
            request: { ...NO_REQUEST, base: lastScene.view },
          });
      });
    },
    remember({ view, layout }) {
      settings.update({ layout });
      if (holder.current) lastScene.remember(holder.current, view);
    },
    ...openHandlers(around, opener),
    ...exportHandlers(around, opener),
    ...libraryHandlers(around, opener),
  });

  keepMenuCurrent(settings, opener, (id) => gateway.send('command', id));

  recoverFromCrashes(window, {
    onCrash(repeated) {
      warn(
        repeated
          ? 'The window keeps crashing, so the model was closed.'
          : 'The window crashed, and was restored with its view.',
      );
      if (!repeated) return;
      lastScene.view = null;
      void opener.showFallback();
    },
    onHopeless() {
      dialog.showErrorBox(
        'Scene Inspector',
        'The window keeps crashing. Your presets are unharmed.',
      );
      app.quit();
    },
  });

  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    holder.cancel();
    void lastScene.flush().then(() => app.exit(0));
  });
  await openFirstScene(launch, lastScene, opener, around);
}
