// One question's wrong answers, without names, for the projector.
import { counted, say } from '../i18n/legacy';
import { formatNumber } from '../i18n/numbers';
import type { Playable } from '../slides/playable';
import { describeReply, stepWithReply } from '../slides/replies';
import { networkOf } from '../slides/resolved';
import type { Deck } from './deck';
import { homeworkId } from './homework';
import {
  commonMistakes,
  countMarked,
  isMistake,
  type MarkedStudent,
  questionSlides,
  repliesTo,
  varies,
} from './marking';
import { resolveFor } from './student-slides';

const MOST_SHOWN = 4;

/** A slide for each common mistake, and then the question with its key. `number` counts questions from 0. */
export function mistakesOf(deck: Deck, students: readonly MarkedStudent[], number: number): Playable {
  const index = questionSlides(deck)[number] ?? 0;
  const cells = repliesTo(students, number);
  const apart = varies(deck, index);
  // On networks of their own, two equal replies are not the same mistake.
  const missed = apart ? cells.filter(isMistake).map((cell) => ({ cell, count: 1 })) : commonMistakes(cells);
  const shown = missed.slice(0, MOST_SHOWN);
  const rightCount = countMarked(cells, 'right');
  const unmarked = countMarked(cells, 'open');
  const score = `Question ${index + 1}: ${formatNumber(rightCount)} of ${counted(cells.length, 'student')} got it right${unmarked > 0 ? `, with ${formatNumber(unmarked)} not marked yet` : ''}.`;
  return {
    title: score,
    count: shown.length + 1,
    async resolve(ask, place) {
      const mistake = shown[place];
      const sample = (mistake ?? shown.at(-1))?.cell;
      const name = students.find((student) => student.cells[number] === sample)?.name ?? students[0]?.name ?? '';
      const slide = await resolveFor(ask, deck, index, { name, homework: homeworkId(deck) });
      const { question } = slide;
      const reply = mistake?.cell.reply;
      if (!question || !reply) return { ...slide, caption: score, steps: [] };
      const answer = describeReply(networkOf(slide, question.step), question.input, reply);
      const said = say`${apart ? 'One student, on this network,' : counted(mistake.count, 'student')} answered: ${question.input.kind === 'person' ? 'the person in the ring' : ['choice', 'text'].includes(question.input.kind) ? say`“${answer}”` : answer}.`;
      const step = stepWithReply(slide, question, reply);
      const { words } = await question.judge(ask, reply);
      return {
        doc: slide.doc,
        caption: say`${score} ${question.task}`,
        steps: [
          { ...step, words: say`${said} What is wrong with that?` },
          { ...step, hidesCrowds: false, words: say`${said} ${words}` },
        ],
      };
    },
  };
}
