import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type PluginObj, transformAsync, types } from '@babel/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

const MACRO = '@lingui/core/macro';
const TRANSLATING = new Set(['t', 'rich', 'translate']);

/** Text that is translated while a module loads would stay in the language of that moment. */
const refuseEarlyTranslation: PluginObj = {
  visitor: {
    Program(program) {
      program.traverse({
        Identifier(path) {
          const isCalled = path.key === 'callee' || path.key === 'tag';
          if (isCalled && TRANSLATING.has(path.node.name) && !path.findParent((up) => up.isFunction() || up.isClass()))
            throw path.buildCodeFrameError('Use `msg` outside a function, and translate it where it is shown.');
        },
      });
    },
  },
};

/** Compiles the English of each message, so that the page needs no parser for messages. */
const compileMessages: PluginObj = {
  visitor: {
    Program: {
      exit(program) {
        program.traverse({
          ObjectProperty(path) {
            const { key, value } = path.node;
            const isMessage = path.parent.leadingComments?.some((comment) => comment.value.includes('i18n'));
            if (!isMessage || !types.isIdentifier(key, { name: 'message' }) || !types.isStringLiteral(value)) return;
            if (/\{\d+[,}]/.test(value.value))
              throw program.buildCodeFrameError(`A translator needs a name for each placeholder: ${value.value}`);
            if (value.value.includes('{')) path.node.value = types.valueToNode(compileMessageOrThrow(value.value));
          },
        });
      },
    },
  },
};

async function expand(code: string, file: string): Promise<string> {
  const result = await transformAsync(code, {
    filename: file,
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    plugins: [
      ['@babel/plugin-syntax-typescript', { isTSX: file.endsWith('x') }],
      refuseEarlyTranslation,
      ['@lingui/babel-plugin-lingui-macro', { stripMessageField: false }],
      compileMessages,
    ],
  });
  return JSON.stringify({ code: result?.code ?? code, map: result?.map ?? null });
}

/** Expands Lingui's macros. Babel is slow, so it runs only on the files that use them, and its results are cached. */
export function messagesPlugin(): Plugin {
  // `npm ci` empties this folder, so a new version of Babel or Lingui starts without it.
  const cache = join(ROOT, 'node_modules/.cache/messages');
  const ownSource = readFileSync(join(ROOT, 'web/tooling/messages-plugin.ts'));
  mkdirSync(cache, { recursive: true });
  return {
    name: 'antidim-messages',
    enforce: 'pre',
    async transform(code, id) {
      const [file = ''] = id.split('?');
      if (!/\.tsx?$/.test(file) || !code.includes(`from '${MACRO}'`)) return undefined;
      const key = createHash('sha256')
        .update(ownSource)
        .update(`${process.env.NODE_ENV} ${basename(file)} ${code}`);
      const cached = join(cache, key.digest('hex'));
      if (!existsSync(cached)) {
        // Renamed into place, so that another build never reads half a file.
        const partial = `${cached}.${randomUUID()}`;
        writeFileSync(partial, await expand(code, file));
        renameSync(partial, cached);
      }
      return JSON.parse(readFileSync(cached, 'utf8')) as { code: string };
    },
  };
}
