import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { searchGlossary } from '../../course/glossary-search';
import { SUMMARY } from '../../course/syllabus';
import { usePage } from '../context';
import { Sentence } from '../controls/Sentence';

export function Glossary(): JSX.Element {
  const { router } = usePage();
  const [query, setQuery] = useState('');
  const entries = searchGlossary(query);
  function status(): string {
    if (query.trim() === '') return t`The terms are in the order of the lessons.`;
    if (entries.length === 0) return t`No term matches “${query}”. Try a shorter word.`;
    return t`${plural({ count: entries.length }, { one: '# term matches.', other: '# terms match.' })}`;
  }
  return (
    <>
      <div class="row">
        <input
          type="search"
          class="glossary-search"
          aria-label={t`Search the glossary`}
          placeholder={t`Search for a plain word or a formal term`}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <button type="button" onClick={() => router.go({ name: 'lesson', id: SUMMARY })}>
          {t`Summary to print`}
        </button>
      </div>
      <p class="muted small" role="status">
        {status()}
      </p>
      <dl class="glossary">
        {entries.map(({ word, meaning, paper }) => (
          <div key={word.id}>
            <dt>
              <Sentence words={word} inert />
            </dt>
            {paper && (
              <dd class="formal">
                <Sentence words={msg`Formal term: ${{ term: paper }}`} inert />
              </dd>
            )}
            <dd>
              <Sentence words={meaning} inert />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
