import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { shownName } from '../../model/scene';
import { type Mention, nameTag, type Part, type Words } from '../../model/sentence';
import { useWorkspace } from '../context';
import { KOpt, Mu, Term } from './Term';

/** A person's name as a chip, which lights them in the picture. */
export function Person({ node, name }: Omit<Mention, 'kind'>): JSX.Element {
  const { stage, pointing } = useWorkspace();
  const veiled = useComputed(() => (stage.nameless.value ? stage.scene.value : null)).value;
  const known = name !== '' && (!veiled || shownName(veiled, node) !== '');
  return (
    <bdi
      class="person"
      onPointerEnter={({ pointerType }) => (pointing.pointed.value = pointerType === 'mouse' ? node : null)}
      onPointerLeave={() => (pointing.pointed.value = null)}
      onPointerUp={() => pointing.togglePin(node)}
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

function element(part: Part, inert: boolean): JSX.Element | string {
  // A formula such as μ = 7 stays on one line.
  if (typeof part === 'string') return part.replace(/^ ([=≥≤]) /, '\u00a0$1\u00a0');
  if (part.kind === 'person') return <Person node={part.node} name={part.name} />;
  if (part.kind === 'symbol') return <Sign text={part.text} inert={inert} />;
  return part.kind === 'sub' ? <sub>{part.text}</sub> : <sup>{part.text}</sup>;
}

/** Inside another control it must be `inert`: its symbols then do not explain themselves. */
export function Sentence({ words, inert = false }: { words: Words; inert?: boolean }): JSX.Element {
  return <>{typeof words === 'string' ? words : words.map((part) => element(part, inert))}</>;
}
