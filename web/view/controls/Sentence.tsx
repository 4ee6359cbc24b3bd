import { t } from '@lingui/core/macro';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { type ComponentChildren, h } from 'preact';
import { shownName } from '../../drawing/scene';
import { nameTag } from '../../i18n/names';
import type { Mention, Part, RichText } from '../../i18n/rich-text';
import { partsOf } from '../../i18n/rich-text';
import { type Message, rich } from '../../i18n/translate';
import { useWorkspace } from '../context';
import { Formula } from './Formula';
import { KOpt, KOptSign, Mu, Term } from './Term';

const USUAL_TAGS = ['b', 'i', 'dfn', 'code', 'kbd', 'sub', 'sup'] as const;

/** How to draw a message's other tags, such as a `<link>` that is a button. */
type Tags = Readonly<Record<string, (content: ComponentChildren) => JSX.Element>>;

/** A person's name as a chip, which lights them in the picture. */
export function Person({ node, name }: Omit<Mention, 'kind'>): JSX.Element {
  const { graphView, hover } = useWorkspace();
  const masked = useComputed(() => (graphView.nameless.value ? graphView.scene.value : null)).value;
  const known = name !== '' && (!masked || shownName(masked, node) !== '');
  return (
    <bdi
      class="person"
      onPointerEnter={({ pointerType }) => (hover.pointed.value = pointerType === 'mouse' ? node : null)}
      onPointerLeave={() => (hover.pointed.value = null)}
      onPointerUp={() => hover.togglePin(node)}
    >
      {known ? nameTag(name) : t`somebody`}
    </bdi>
  );
}

function Sign({ text, inert }: { text: string; inert: boolean }): JSX.Element {
  const isKOpt = text.startsWith('k');
  if (inert) return <>{isKOpt ? <KOptSign /> : text}</>;
  if (isKOpt) return <KOpt />;
  return text === 'μ' ? <Mu /> : <Term id="l">{text}</Term>;
}

/** A formula such as k = 7 stays on one line. */
const unbroken = (text: string): string => text.replace(/ ([=≥≤]) /g, '\u00a0$1\u00a0');

/** In the page's own letters, ln cannot be told from “In”. */
function lettered(text: string): JSX.Element | string {
  const pieces = text.split(/\b(ln)(?=[( ]|$)/);
  if (pieces.length === 1) return text;
  return (
    <>
      {pieces.map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <span key={index} class="logarithm">
            {piece}
          </span>
        ),
      )}
    </>
  );
}

/** What touches a symbol or a formula, as in "(k,ℓ)" or "μ = 7". A line may break on either side of one, unless told not to. */
const BEFORE_SYMBOL = /[^ ]{0,12}$/;
const AFTER_SYMBOL = /^[^ ]{0,12}/;

function elements(parts: readonly Part[], inert: boolean, tags: Tags): ComponentChildren[] {
  const rest = parts.map((part) => (typeof part === 'string' ? unbroken(part) : part));
  function cut(index: number, pattern: RegExp): string {
    const text = rest[index];
    if (typeof text !== 'string') return '';
    rest[index] = text.replace(pattern, '');
    return pattern.exec(text)?.[0] ?? '';
  }
  const symbols = rest.map(
    (part, index) =>
      typeof part !== 'string' &&
      (part.kind === 'symbol' || (part.kind === 'formula' && !part.isDisplayed)) && (
        <span class="formula">
          {cut(index - 1, BEFORE_SYMBOL)}
          {part.kind === 'symbol' ? <Sign text={part.text} inert={inert} /> : element(part, inert, tags)}
          {cut(index + 1, AFTER_SYMBOL)}
        </span>
      ),
  );
  return rest.map((part, index) => symbols[index] || element(part, inert, tags));
}

function element(part: Part, inert: boolean, tags: Tags): ComponentChildren {
  if (typeof part === 'string') return lettered(part);
  if (part.kind === 'person') return <Person node={part.node} name={part.name} />;
  if (part.kind === 'symbol') return part.text;
  if (part.kind === 'formula') return <Formula tex={part.tex} isDisplayed={part.isDisplayed} />;
  const [custom, usual] = [tags[part.tag], USUAL_TAGS.find((tag) => tag === part.tag)];
  // A custom tag is often a button, which must not hold another.
  const content = elements(part.content, inert || custom !== undefined, tags);
  if (part.tag === 'statement') return <span class="statement">{content}</span>;
  return custom?.(content) ?? (usual ? h(usual, {}, content) : content);
}

/** Inside another control it must be `inert`: its symbols then do not explain themselves. */
export function Sentence({
  words,
  inert = false,
  tags = {},
}: {
  words: RichText | Message;
  inert?: boolean;
  tags?: Tags;
}): JSX.Element {
  const text = typeof words === 'object' && 'id' in words ? rich(words) : words;
  return <>{elements(partsOf(text), inert, tags)}</>;
}
