import { app, protocol, type ProtocolResponse } from 'electron';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const APP_ORIGIN = 'app://inspector';
const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_ORIGIN = devServer ?? APP_ORIGIN;

const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; worker-src 'self'; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/** A script's own policy counts only when it runs as a worker; the mesh reducer is WebAssembly. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

/** Names the build gives. With no dots between slashes and no escapes, none can leave the folder. */
const BUILT_FILE = /^\/(assets\/)?[\w-]+(\.[\w-]+)*\.(html|js|css)$/;

export function builtFile(...names: string[]): string {
  return join(app.getAppPath(), 'out', ...names);
}

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

function responseFor(url: string): ProtocolResponse {
  const { pathname } = new URL(url);
  const [file, extension] = [builtFile('renderer', pathname), extname(pathname)];
  if (!url.startsWith(`${APP_ORIGIN}/`) || !BUILT_FILE.test(pathname) || !existsSync(file)) {
    return { statusCode: 404, data: Buffer.from('Not found'), mimeType: 'text/plain' };
  }
  const headers = {
    'content-security-policy': extension === '.js' ? WORKER_POLICY : PAGE_POLICY,
    'x-content-type-options': 'nosniff',
  };
  return {
    data: readFileSync(file),
    mimeType: CONTENT_TYPES[extension],
    charset: 'utf-8',
    headers,
  };
}

/** The page has an origin of its own, since a file:// page could reach other files. */
export function serveApp(): void {
  // The newer protocol.handle first loads Node's whole fetch, which delays the first picture.
  protocol.registerBufferProtocol('app', ({ url }, answer) => answer(responseFor(url)));
}
