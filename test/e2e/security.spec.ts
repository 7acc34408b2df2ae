import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { expect, test } from './app.ts';
import { TETRAHEDRON } from './models.ts';

test('the page is sandboxed and isolated, and runs no injected code', async ({ app }) => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    (BrowserWindow.getAllWindows()[0].webContents as any).getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  const seen = await app.page.evaluate(async () => {
    const page = window as any;
    const refused: string[] = [];
    const three = new Promise((done) =>
      addEventListener(
        'securitypolicyviolation',
        (event) => refused.push(event.effectiveDirective) === 3 && done(0),
      ),
    );
    document.head.append(
      Object.assign(document.createElement('script'), { textContent: 'window.injected = true' }),
    );
    document.head.append(
      Object.assign(document.createElement('style'), { textContent: 'body { display: none }' }),
    );
    setTimeout('window.injected = true');
    await three;
    return {
      refused: refused.sort(),
      globals: [page.require, page.process, page.injected],
      bridge: Object.keys(page.bridge),
    };
  });
  expect(seen).toEqual({
    refused: ['script-src', 'script-src-elem', 'style-src-elem'],
    globals: [undefined, undefined, undefined],
    bridge: ['request', 'listen', 'openDropped'],
  });
});

test('nothing reaches the network, opens a window or gets a permission', async ({ app }) => {
  let connections = 0;
  const server = createServer((_request, response) => response.end()).on(
    'connection',
    () => connections++,
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const outcomes = await app.page.evaluate(async (address) => {
    const image = Object.assign(new Image(), { src: address });
    const outcome = (attempt: Promise<unknown>) =>
      attempt.then(
        () => 'allowed',
        () => 'denied',
      );
    return [
      await outcome(fetch(address, { mode: 'no-cors' })),
      await outcome(image.decode()),
      await outcome(navigator.clipboard.readText()),
      await Notification.requestPermission(),
      (await navigator.permissions.query({ name: 'geolocation' })).state,
      open(address) ? 'allowed' : 'denied',
    ];
  }, url);
  expect(outcomes).toEqual(Array(6).fill('denied'));
  // This one passes by the content policy, so only the request filter can stop it.
  expect(
    await app.electron.evaluate(
      ({ net }, address) => net.fetch(address).then(() => 'allowed', String),
      url,
    ),
  ).toContain('BLOCKED');
  const stayed = await app.electron.evaluate(async ({ BrowserWindow }, address) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const tried = new Promise<boolean>((done) =>
      webContents.once('will-frame-navigate', (event) => done(event.defaultPrevented)),
    );
    await webContents.executeJavaScript(`location.href = ${JSON.stringify(address)}`);
    return [await tried, webContents.getURL(), BrowserWindow.getAllWindows().length];
  }, url);
  expect([stayed, connections]).toEqual([[true, 'app://inspector/index.html', 1], 0]);
  await fetch(url);
  expect(connections).toBe(1);
  server.close().closeAllConnections();
});

test('the page cannot read or write a path that the user did not choose', async ({
  app,
  folder,
}) => {
  const [secret, target] = [folder.write('secret.json', TETRAHEDRON), folder.path('planted.json')];
  await app.choose();
  const answers = await app.page.evaluate(
    async ({ secret, target, fileUrl }) => {
      const { request, openDropped } = (window as any).bridge;
      await openDropped([Object.assign(new File(['[]'], secret), { path: secret })]);
      return [
        await request('open', secret),
        await request('dropped', [secret]),
        await request('constructor', secret),
        await request('takeRenderJob'),
        await request('saveCode', { text: 'x', extension: 'json', path: target }),
        await request('saveCode', { text: 'x', extension: '/../../planted.json' }),
        await request('applyFromLibrary', { id: '../../secret.json', keepModel: false }),
        await request('removeFromLibrary', '../../secret.json'),
        await request('remember', { view: { camera: { s: NaN } } }),
        await fetch(fileUrl).catch(() => ({ ok: false })),
      ].map(({ ok }) => ok);
    },
    { secret, target, fileUrl: pathToFileURL(secret).href },
  );
  expect(answers).toEqual(Array(10).fill(false));
  await expect(app.summary).toContainText('Letter F');
  expect([existsSync(secret), existsSync(target)]).toEqual([true, false]);

  const statuses = await app.electron.evaluate(
    ({ net }, paths) =>
      Promise.all(paths.map(async (path) => (await net.fetch(`app://inspector/${path}`)).status)),
    ['index.html', '..%2Fmain%2Findex.js', 'assets/..%5C..%5Cmain%5Cindex.js', '../main/index.js'],
  );
  expect(statuses).toEqual([200, 404, 404, 404]);
});

test('another window gets no answer, even with our page and bridge', async ({ app }) => {
  const answer = await app.electron.evaluate(async ({ app: electron, BrowserWindow }) => {
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${electron.getAppPath()}/out/preload/index.cjs` },
    });
    await other.loadURL('app://inspector/nothing.html').catch(() => undefined);
    const result = await other.webContents.executeJavaScript('bridge.request("listLibrary")');
    other.destroy();
    return result;
  });
  expect(answer).toEqual({ ok: false, message: 'Refused: unknown sender.' });
});
