import { type Doc, EMPTY_DOC } from '../model/document';
import { isInWords } from './content';
import { firstBystander } from './questions/kind';
import type { Slide } from './slide';

/** The slide on another network. People whom it names and who are not there give way to somebody who is. */
export function withNetwork(slide: Slide, network: Doc): Slide {
  const doc = { ...network, question: slide.doc.question };
  const isThere = (name: string): boolean => doc.network.names.includes(name);
  let { question, exhibit } = slide;
  if (question && 'person' in question && !isThere(question.person))
    question = { ...question, person: firstBystander(doc) };
  if (exhibit.kind === 'attack' && !exhibit.victims.every(isThere))
    exhibit = { ...exhibit, victims: [firstBystander(doc)] };
  // Changes by hand name people by number, so they mean nothing in another network.
  if (exhibit.kind === 'lab' && exhibit.defence?.method === 'edits') exhibit = { ...exhibit, defence: undefined };
  return { ...slide, doc, question, exhibit };
}

/** The second network takes the place of the first. Without one, whatever needs a network goes too. */
export function withoutNetwork(slide: Slide): Slide {
  if (slide.second) return { ...withNetwork(slide, slide.second), second: undefined };
  return {
    ...slide,
    doc: EMPTY_DOC,
    exhibit: slide.exhibit.kind === 'lesson' ? slide.exhibit : { kind: 'network' },
    question: isInWords(slide) ? slide.question : undefined,
  };
}
