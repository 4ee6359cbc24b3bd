import type { JSX } from 'preact';
import type { TermId } from '../../course/glossary';
import type { Message } from '../../i18n/translate';
import { Sentence } from './Sentence';
import { Term } from './Term';

/** For a heading or a column: our plain words, with the paper's term under them. */
export function TermPair({ id, plain, formal }: { id: TermId; plain: string; formal: Message }): JSX.Element {
  return (
    <>
      {plain}{' '}
      <span class="formal">
        <Term id={id}>
          <Sentence words={formal} inert />
        </Term>
      </span>
    </>
  );
}
