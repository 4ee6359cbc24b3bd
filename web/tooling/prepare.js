// npm runs `prepare` for several purposes, and only its environment tells them apart.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.js';

/**
 * Whether npm is only filling this folder's node_modules, which needs no build. Otherwise it is packing, linking or
 * installing the package itself. An install from a git URL does the first in its clone, and then the second.
 * @param {NodeJS.ProcessEnv} env
 */
export function installsOwnPackages(env) {
  const isInstall = /^(install|ci|install-test|install-ci-test)$/.test(env.npm_command ?? '');
  const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
  const project = env.npm_config_local_prefix;
  const isHere = project !== undefined && existsSync(project) && realpathSync(project) === realpathSync(ROOT);
  // The install in the clone inherits --global without meaning it.
  return isInstall && isHere && (!isGlobal || isTemporaryClone());
}

function isTemporaryClone() {
  return /_cacache[\\/]tmp[\\/]git-clone/.test(ROOT);
}

/**
 * `npm install --global <git URL>` links the package's place to its temporary clone, unpacks through the link and
 * deletes the clone. A folder must stand there before it unpacks.
 */
export function undoTemporaryLink() {
  const { npm_config_global: global, npm_config_global_prefix: prefix } = process.env;
  if (global !== 'true' || !prefix || !isTemporaryClone()) return;
  const place = join(prefix, 'lib', 'node_modules', 'antidim');
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}
