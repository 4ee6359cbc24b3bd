import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import { BARE, type Step } from '../../explain/step';
import { whereabouts } from '../../explain/verdict';
import { say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Doc } from '../../model/document';
import { nameNumber } from '../../model/names';
import type { Rng } from '../../model/rng';
import { crowdOf, everybody, graphOf, measure } from '../../slides/questions/kind';
import { type ResolvedQuestion, type ResolvedSlide, right, wrong } from '../../slides/resolved';
import { stillOf } from '../../slides/still';
import { choosing, networkWhere, placing, settled, singleMus, standard, worded } from '../asking';
import type { Deal, Lesson } from '../lesson';
import { type Claim, weakSpot } from '../weak-spot';
import { friendCounts } from './passive';

/** The μ of each single attacker, if just one or two leave μ = 1, and not for the plain reason of having one friend. */
async function fewBadPlaces(ask: EngineClient, doc: Doc): Promise<number[] | undefined> {
  if (friendCounts(doc).includes(1)) return undefined;
  const mus = await singleMus(ask, doc);
  return [1, 2].includes(mus.filter((mu) => mu === 1).length) && Math.max(...mus) > 2 ? mus : undefined;
}

async function refuting(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  // Not (2,1): whoever singles the victim out alone is nearly always the farthest from them.
  const claim = deal<Claim>([
    [3, 1],
    [2, 2],
    [2, 2],
  ]);
  const [k, l] = claim;
  // Among fewer people, hardly anybody has a crowd of 3 against all attackers but one.
  const peopleCount = l === 1 ? 9 : 8;
  const [doc, { victim, sets }] = await networkWhere(ask, rng, peopleCount, (tried) => weakSpot(ask, tried, claim));
  const [name, example = []] = [who(doc.network, victim), sets[0]];
  async function outcome(attackers: readonly number[]): Promise<{ size: number; words: RichText; step: Step }> {
    const { nodes, distances } = crowdOf(await measure(ask, doc, attackers), victim);
    const place = whereabouts({ ...doc, attackers }, distances);
    const others = nodes.filter((node) => node !== victim);
    return {
      size: nodes.length,
      words: say`${name} is ${place}, like ${others.length > 0 ? who(doc.network, others, others.length) : 'nobody else'}: a crowd of ${nodes.length}.`,
      // A ring round somebody else who is alone would draw the eye from the victim.
      step: { victim, preview: { attackers }, hidesExposed: true },
    };
  }
  const { words, step } = await outcome(example);
  // Of two attackers the first is given, with their distances: every pair is too much to try in one's head.
  const given = example.slice(0, l - 1);
  const first = who(doc.network, given);
  const start: Step = { victim, preview: { attackers: given }, hidesExposed: true };
  const question: ResolvedQuestion = {
    task:
      l === 1
        ? say`The publisher calls this network (${k},${l})-anonymous. Break that promise: pick an attacker who leaves ${name} in too small a crowd.`
        : say`The publisher calls this network (${k},${l})-anonymous. Break that promise: ${first} attacks already. Pick a second attacker, who leaves ${name} in too small a crowd.`,
    input: { kind: 'people' },
    step:
      l === 1
        ? { ...BARE, victim }
        : { ...start, scene: await stillOf(ask, doc, start), legend: { badge: say`distance to ${first}` } },
    hints: [
      say`The promise is a crowd of at least ${k}, against ${l === 1 ? 'one attacker' : 'up to two attackers'}.`,
      ...(l === 1
        ? [
            say`Take one person as the attacker, and count who is just as far from them as ${name} is.`,
            'If that crowd is large enough, try the next attacker.',
          ]
        : [say`See who shares the number of ${name}. A second attacker must tell ${name} from all of them.`]),
    ],
    key: { words, reply: { nodes: example.slice(l - 1) }, step },
    lines: 0,
    async judge(_ask, { nodes: picked = [] }) {
      const nodes = [...new Set([...given, ...picked])];
      if (nodes.includes(victim)) return wrong(say`${name} is the victim, and cannot attack.`);
      if (nodes.length > l) return wrong(say`With ℓ = ${l}, nothing was promised against ${nodes.length} attackers.`);
      const result = await outcome(nodes);
      return result.size < k
        ? right(say`Yes. ${result.words} The promise was ${k}.`, result.step)
        : wrong(say`With your pick, ${result.words} That is not yet too small.`, result.step);
    },
  };
  return { doc, caption: '', steps: [], question };
}

/** A guarantee to work out. It never exceeds the fewest friends that anybody has, and here it is mostly below that. */
async function guaranteeing(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const k = deal([1, 2, 3]);
  const [doc] = await networkWhere(ask, rng, 8, async (tried) => {
    // A guarantee of 3 with four friends each is too rare among so few.
    if (Math.min(...friendCounts(tried)) < Math.min(k + 1, 3)) return undefined;
    return (await ask('anonymity', { graph: graphOf(tried), l: 1 })).kLowerBound === k ? true : undefined;
  });
  return standard(ask, doc, { kind: 'guarantee', l: 1 });
}

export const GUARANTEE: Lesson = {
  id: 'guarantee',
  title: msg`The guarantee`,
  summary: msg`What a publisher can promise, and what they cannot.`,
  parts: [
    {
      id: 'worst',
      teaches: [],
      uses: ['network', 'singleOut', 'crowd', 'attackers', 'active', 'distance', 'mu'],
      async build(ask) {
        const [network, mus] = await networkWhere(ask, settled(4), 9, (tried) => fewBadPlaces(ask, tried));
        const best = mus.indexOf(Math.max(...mus));
        const doc = { ...network, attackers: [best] };
        return {
          doc,
          caption: '',
          steps: [
            {
              words: say`As the attacker, ${who(doc.network, best)} leaves μ = ${mus[best] ?? 0}. But whoever publishes a network cannot tell planted accounts from real people. So any of these could be the attacker.`,
            },
          ],
          question: placing(doc, {
            task: 'Find one attacker who, alone, singles somebody out. Pick a person to add them as an attacker, and again to release them.',
            hints: [
              'Try the people one at a time, and release each before you pick the next.',
              'Somebody is singled out when they are the only one at their distance. That often happens at the far end.',
            ],
            step: { preview: { attackers: [] } },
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
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'mu'],
      async build(ask) {
        const [doc] = await networkWhere(ask, settled(1), 9, async (tried) => {
          // Or counting friends would give the answer.
          if (Math.min(...friendCounts(tried)) <= 2) return undefined;
          const mus = await singleMus(ask, tried);
          return Math.min(...mus) === 2 && mus.filter((mu) => mu === 2).length <= 3 ? mus : undefined;
        });
        const { worst } = await ask('anonymity', { graph: graphOf(doc), l: 2 });
        return worded(await standard(ask, doc, { kind: 'guarantee', l: 1 }), {
          steps: [
            {
              ...BARE,
              words: say`Each choice of attackers has its own μ. What can be promised to everybody, the guarantee, is the smallest of them. As with tables, it is called k.`,
            },
            {
              ...BARE,
              words: say`It depends on how many may attack: at most ℓ, read “ell”. With the guarantee k against ℓ attackers, the network is called (k,ℓ)-anonymous.`,
            },
            {
              preview: { attackers: worst.attackers },
              // A fingerprint such as 1,2 would be taken for the (k,ℓ) in the words.
              hidesFingerprints: true,
              words: say`Take ℓ = 2. A second distance splits the crowds that the first one left. Here ${who(doc.network, worst.attackers)} leave a crowd of ${worst.mu ?? 0}, and no two leave a smaller one. So this network is (${worst.mu ?? 0},2)-anonymous.`,
            },
          ],
          task: 'Try each person as the only attacker. The network is (k,1)-anonymous: what is k, the most that can be promised?',
        });
      },
    },
    {
      id: 'distances-only',
      teaches: [],
      uses: ['network', 'crowd', 'attackers', 'victim', 'passive', 'distance', 'guarantee'],
      async build(ask, rng) {
        const wheel = await generated(ask, 'wheel', [10]);
        const doc = { ...wheel, network: { ...wheel.network, names: everybody(wheel).map(nameNumber) } };
        const { kLowerBound: k } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        return {
          doc,
          caption: `This network is (${k},1)-anonymous, and has been published without names.`,
          steps: [],
          question: choosing(
            rng,
            {
              task: 'Can the person in the middle be found?',
              hints: ['Recall what the passive attacker knew.', 'Which knowledge does the guarantee speak of?'],
              step: { hidesNames: true, preview: { attackers: [1] }, victim: 0, marked: [], hidesExposed: true },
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
      title: msg`Find the worst attacker`,
      uses: ['network', 'crowd', 'attackers', 'victim', 'distance', 'l', 'guarantee'],
      inARow: 3,
      build: refuting,
    },
    {
      id: 'guarantee',
      title: msg`Work out the guarantee`,
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'guarantee'],
      inARow: 3,
      build: guaranteeing,
    },
  ],
};
