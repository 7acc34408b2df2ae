import { defineConfig } from 'electron-vite';

// Built for the oldest Electron that may run it: Node 20 and Chromium 130.
export default defineConfig({
  main: {
    build: {
      target: 'node20',
      externalizeDeps: false,
      rollupOptions: { input: { index: 'src/main/index.ts', cli: 'src/cli/index.ts' } },
    },
  },
  preload: {
    // A sandboxed preload must be CommonJS.
    build: { target: 'node20', rollupOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    build: { target: 'chrome130', minify: true, modulePreload: false },
    worker: { format: 'es' },
  },
});
