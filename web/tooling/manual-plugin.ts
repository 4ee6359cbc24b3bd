import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

const ID = 'virtual:manual';
/** The pages of docs/ that Help shows. The others are for developers. */
const PAGES = [
  'user-guide',
  'release-lab',
  'teaching',
  'decks',
  'homework',
  'gradebook',
  'formats',
  'families',
  'compare',
  'theory',
  'command-line',
  'library',
];

/** As GitHub makes it, so that the same links work there. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/<[^>]*>|&\w+;|[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** The address belongs to the page's router, so a link within the manual becomes a button. */
function linkHtml(address: string, text: string, page: string): string {
  if (address.startsWith('https://')) return `<a href="${address}" target="_blank" rel="noreferrer">${text}</a>`;
  const [file, section = ''] = address.split('#');
  const target = file ? file.replace(/\.md$/, '') : page;
  return PAGES.includes(target)
    ? `<button type="button" class="link" data-page="${target}" data-to="${section}">${text}</button>`
    : text;
}

function renderPage(page: string): { title: string; html: string } {
  const source = readFileSync(join(ROOT, 'docs', `${page}.md`), 'utf8');
  const html = new MarkdownIt({ html: true })
    .render(source)
    .replace(/<a href="([^"]*)">(.*?)<\/a>/gs, (_, address: string, text: string) => linkHtml(address, text, page))
    // The page has its own first-level heading.
    .replace(
      /<h(\d)>(.*?)<\/h\d>/g,
      (_, level: string, text: string) =>
        `<h${Number(level) + 1} data-section="${anchorOf(text)}">${text}</h${Number(level) + 1}>`,
    )
    .replace(/<(table|pre)>/g, '<$1 tabindex="0">')
    // The Content-Security-Policy allows neither images from files nor style attributes.
    .replace(/<img [^>]*>| style="[^"]*"/g, '');
  return { title: /^# (.*)/.exec(source)?.[1] ?? page, html };
}

/** Puts the manual into the page, so that Help works offline and from a file on disk. */
export function manualPlugin(): Plugin {
  return {
    name: 'antidim-manual',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) =>
      id === `\0${ID}`
        ? `export default ${JSON.stringify(Object.fromEntries(PAGES.map((page) => [page, renderPage(page)])))};`
        : undefined,
  };
}
