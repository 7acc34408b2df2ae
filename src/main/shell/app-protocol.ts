import { app, protocol } from 'electron';
import { readFile } from 'node:fs/promises';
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
  '.html': 'text/html; charset=utf-8',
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

/** The page has an origin of its own, since a file:// page could reach other files. */
export function serveApp(): void {
  protocol.handle('app', async ({ url }) => {
    const { pathname } = new URL(url);
    const known = url.startsWith(`${APP_ORIGIN}/`) && BUILT_FILE.test(pathname);
    const body = known ? await readFile(builtFile('renderer', pathname)).catch(() => null) : null;
    if (!body) return new Response(null, { status: 404 });
    const extension = extname(pathname);
    return new Response(body, {
      headers: {
        'content-type': CONTENT_TYPES[extension],
        'content-security-policy': extension === '.js' ? WORKER_POLICY : PAGE_POLICY,
        'x-content-type-options': 'nosniff',
      },
    });
  });
}
