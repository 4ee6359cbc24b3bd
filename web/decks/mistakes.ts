// One question's wrong answers, without names, for the projector.
import { msg, plural, t } from '@lingui/core/macro';
import { sentences } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { rich } from '../i18n/translate';
import type { Playable } from '../slides/playable';
import { describeReply, stepWithReply } from '../slides/replies';
import { type Input, networkOf } from '../slides/resolved';
import { type Homework, studentOf } from './assignment';
import type { GradedStudent } from './grading';
import { type Cell, commonMistakes, countMarked, isMistake, questionSlides, repliesTo, varies } from './marking';
import { resolveFor } from './student-slides';

const MOST_SHOWN = 4;

function scoreOf(cells: readonly Cell[], number: number): string {
  const [total, right, unmarked] = [cells.length, countMarked(cells, 'right'), countMarked(cells, 'open')];
  return unmarked > 0
    ? t`Question ${number}: ${right} of ${plural(total, { one: '# student', other: '# students' })} got it right. ${plural(unmarked, { one: '# reply is', other: '# replies are' })} not marked yet.`
    : t`Question ${number}: ${right} of ${plural(total, { one: '# student', other: '# students' })} got it right.`;
}

/** `count` is undefined if each student had their own network. */
function whoAnswered({ kind }: Input, reply: RichText, count: number | undefined): RichText {
  // A picked person's name may be hidden in the picture, so the sentence points to their ring.
  if (kind === 'person')
    return count === undefined
      ? t`On this network, one student picked the person in the ring.`
      : t`${plural(count, { one: '# student', other: '# students' })} picked the person in the ring.`;
  const answer = kind === 'choice' || kind === 'text' ? msg`“${reply}”` : reply;
  return rich(
    count === undefined
      ? msg`On this network, one student answered: ${answer}.`
      : msg`${plural(count, { one: '# student', other: '# students' })} answered: ${answer}.`,
  );
}

/** A slide for each common mistake, and then the question with its key. `number` counts questions from 0. */
export function mistakesOf(homework: Homework, students: readonly GradedStudent[], number: number): Playable {
  const { deck } = homework;
  const index = questionSlides(deck)[number] ?? 0;
  const cells = repliesTo(students, number);
  const apart = varies(deck, index);
  // On networks of their own, two equal replies are not the same mistake.
  const missed = apart ? cells.filter(isMistake).map((cell) => ({ cell, count: 1 })) : commonMistakes(cells);
  const shown = missed.slice(0, MOST_SHOWN);
  const score = scoreOf(cells, index + 1);
  return {
    title: score,
    count: shown.length + 1,
    async resolve(ask, place) {
      const mistake = shown[place];
      const sample = (mistake ?? shown.at(-1))?.cell;
      const name = students.find((student) => student.cells[number] === sample)?.name ?? students[0]?.name ?? '';
      const slide = await resolveFor(ask, deck, index, studentOf(homework, name));
      const { question } = slide;
      const reply = mistake?.cell.reply;
      if (!question || !reply) return { ...slide, caption: score, steps: [] };
      const answer = describeReply(networkOf(slide, question.step), question.input, reply);
      const said = whoAnswered(question.input, answer, apart ? undefined : mistake.count);
      const step = stepWithReply(slide, question, reply);
      const { words } = await question.judge(ask, reply);
      return {
        doc: slide.doc,
        caption: sentences(score, question.task),
        steps: [
          { ...step, words: sentences(said, t`Why is this answer wrong?`) },
          { ...step, hidesCrowds: false, words: sentences(said, words) },
        ],
      };
    },
  };
}
