import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Homework } from '../../decks/assignment';
import { formatTime } from '../../i18n/numbers';
import { DECK_LIMITS } from '../../model/limits';
import type { KnownStudent, StudentWork } from '../../state/student-work';

function Field(props: {
  label: string;
  value: string;
  onInput: (value: string) => void;
  kind: 'name' | 'email' | 'number';
}): JSX.Element {
  const { kind } = props;
  return (
    <label class="field">
      {props.label}
      <input
        required
        pattern={kind === 'email' ? '\\s*[^\\s@]+@[^\\s@]+\\s*' : '.*\\S.*'}
        inputmode={kind === 'email' ? 'email' : 'text'}
        maxlength={DECK_LIMITS.studentName}
        autocomplete={kind === 'number' ? 'off' : kind}
        autocapitalize={kind === 'name' ? 'words' : 'off'}
        value={props.value}
        onInput={({ currentTarget }) => props.onInput(currentTarget.value)}
      />
    </label>
  );
}

function ContinueButtons({
  students,
  onPick,
}: {
  students: readonly KnownStudent[];
  onPick: (student: KnownStudent) => void;
}): JSX.Element {
  return (
    <>
      {students.map((student) => (
        <button key={student.id} type="button" class="wraps" onClick={() => onPick(student)}>
          {t`Continue as ${{ name: student.identifier ? `${student.name} (${student.identifier})` : student.name }}`}
        </button>
      ))}
    </>
  );
}

export function NameForm({ homework, work }: { homework: Homework; work: StudentWork }): JSX.Element {
  const [name, setName] = useState('');
  const [identifier, setIdentifier] = useState('');
  const [lookalikes, setLookalikes] = useState<readonly KnownStudent[]>([]);
  const { deck, due, identifier: asked } = homework;
  const questions = homework.questions.length;
  function submit(event: Event): void {
    event.preventDefault();
    const found = work.lookalikes(name, identifier);
    if (found.length === 0) work.begin(name, identifier);
    setLookalikes(found);
  }
  if (lookalikes.length > 0) {
    return (
      <>
        <h2>{t`Have you begun this homework here before?`}</h2>
        <p>{t`Somebody with the same details has saved answers in this browser. If that was you, you can continue with those answers.`}</p>
        <div class="row">
          <ContinueButtons students={lookalikes} onPick={(student) => work.resume(student, identifier)} />
          <button type="button" onClick={() => work.begin(name, identifier)}>
            {t`No, start with no answers`}
          </button>
        </div>
      </>
    );
  }
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        {t`This homework has ${plural(questions, { one: '# question', other: '# questions' })}.`}{' '}
        {deck.feedback ? t`You can check each answer at once.` : t`Your teacher marks your answers afterwards.`}{' '}
        {t`At the end you get a code to send to your teacher.`}{' '}
        {due !== undefined && <b>{t`It is due on ${{ date: formatTime(1000 * due) }}.`}</b>}
      </p>
      {work.known.value.length > 0 && (
        <>
          <div class="row">
            <ContinueButtons students={work.known.value} onPick={(student) => work.resume(student)} />
          </div>
          <h2>{t`Somebody else?`}</h2>
        </>
      )}
      <Field kind="name" label={t`Your name, as your teacher knows it`} value={name} onInput={setName} />
      {asked && (
        <Field
          kind={asked}
          label={asked === 'email' ? t`Your e-mail address` : t`Your student number`}
          value={identifier}
          onInput={setIdentifier}
        />
      )}
      <button type="submit" class="primary">
        {t`Begin`}
      </button>
      <p class="muted small">{t`Your answers are saved in this browser. Nothing is sent until you send the code yourself.`}</p>
    </form>
  );
}
