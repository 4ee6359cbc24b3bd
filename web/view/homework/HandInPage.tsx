import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Homework } from '../../decks/assignment';
import { formatTime } from '../../i18n/numbers';
import { download, fileStem } from '../../state/files';
import type { StudentWork } from '../../state/student-work';
import { usePage } from '../context';
import { CopyField } from '../controls/CopyField';
import { Sentence } from '../controls/Sentence';

interface Props {
  readonly homework: Homework;
  readonly work: StudentWork;
  /** The slides whose questions have no answer. */
  readonly missing: readonly number[];
}

export function HandInPage({ homework: { deck, due }, work, missing }: Props): JSX.Element {
  const { router } = usePage();
  const { name = '', identifier } = work.student.value ?? {};
  const { time, code } = useMemo(() => {
    const now = Math.floor(Date.now() / 1000);
    return { time: now, code: work.code(now) };
  }, [work.replies.value, name, identifier]);
  return (
    <>
      <h2>{t`Hand in, as ${{ name: identifier ? `${name} (${identifier})` : name }}`}</h2>
      {missing.length > 0 ? (
        <p class="callout row">
          {t`Not answered yet:`}
          {missing.map((index) => (
            <button key={index} type="button" class="link" onClick={() => router.goToPlace(index)}>
              {t`Part ${{ number: index + 1 }}`}
            </button>
          ))}
        </p>
      ) : (
        <p class="callout">{t`Every question has an answer. This page does not say which answers are right.`}</p>
      )}
      {due !== undefined && time > due && (
        <p class="callout error">
          {t`This homework was due on ${{ date: formatTime(1000 * due) }}. That time has passed on this device’s clock, so your teacher will see that this code is late.`}
        </p>
      )}
      <p>
        <Sentence
          words={msg`<b>Nothing has been sent yet.</b> Send your teacher this whole code, or the file, by mail or through your course site. If you change an answer, send the new code.`}
        />
      </p>
      <CopyField label={t`Code`} action={t`Copy code`} text={code} />
      <div class="row">
        <button
          type="button"
          data-once
          onClick={() => download(`${fileStem(name)}-${fileStem(deck.title)}.txt`, `${code}\n`)}
        >
          {t`Save as a file`}
        </button>
        <button type="button" class="quiet" onClick={() => router.goToPlace(deck.slides.length - 1)}>
          {t`Back`}
        </button>
      </div>
    </>
  );
}
