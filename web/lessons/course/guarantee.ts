import { BARE, type Beat, type PosedQuestion, right, wrong } from '../../decks/posed';
import { everybody, graphOf, measure, mostExposed } from '../../decks/questions/kind';
import type { Ask } from '../../engine/bridge';
import { generated } from '../../examples/families';
import type { Doc } from '../../model/document';
import { nameNumber } from '../../model/names';
import { say, type Words, who } from '../../model/sentence';
import { choosing, fresh, networkWhere, placing, settled, singleMus, standard, worded } from '../asking';
import type { Lesson } from '../lesson';
import { friendCounts } from './passive';

/** The μ of each single attacker, if just one or two leave μ = 1, and not for the plain reason of having one friend. */
async function fewBadPlaces(ask: Ask, doc: Doc): Promise<number[] | undefined> {
  if (friendCounts(doc).includes(1)) return undefined;
  const mus = await singleMus(ask, doc);
  return [1, 2].includes(mus.filter((mu) => mu === 1).length) && Math.max(...mus) > 2 ? mus : undefined;
}

/** The same, where the best-linked people are none of those few: they often single out their only non-friend. */
async function hiddenBadPlaces(ask: Ask, doc: Doc): Promise<number[] | undefined> {
  const [mus, counts] = [await fewBadPlaces(ask, doc), friendCounts(doc)];
  const many = Math.min(Math.max(...counts), counts.length - 2);
  return mus?.every((mu, node) => mu > 1 || (counts[node] ?? 0) < many) ? mus : undefined;
}

function farthestOnScreen({ positions }: Doc): number[] {
  const pairs = (positions ?? []).flatMap((from, first, all) =>
    all.map((to, second) => ({ nodes: [first, second], gap: Math.hypot(to.x - from.x, to.y - from.y) })),
  );
  return pairs.sort((a, b) => b.gap - a.gap)[0]?.nodes ?? [];
}

async function attackerAndVictim(ask: Ask, doc: Doc, mus: readonly number[]): Promise<PosedQuestion> {
  const pairs: (readonly [attacker: number, victim: number])[] = [];
  for (const attacker of everybody(doc).filter((node) => mus[node] === 1)) {
    for (const victim of mostExposed(await measure(ask, doc, [attacker]))) pairs.push([attacker, victim]);
  }
  const told = ([attacker, victim]: (typeof pairs)[number]): [Words, Beat] => [
    say`From ${who(doc.network, attacker)}, nobody shares the distance of ${who(doc.network, victim)}.`,
    { preview: { attackers: [attacker] } },
  ];
  const [example = [0, 0] as const] = pairs;
  const [words, beat] = told(example);
  return {
    task: 'This network is only (1,1)-anonymous. Show it: pick first an attacker, and then somebody whom they single out.',
    input: { kind: 'people' },
    beat: BARE,
    hints: [
      'Take one person as the attacker, and count the others at each distance: 1, 2, 3.',
      'Look for a distance that just one person has, most often the largest. If there is none, try the next attacker.',
    ],
    key: { words, reply: { nodes: example }, beat },
    lines: 0,
    async judge(_ask, { nodes = [] }) {
      if (nodes.length !== 2) return wrong(`That takes two people, and you picked ${nodes.length}.`);
      const pair = pairs.find((both) => both.join() === nodes.join());
      return pair
        ? right(say`Yes. ${told(pair)[0]}`, told(pair)[1])
        : wrong(
            say`From ${who(doc.network, nodes.slice(0, 1))}, somebody else is just as far away as ${who(doc.network, nodes.slice(1))}.`,
          );
    },
  };
}

export const GUARANTEE: Lesson = {
  id: 'guarantee',
  title: 'The guarantee',
  summary: 'What can be promised, and what cannot.',
  parts: [
    {
      id: 'worst',
      teaches: [],
      uses: ['singleOut', 'crowd', 'attackers', 'distance', 'mu'],
      async build(ask) {
        const [network, mus] = await networkWhere(ask, settled(4), 9, (tried) => fewBadPlaces(ask, tried));
        const best = mus.indexOf(Math.max(...mus));
        const doc = { ...network, attackers: [best] };
        return {
          doc,
          caption: say`As the attacker, ${who(doc.network, best)} leaves μ = ${mus[best] ?? 0}. But attackers choose where to sit. Pick a person to add them as an attacker, and again to release them.`,
          beats: [],
          question: placing(doc, {
            task: 'Find one attacker who, alone, singles somebody out.',
            hints: [
              'Release the present attacker first. Then try the others, one at a time.',
              'Somebody is singled out when they are the only one at their distance. That often happens at the far end.',
            ],
            example: [mus.indexOf(1)],
            reason: say`One person is alone at their distance, so μ = 1. Whatever we promise these people must hold wherever the attacker sits.`,
            fault: (attackers, { mu }) =>
              attackers.length > 1
                ? `You have ${attackers.length} attackers. Release all but one.`
                : mu > 1
                  ? `With this attacker, everybody is in a crowd of at least ${mu}.`
                  : undefined,
          }),
        };
      },
    },
    {
      id: 'promise',
      teaches: ['l', 'guarantee'],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'mu'],
      async build(ask) {
        const [doc] = await networkWhere(ask, settled(1), 9, async (tried) => {
          const mus = await singleMus(ask, tried);
          return Math.min(...mus) === 2 && mus.filter((mu) => mu === 2).length <= 3 ? mus : undefined;
        });
        return worded(await standard(ask, doc, { kind: 'guarantee', l: 1 }), {
          caption: say`So the guarantee is the worst case. A network is (k,ℓ)-anonymous when k is the smallest μ that ℓ or fewer attackers can reach, wherever they sit. The letter ℓ is read “ell”.`,
          task: 'Try each person as the only attacker. For which k is this network (k,1)-anonymous?',
        });
      },
    },
    {
      id: 'distances-only',
      teaches: [],
      uses: ['network', 'crowd', 'attackers', 'victim', 'passive', 'distance', 'guarantee'],
      async build(ask, dice) {
        const wheel = await generated(ask, 'wheel', [10]);
        const doc = { ...wheel, network: { ...wheel.network, names: everybody(wheel).map(nameNumber) } };
        const { kLowerBound: k } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        return {
          doc,
          caption: `This network is (${k},1)-anonymous, and has been published without names.`,
          beats: [],
          question: choosing(
            dice,
            {
              task: 'Can the person in the middle be found?',
              hints: ['Recall what the passive attacker knew.', 'Which knowledge does the guarantee speak of?'],
              beat: { hidesNames: true, preview: { attackers: [1] }, marked: [0], legend: { marked: 'the victim' } },
            },
            [
              'Yes, by their number of friends',
              'Nobody else has so many. The guarantee covers distances to the attackers, and no other knowledge.',
            ],
            [
              `No: everybody is in a crowd of at least ${k}`,
              'That holds for an attacker who knows only distances. Attackers can know other things too.',
            ],
            [
              'Yes, by their distance to one attacker',
              `Against any one attacker they share their distance with others: that is what (${k},1)-anonymous means.`,
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'worst-attacker',
      title: 'Find the worst attacker',
      uses: ['network', 'singleOut', 'attackers', 'distance', 'guarantee'],
      inARow: 3,
      async build(ask, dice) {
        for (;;) {
          const [doc, mus] = await networkWhere(ask, dice, 8, (tried) => hiddenBadPlaces(ask, tried));
          // Or a glance at the drawing would do for counting.
          if (farthestOnScreen(doc).some((node) => mus[node] === 1)) continue;
          return { doc, caption: '', beats: [], question: await attackerAndVictim(ask, doc, mus) };
        }
      },
    },
    {
      id: 'guarantee',
      title: 'Give the guarantee',
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'guarantee'],
      inARow: 3,
      build: (ask, dice) => fresh(ask, dice, 8, { kind: 'guarantee', l: 1 }),
    },
  ],
};
