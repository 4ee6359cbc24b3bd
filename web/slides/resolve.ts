import type { Ask } from '../engine/client';
import type { Beat } from '../explain/step';
import { mentioning } from '../model/rich-text';
import { beatsOf } from './content';
import { questionOf } from './resolve-question';
import type { PosedSlide } from './resolved';
import type { Slide } from './slide';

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
