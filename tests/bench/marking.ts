import { writeHandIn } from '../../web/decks/hand-in';
import { homeworkId } from '../../web/decks/homework';
import { markClass } from '../../web/decks/marking';
import { shippedDeck } from '../../web/decks/shipped';
import { engine, figure, report } from './measuring';

const ask = async (name, request) => engine[name](request);
const REPLIES = [{ nodes: [0] }, { number: 2 }, { nodes: [1, 2] }, { nodes: [3] }, { links: [[0, 4]] }];

async function secondsToMark(deck, count) {
  const homework = homeworkId(deck);
  const codes = Array.from({ length: count }, (_, writer) =>
    writeHandIn({ homework, name: `Student ${writer}`, writer, time: 0, replies: REPLIES }),
  );
  const start = performance.now();
  const { students, remarks } = await markClass(ask, deck, codes.join('\n'));
  if (students.length !== count || remarks.length > 0) throw new Error(`Not all were marked. ${remarks}`);
  return (performance.now() - start) / 1000;
}

export async function marking() {
  for (const variants of [false, true]) {
    const deck = { ...(await shippedDeck(ask, 'five-questions')), variants };
    const [few, many] = [await secondsToMark(deck, 30), await secondsToMark(deck, 300)];
    report(
      `300 students, ${variants ? 'their own' : 'the same'} networks`,
      `${figure(many)} s, ${figure(many / few)} times that for 30`,
    );
  }
}
