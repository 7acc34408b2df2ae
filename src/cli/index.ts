#!/usr/bin/env node
import { run } from './run.ts';
import { processTerminal } from './terminal.ts';

// No top-level await: a bundled chunk that imports from this one would wait on it for ever.
void run(process.argv.slice(2), processTerminal()).then((code) => (process.exitCode = code));
