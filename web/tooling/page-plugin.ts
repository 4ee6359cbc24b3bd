import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const POLICY_SLOT = '%POLICY%';

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

function browserCheckSource(page: string): string {
  const script = /<script id="browser-check">(.*?)<\/script>/s.exec(page)?.[1];
  if (!script) throw new Error('index.html has no browser check.');
  return hashSource(script);
}

/** No connection can be opened at all. The worker is a blob, and so inherits the policy. */
function policy(script: string, style: string, worker: string): string {
  return [
    "default-src 'none'",
    `script-src ${script} 'wasm-unsafe-eval'`,
    `style-src ${style}`,
    `worker-src ${worker}`,
    'img-src data: blob:',
    'font-src data:',
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** Writes the Content-Security-Policy into index.html. */
export function pagePlugin(): Plugin {
  return {
    name: 'antidim-page',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') throw new Error('The build has no index.html.');
      page.source = String(page.source).replace(
        POLICY_SLOT,
        policy(`'self' ${browserCheckSource(String(page.source))}`, "'self'", "'self' blob:"),
      );
    },
  };
}

/** Turns a build with one script and one style sheet into antidim.html, and drops all else. */
export function oneFilePlugin(): Plugin {
  return {
    name: 'antidim-one-file',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const page = bundle['index.html'];
      const files = Object.values(bundle);
      const scripts = files.filter((file) => file.type === 'chunk');
      const style = files.find((file) => file.fileName.endsWith('.css'));
      if (page?.type !== 'asset' || scripts.length !== 1 || !scripts[0] || style?.type !== 'asset') {
        throw new Error('The one-file page needs exactly one page, one script and one style sheet.');
      }
      const code = scripts[0].code
        // Either would end or upset a script element. They occur only in strings and patterns, where \x3C means "<".
        .replace(/<(?=\/script|!--)/gi, '\\x3C')
        // Vite would fill this in later, with the files that an import needs. Here there are none.
        .replace(/__VITE_PRELOAD__\w*/g, 'void 0');
      const css = String(style.source);
      const source = String(page.source)
        .replace(
          POLICY_SLOT,
          policy(`${hashSource(code)} ${browserCheckSource(String(page.source))}`, hashSource(css), 'blob:'),
        )
        .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${css}</style>`)
        .replace(/<script type="module"[^>]*><\/script>/, () => `<script type="module">${code}</script>`);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: 'asset', fileName: 'antidim.html', source });
    },
  };
}
