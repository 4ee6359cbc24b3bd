import { type PluginObj, transformAsync, types } from '@babel/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Plugin } from 'vite';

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

/** Expands Lingui's macros. Babel runs only on the files that use them. */
export function messagesPlugin(): Plugin {
  return {
    name: 'antidim-messages',
    enforce: 'pre',
    async transform(code, id) {
      const [file = ''] = id.split('?');
      if (!/\.tsx?$/.test(file) || !code.includes(`from '${MACRO}'`)) return undefined;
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
      return { code: result?.code ?? code, map: result?.map ?? null };
    },
  };
}
