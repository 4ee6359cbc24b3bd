import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { shownName } from '../../drawing/scene';
import { type Mention, nameTag, type Part, type RichText } from '../../model/rich-text';
import { useWorkspace } from '../context';
import { KOpt, Mu, Term } from './Term';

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
      {known ? nameTag(name) : 'somebody'}
    </bdi>
  );
}

function Sign({ text, inert }: { text: string; inert: boolean }): JSX.Element {
  const isKOpt = text.startsWith('k');
  if (inert)
    return (
      <>
        {isKOpt ? (
          <>
            k<sub>opt</sub>
          </>
        ) : (
          text
        )}
      </>
    );
  if (isKOpt) return <KOpt />;
  return text === 'μ' ? <Mu /> : <Term id="l">ℓ</Term>;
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

/** What touches a symbol, as in "(k,ℓ)" or "μ = 7". A line may break on either side of a button, unless told not to. */
const BEFORE_SYMBOL = /[^ ]{0,12}$/;
const AFTER_SYMBOL = /^[^ ]{0,12}/;

function elements(parts: readonly Part[], inert: boolean): (JSX.Element | string)[] {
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
      part.kind === 'symbol' && (
        <span class="formula">
          {cut(index - 1, BEFORE_SYMBOL)}
          <Sign text={part.text} inert={inert} />
          {cut(index + 1, AFTER_SYMBOL)}
        </span>
      ),
  );
  return rest.map((part, index) => symbols[index] || element(part));
}

function element(part: Part): JSX.Element | string {
  if (typeof part === 'string') return lettered(part);
  if (part.kind === 'person') return <Person node={part.node} name={part.name} />;
  return part.kind === 'sub' ? <sub>{part.text}</sub> : <sup>{lettered(part.text)}</sup>;
}

/** Inside another control it must be `inert`: its symbols then do not explain themselves. */
export function Sentence({ words, inert = false }: { words: RichText; inert?: boolean }): JSX.Element {
  return <>{typeof words === 'string' ? lettered(unbroken(words)) : elements(words, inert)}</>;
}
