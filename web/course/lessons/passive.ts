import { msg } from '@lingui/core/macro';
import { plainLooks } from '../../drawing/scene';
import type { Step } from '../../explain/step';
import { counted, people } from '../../i18n/legacy';
import type { Doc } from '../../model/document';
import { linkedTo, nameOf } from '../../model/network';
import { everybody } from '../../slides/questions/kind';
import { networkWhere, picking, settled } from '../asking';
import type { Lesson } from '../lesson';

export const friendCounts = (doc: Doc): number[] => everybody(doc).map((node) => linkedTo(doc.network, node).length);
const sharers = (counts: readonly number[], node: number): number =>
  counts.filter((count) => count === counts[node]).length;

/** Everybody with their number of friends. */
export function friendsShown(doc: Doc): Step {
  const counts = friendCounts(doc);
  const looks = plainLooks(counts.length).map((look, node) => ({ ...look, badge: String(counts[node]) }));
  return { scene: { ...doc, looks }, legend: { badge: 'number of friends' } };
}

function uniqueIn(doc: Doc): number[] {
  const counts = friendCounts(doc);
  return everybody(doc).filter((node) => sharers(counts, node) === 1);
}

/** Those with a count of their own, if they are two or three, and not just the best and the worst linked. */
function worthCounting(doc: Doc): number[] | undefined {
  const [unique, counts] = [uniqueIn(doc), friendCounts(doc)];
  const isMiddling = (node: number): boolean => ![Math.min(...counts), Math.max(...counts)].includes(counts[node] ?? 0);
  return [2, 3].includes(unique.length) && unique.some(isMiddling) ? unique : undefined;
}

export const PASSIVE: Lesson = {
  id: 'passive',
  title: msg`Counting friends`,
  summary: msg`Your number of friends can show who you are.`,
  parts: [
    {
      id: 'friends',
      teaches: ['attackers', 'victim', 'passive'],
      uses: ['network', 'quasiIdentifier', 'singleOut'],
      async build(ask) {
        const [doc, victim] = await networkWhere(ask, settled(2), 8, (tried) =>
          uniqueIn(tried).find((node) => friendCounts(tried)[node] === 4 && friendCounts(tried).includes(5)),
        );
        const [counts, name] = [friendCounts(doc), nameOf(doc.network, victim)];
        return {
          doc,
          caption: '',
          steps: [
            {
              hidesNames: true,
              words:
                'This network shows no towns or ages, only links: who is whose friend. But the links are quasi-identifiers themselves. In 2009 Narayanan and Shmatikov took Twitter’s network without names, and from Flickr’s links recognised a third of the people known to be on both.',
            },
            {
              hidesNames: true,
              words:
                'Whoever tries this is an attacker, and the person whom they look for is their victim. An attacker who only studies what was published is called passive.',
            },
          ],
          question: picking({
            task: `You know that your victim ${name} has exactly ${counts[victim]} friends. Pick ${name}.`,
            hints: [
              'Each link at a person leads to one friend.',
              'Count the links at every person. Only one count fits.',
            ],
            step: { hidesNames: true },
            shown: friendsShown(doc),
            any: true,
            wanted: [victim],
            reason: `Nobody else has ${counts[victim]} friends, so that one number singles ${name} out.`,
            whyNot: (node) => `That person has ${counted(counts[node] ?? 0, 'friend')}.`,
          }),
        };
      },
    },
  ],
  skills: [
    {
      id: 'friend-counts',
      title: msg`Find people by their number of friends`,
      uses: ['singleOut', 'crowd', 'attackers', 'passive'],
      inARow: 2,
      async build(ask, rng) {
        const [doc, wanted] = await networkWhere(ask, rng, 8, worthCounting);
        const counts = friendCounts(doc);
        return {
          doc,
          caption: '',
          steps: [],
          question: picking({
            task: 'A passive attacker knows how many friends each person has. Pick everybody who can be singled out by that number.',
            hints: ['Count each person’s links.', 'People with the same count form a crowd. Who is in a crowd of one?'],
            step: { hidesNames: true },
            shown: { ...friendsShown(doc), hidesNames: true },
            wanted,
            reason:
              'Each of the ringed people has a count that nobody shares. The rest are safe, unless an attacker knows more.',
            whyNot: (node) =>
              `One of your picks has ${counted(counts[node] ?? 0, 'friend')}, and is one of ${people(sharers(counts, node))} with that many.`,
          }),
        };
      },
    },
  ],
};
