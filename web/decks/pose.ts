import type { Ask } from '../engine/bridge';
import type { Doc, Goal } from '../model/document';
import { nameOf } from '../model/network';
import { mentioning } from '../model/sentence';
import { type Deck, newDeck, newSlide, type Slide } from './deck';
import { beatsOf } from './exhibits';
import { questionOf } from './pose-question';
import type { Beat, PosedSlide } from './posed';
import { placed, type Student, slideFor } from './variants';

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

/** A slide as one student gets it. Without `drawn` it may lack a layout. */
export async function poseFor(
  ask: Ask,
  deck: Deck,
  index: number,
  student: Student,
  drawn = true,
): Promise<PosedSlide> {
  const { slide, dice } = await slideFor(ask, deck, index, student);
  const posed = await pose(ask, dice && drawn ? await placed(ask, slide) : slide);
  const { question } = posed;
  if (!dice || question?.input.kind !== 'choice') return posed;
  return {
    ...posed,
    question: { ...question, input: { ...question.input, order: dice.shuffled([...question.input.options.keys()]) } },
  };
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
