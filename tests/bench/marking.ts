import { codeReplies, newHomework } from '../../web/decks/assignment';
import { ClassMarker } from '../../web/decks/class-marker';
import { writeHandIn } from '../../web/decks/hand-in';
import { judgeReplies } from '../../web/decks/marking';
import { shippedDeck } from '../../web/decks/shipped';
import { engine, figure, report } from './measuring';

const ask = async (name, request) => engine[name](request);
const REPLIES = [{ nodes: [0] }, { number: 2 }, { nodes: [1, 2] }, { nodes: [3] }, { links: [[0, 4]] }];
const CLASS_SIZE = 2000;

async function secondsToMark(marker, homework, codes) {
  const start = performance.now();
  const { students, remarks } = await marker.mark((request) => judgeReplies(ask, request), homework, codes);
  if (students.length !== codes.length || remarks.length > 0) throw new Error('Not all were marked.');
  return (performance.now() - start) / 1000;
}

export async function marking() {
  for (const variants of [false, true]) {
    const homework = { ...newHomework({ ...(await shippedDeck(ask, 'five-questions')), variants }), id: 'benchmark' };
    const replies = codeReplies(homework, REPLIES);
    const codes = Array.from({ length: CLASS_SIZE }, (_, writer) =>
      writeHandIn({ homework: homework.id, name: `Student ${writer}`, writer, time: 0, replies }),
    );
    const marker = new ClassMarker();
    const whole = await secondsToMark(marker, homework, codes.slice(1));
    const oneMore = await secondsToMark(marker, homework, codes);
    report(
      `${CLASS_SIZE} students, ${variants ? 'their own' : 'the same'} networks`,
      `${figure(whole)} s for the class, ${figure(oneMore)} s for the last hand-in: ${figure(whole / oneMore)} times less`,
    );
  }
}
