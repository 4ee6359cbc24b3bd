import { signal } from '@preact/signals';
import type { Token } from 'markdown-it';
import { type ComponentChildren, h, type JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Formula } from './Formula';

/** Set once markdown-it has arrived. Texts then change their size. */
export const markdownParser = signal<typeof import('./markdown-parser') | undefined>(undefined);

export async function loadMarkdown(): Promise<void> {
  markdownParser.value = await import('./markdown-parser');
}

function leafOf({ type, content, markup, children }: Token): ComponentChildren {
  switch (type) {
    case 'inline':
      return elementsOf(children ?? []);
    case 'formula':
      return <Formula tex={content} isDisplayed={markup === '$$'} />;
    case 'code_inline':
      return <code>{content}</code>;
    case 'fence':
    case 'code_block':
      return <pre>{content}</pre>;
    case 'softbreak':
      return ' ';
    case 'hardbreak':
      return <br />;
    case 'hr':
      return <hr />;
    default:
      return content;
  }
}

function branchOf(token: Token, children: ComponentChildren[]): ComponentChildren {
  const attribute = (name: string): string => String(token.attrGet(name) ?? '');
  if (token.hidden) return children;
  if (token.tag === 'a')
    return (
      <a href={attribute('href')} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    );
  if (token.tag === 'ol') return <ol start={Number(attribute('start') || 1)}>{children}</ol>;
  // The page has its own first heading.
  if (token.type === 'heading_open') return h(`h${Math.min(6, Number(token.tag.slice(1)) + 1)}`, null, children);
  return h(token.tag, { 'data-align': attribute('style').split(':')[1] }, children);
}

/** Elements are built from the tokens, so no part of the text is ever read as HTML. */
function elementsOf(tokens: readonly Token[]): ComponentChildren[] {
  const top: ComponentChildren[] = [];
  const open: { token: Token; children: ComponentChildren[] }[] = [];
  for (const token of tokens) {
    if (token.nesting === 1) {
      open.push({ token, children: [] });
      continue;
    }
    const closed = token.nesting === -1 ? open.pop() : undefined;
    (open.at(-1)?.children ?? top).push(closed ? branchOf(closed.token, closed.children) : leafOf(token));
  }
  return top;
}

/** A teacher's Markdown, with TeX between dollar signs. It is plain text until the parser arrives, or if that fails. */
export function Markdown({ text, inline = false }: { text: string; inline?: boolean }): JSX.Element {
  const parser = markdownParser.value;
  useEffect(() => {
    if (!parser) loadMarkdown().catch(() => undefined);
  }, [parser]);
  const content = useMemo(() => (parser ? elementsOf(parser.tokensOf(text, inline)) : text), [parser, text, inline]);
  return h(inline ? 'span' : 'div', { class: parser ? 'markdown' : 'markdown unparsed' }, content);
}
