import { msg, plural, t } from '@lingui/core/macro';
import { plainLooks } from '../../drawing/scene';
import type { Step } from '../../explain/step';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { nameOf } from '../../model/network';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody } from '../../slides/questions/kind';
import type { Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere } from '../networks';

const peopleWithSameCount = (counts: readonly number[], node: number): number =>
  counts.filter((count) => count === counts[node]).length;

/** A picture that shows each person's number of friends. */
export function withFriendCounts(doc: Doc): Step {
  const counts = friendCounts(doc);
  const looks = plainLooks(counts.length).map((look, node) => ({ ...look, badge: String(counts[node]) }));
  return { scene: { ...doc, looks }, legend: { badge: t`number of friends` } };
}

function uniqueIn(doc: Doc): number[] {
  const counts = friendCounts(doc);
  return everybody(doc).filter((node) => peopleWithSameCount(counts, node) === 1);
}

/** The people with a unique number of friends, if there are two or three and one has neither the most nor the fewest. */
function fairTargets(doc: Doc): number[] | undefined {
  const [unique, counts] = [uniqueIn(doc), friendCounts(doc)];
  const isBetweenExtremes = (node: number): boolean =>
    ![Math.min(...counts), Math.max(...counts)].includes(counts[node] ?? 0);
  return [2, 3].includes(unique.length) && unique.some(isBetweenExtremes) ? unique : undefined;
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
        const [doc, victim] = await networkWhere(ask, fixedRng(2), 8, (tried) =>
          uniqueIn(tried).find((node) => friendCounts(tried)[node] === 4 && friendCounts(tried).includes(5)),
        );
        const [counts, victimName] = [friendCounts(doc), nameOf(doc.network, victim)];
        return {
          doc,
          caption: '',
          steps: [
            {
              hidesNames: true,
              words: t`This network shows no towns or ages. It shows only who is friends with whom. But links are quasi-identifiers too, because other people know who some of your friends are.`,
            },
            {
              hidesNames: true,
              words: t`In 2009, Narayanan and Shmatikov removed the names from Twitter’s network. Then they compared its links with the links on another website, Flickr. Among the people who were known to use both websites, they recognised one in three.`,
            },
            {
              hidesNames: true,
              words: t`Somebody who tries to recognise people is an attacker. The person that the attacker looks for is the victim. An attacker who only studies the published data is called passive.`,
            },
          ],
          question: peopleQuestion({
            task: rich(
              msg`You know that your victim ${victimName} has exactly ${plural({ count: counts[victim] ?? 0 }, { one: '# friend', other: '# friends' })}. Pick ${victimName}.`,
            ),
            hints: [
              t`A person has one link for each friend.`,
              t`Count the links of every person. Only one person has the right number.`,
            ],
            step: { hidesNames: true },
            shown: withFriendCounts(doc),
            any: true,
            wanted: [victim],
            reason: rich(
              msg`Nobody else has ${plural({ count: counts[victim] ?? 0 }, { one: '# friend', other: '# friends' })}. So this number is enough to single out ${victimName}.`,
            ),
            whyNot: (node) =>
              rich(
                msg`That person has ${plural({ count: counts[node] ?? 0 }, { one: '# friend', other: '# friends' })}.`,
              ),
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
        const [doc, wanted] = await networkWhere(ask, rng, 8, fairTargets);
        const counts = friendCounts(doc);
        return {
          doc,
          caption: '',
          steps: [],
          question: peopleQuestion({
            task: t`A passive attacker knows how many friends each person has. Pick all the people that the attacker can single out with this number.`,
            hints: [
              t`Count each person’s links.`,
              t`People with the same number of friends form a crowd. Who is alone in their crowd?`,
            ],
            step: { hidesNames: true },
            shown: { ...withFriendCounts(doc), hidesNames: true },
            wanted,
            reason: t`Each person with a ring has a number of friends that nobody else has. To find the other people, an attacker must know more.`,
            whyNot: (node) =>
              rich(
                msg`You picked somebody with ${plural({ friendCount: counts[node] ?? 0 }, { one: '# friend', other: '# friends' })}. But ${plural({ peopleCount: peopleWithSameCount(counts, node) }, { one: '# person has', other: '# people have' })} that number of friends, so the attacker cannot tell who is who.`,
              ),
          }),
        };
      },
    },
  ],
};
