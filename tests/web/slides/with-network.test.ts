import { expect, test } from 'vitest';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { EMPTY_DOC, newDoc } from '../../../web/model/document';
import { newSlide } from '../../../web/slides/slide';
import { withNetwork, withoutNetwork } from '../../../web/slides/with-network';

const PAIR = newDoc('Pair', { names: ['Gus', 'Zoe'], edges: [[0, 1]] }, [
  { x: 0, y: 0 },
  { x: 100, y: 0 },
]);
const asking = (person: string) => newSlide(STUDY_GROUP, { question: { kind: 'single-out', person } });

test('a question keeps its person on another network only if they are there', () => {
  expect(withNetwork(asking('Gus'), PAIR).question).toMatchObject({ person: 'Gus' });
  expect(withNetwork(asking('Bo'), PAIR).question).toMatchObject({ person: 'Zoe' });
});

test('without its network, a slide keeps only a question in words', () => {
  expect(withoutNetwork(asking('Bo'))).toEqual(newSlide(EMPTY_DOC));
  const question = { kind: 'poll', options: ['Yes', 'No'] } as const;
  expect(withoutNetwork(newSlide(STUDY_GROUP, { question }))).toEqual(newSlide(EMPTY_DOC, { question }));
});

test('the second network takes the place of a first that is removed', () => {
  expect(withoutNetwork(newSlide(STUDY_GROUP, { second: PAIR }))).toEqual(newSlide(PAIR));
});
