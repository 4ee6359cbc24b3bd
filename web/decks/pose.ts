import type { Ask } from '../engine/bridge';
import type { Doc, Goal } from '../model/document';
import { nameOf } from '../model/network';
import { mentioning } from '../model/sentence';
import { type Deck, newDeck, newSlide, type Slide } from './deck';
import { beatsOf } from './exhibits';
import type { Beat, PosedQuestion, PosedSlide } from './posed';
import { kindOf } from './questions/kinds';

async function questionOf(ask: Ask, slide: Slide): Promise<PosedQuestion | undefined> {
  const { question, doc, names, crowds } = slide;
  if (!question) return undefined;
  const posed = await kindOf(question).pose(ask, slide, question);
  const beat = {
    ...posed.beat,
    hidesNames: posed.beat.hidesNames || !names,
    hidesCrowds: posed.beat.hidesCrowds || crowds !== 'shown',
  };
  const keyBeat = { ...posed.key.beat, hidesNames: posed.key.beat.hidesNames || !names };
  const wording = question.wording?.trim();
  const task = wording ? (beat.hidesNames ? wording : mentioning(doc.network, wording)) : posed.task;
  return { ...posed, task, beat, key: { ...posed.key, beat: keyBeat } };
}

/** Works out a teacher's slide. Throws InputError, with advice, if it cannot be shown as it is. */
export async function pose(ask: Ask, slide: Slide): Promise<PosedSlide> {
  const { doc, names, caption, exhibit } = slide;
  let question = await questionOf(ask, slide);
  // A plain network before its own question could only give the answer away.
  const shown = question && exhibit.kind === 'network' ? [] : await beatsOf(ask, slide);
  const beats = shown.map((beat): Beat => (names ? beat : { ...beat, hidesNames: true }));
  const last = beats.at(-1);
  // A question in words is about the picture that has just been shown.
  if (question && last && ['choice', 'text'].includes(question.input.kind)) {
    const beat = { ...last, words: undefined };
    question = { ...question, beat, key: { ...question.key, beat } };
  }
  // A chip lights its person, which would undo hidden names, and in an attack the nodes are shuffled.
  const isPlain = !names || question?.beat.hidesNames || exhibit.kind === 'attack';
  return { doc, caption: isPlain ? caption : mentioning(doc.network, caption), beats, question };
}

/** An exercise from a version 1 link or file, as a deck of one slide. */
export function exerciseDeck(doc: Doc, goal: Goal): Deck {
  const question =
    goal.kind === 'single-out'
      ? ({ kind: goal.kind, person: nameOf(doc.network, goal.victim) } as const)
      : ({ kind: 'reach', series: goal.kind, k: goal.k } as const);
  const caption = 'Attackers sort everybody else into crowds by their distances. μ is the size of the smallest crowd.';
  return newDeck('Exercise', [newSlide(doc, { caption, question })]);
}
