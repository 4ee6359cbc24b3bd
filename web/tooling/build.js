import { chmodSync, existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { npmTool, ROOT, run, say } from './shell.js';

export const JOBS = String(availableParallelism());

export function buildEngine() {
  say('building the engine');
  // Debian's Emscripten looks for acorn, which it does not ship, on NODE_PATH.
  const modules = [join(ROOT, 'node_modules'), process.env.NODE_PATH].filter(Boolean).join(delimiter);
  const env = { ...process.env, NODE_PATH: modules };
  if (!existsSync(join(ROOT, 'build/wasm/Makefile'))) {
    run('emcmake', ['cmake', '-S', '.', '-B', 'build/wasm', '-G', 'Unix Makefiles'], { env, output: 'on-failure' });
  }
  run('cmake', ['--build', 'build/wasm', '-j', JOBS], { env, output: 'on-failure' });
}

export function buildProduct() {
  buildEngine();
  say('building the page and the command');
  for (const mode of ['production', 'one-file', 'cli'])
    run(npmTool('vite'), ['build', '--logLevel', 'warn', '--mode', mode]);
  // An install from a git URL keeps the mode that the file has here.
  chmodSync(join(ROOT, 'build/cli/antidim.js'), 0o755);
}

export function configureNative() {
  run('cmake', ['-S', '.', '-B', 'build/native'], { output: 'on-failure' });
}

export function buildNativeTests() {
  say('building the native tests, with ASan and UBSan');
  configureNative();
  run('cmake', ['--build', 'build/native', '-j', JOBS], { output: 'on-failure' });
}
