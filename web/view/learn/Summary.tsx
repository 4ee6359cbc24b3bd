import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { DEFINITIONS, statement } from '../../course/definitions';
import { MAIN_IDEAS, NOTATION, SOURCES, THEOREMS } from '../../course/summary';
import { nextAfter, SUMMARY } from '../../course/syllabus';
import type { Message } from '../../i18n/translate';
import { usePage } from '../context';
import { Sentence } from '../controls/Sentence';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { TextScreen } from '../shell/TextScreen';

function Statements({ heading, messages }: { heading: string; messages: readonly Message[] }): JSX.Element {
  return (
    <>
      <h3>{heading}</h3>
      {messages.map((message) => (
        <p key={message.id}>
          <Sentence words={statement(message)} inert />
        </p>
      ))}
    </>
  );
}

/** It must fit on one page of A4 or Letter paper. */
function ReferenceSheet(): JSX.Element {
  const { largest, atLeast, exactly, ...terms } = DEFINITIONS;
  return (
    <article class="worksheet reference">
      <h2>{t`Definitions and theorems`}</h2>
      <p>
        <Sentence words={NOTATION} inert />
      </p>
      <Statements heading={t`Definitions`} messages={Object.values(terms)} />
      <Statements heading={t`The three problems`} messages={[largest, atLeast, exactly]} />
      <Statements heading={t`The paper’s results`} messages={THEOREMS} />
      <p class="muted">
        <Sentence words={SOURCES} inert />
      </p>
    </article>
  );
}

/** The page between the lessons on the paper and their quiz. */
export function Summary({ seed, exit }: { seed: string | undefined; exit: Onward }): JSX.Element {
  const { router } = usePage();
  return (
    <>
      <TextScreen header={<PlayerHeader title={t`Summary of the course`} exit={exit} />}>
        <h2>{t`The main ideas`}</h2>
        <ol class="takeaways">
          {MAIN_IDEAS.map((idea) => (
            <li key={idea.id}>
              <Sentence words={idea} inert />
            </li>
          ))}
        </ol>
        <div class="row">
          <button
            type="button"
            class="primary"
            onClick={() => router.go({ name: 'lesson', id: nextAfter(SUMMARY), seed })}
          >
            {t`Go to the quiz`}
          </button>
          <button type="button" onClick={() => print()}>
            {t`Print the definitions and theorems`}
          </button>
        </div>
        <ReferenceSheet />
      </TextScreen>
      <div class="printed">
        <ReferenceSheet />
      </div>
    </>
  );
}
