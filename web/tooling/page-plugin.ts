import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const POLICY_SLOT = '%POLICY%';

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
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

/** Writes the Content-Security-Policy into index.html, and adds antidim.html, the same page as one file. */
export function pagePlugin(): Plugin {
  return {
    name: 'antidim-page',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') throw new Error('The build has no index.html.');
      const html = String(page.source);
      const files = Object.values(bundle);
      const scripts = files.filter((file) => file.type === 'chunk');
      const style = files.find((file) => file.fileName.endsWith('.css'));
      if (scripts.length !== 1 || !scripts[0] || style?.type !== 'asset') {
        throw new Error('The one-file page needs exactly one script and one style sheet.');
      }
      // Either would end or upset a script element. They occur only in strings and patterns, where \x3C means "<".
      const code = scripts[0].code.replace(/<(?=\/script|!--)/gi, '\\x3C');
      const css = String(style.source);
      page.source = html.replace(POLICY_SLOT, policy("'self'", "'self'", "'self' blob:"));
      const source = html
        .replace(POLICY_SLOT, policy(hashSource(code), hashSource(css), 'blob:'))
        .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${css}</style>`)
        .replace(/<script type="module"[^>]*><\/script>/, () => `<script type="module">${code}</script>`);
      this.emitFile({ type: 'asset', fileName: 'antidim.html', source });
    },
  };
}
