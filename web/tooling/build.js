import { existsSync } from 'node:fs';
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
  say('building the page, the command and the library');
  for (const mode of ['production', 'one-file', 'cli', 'library'])
    run(npmTool('vite'), ['build', '--logLevel', 'warn', '--mode', mode]);
}

export function configureNative() {
  run('cmake', ['-S', '.', '-B', 'build/native'], { output: 'on-failure' });
}

export function buildNativeTests() {
  say('building the native tests, with ASan and UBSan');
  configureNative();
  run('cmake', ['--build', 'build/native', '-j', JOBS], { output: 'on-failure' });
}
