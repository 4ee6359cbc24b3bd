import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { DefenceSettings } from '../../engine/lab-types';
import { EXAMPLES } from '../../examples/gallery';
import type { Step } from '../../explain/step';
import { who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { addFalseLinks } from '../../model/edits';
import { linkedTo } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf, measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { equalDegreesTask } from '../equal-degrees';
import {
  ACCOUNTS,
  attackOnDefendedKite,
  type DefendedAttack,
  EFFORT,
  hidesPattern,
  lookalikes,
  passiveRisk,
  RUNS,
  riskStep,
  successRates,
  wholePercent,
} from '../lab';
import type { Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere, samePeople } from '../networks';
import { askForNumber, multipleChoice, withoutSteps } from '../questions';

async function defended(ask: EngineClient, doc: Doc, method: 'degree' | 'symmetry'): Promise<Doc> {
  const { added } = await ask('release', { graph: graphOf(doc), defence: { method, k: 2, effort: EFFORT } });
  return addFalseLinks(doc, added);
}

async function equalDegrees(ask: EngineClient): Promise<ResolvedSlide> {
  const before = await EXAMPLES.kite.build(ask);
  const after = await defended(ask, before, 'degree');
  const [was, is] = [await passiveRisk(ask, before, 'degree'), await passiveRisk(ask, after, 'degree')];
  const exposed = (await passiveRisk(ask, after, 'neighbourDegrees')).singledOut.length;
  return {
    ...(await equalDegreesTask(ask, fixedRng(1))),
    steps: [
      {
        ...riskStep(before, was, friendCounts(before)),
        words: t`Each defence is made for one kind of attacker. We start with the attacker who knows degrees. In this network, that attacker singles out ${plural({ count: was.singledOut.length }, { one: '# person', other: '# people' })}.`,
      },
      {
        ...riskStep(after, is, friendCounts(after)),
        words: t`With ${plural({ count: after.added?.length ?? 0 }, { one: '# false link', other: '# false links' })}, every degree belongs to at least 2 people. This is called k-degree anonymity, here with k = 2. It promises nothing more: an attacker who knows the friends’ degrees still singles out ${plural({ exposed }, { one: '# person', other: '# people' })}.`,
      },
    ],
  };
}

/** The tolerant search finds the real accounts, and only their degrees have changed, for two or more of them. */
function survives(found: DefendedAttack): boolean {
  const { added, tolerant } = found.attack.defended;
  return (
    hidesPattern(found) &&
    tolerant.success === 1 &&
    found.accounts.filter((node) => added.flat().includes(node)).length >= 2 &&
    tolerant.deviation >= 3 &&
    `${tolerant.firstTuple}` === `${found.accounts}` &&
    !added.some((link) => link.every((node) => found.accounts.includes(node)))
  );
}

async function tolerantSearch(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const { doc, attack, accounts, step } = await attackOnDefendedKite(ask, rng, 3, survives);
  const { network } = step.scene;
  const { deviation } = attack.defended.tolerant;
  const table: Step = {
    ...step,
    sidePanel: {
      kind: 'table',
      head: [t`Degree`, ...accounts.map((node) => network.names[node] ?? '')],
      rows: [
        [t`Planted`, ...attack.degrees.map(formatNumber)],
        [t`Published`, ...accounts.map((node) => formatNumber(linkedTo(network, node).length))],
      ],
    },
  };
  return {
    doc,
    caption: '',
    steps: [
      {
        ...step,
        words: t`An attacker planted ${ACCOUNTS} accounts. Then the publisher added false links for (3,1)-anonymity. Some of these links changed the accounts’ degrees. So a search for the exact pattern now finds nothing.`,
      },
      {
        ...table,
        words: t`A tolerant search takes the group that fits best. First it counts the wrong links in the group. Then, for each account, it adds the difference between the planted and the published degree. This total is called the deviation.`,
      },
    ],
    question: askForNumber(
      {
        task: t`No link between two accounts has changed. What is the deviation of the real accounts?`,
        hints: [
          t`The links inside the group add 0. So only the degrees count.`,
          t`In each column, take the difference between the two numbers. Then add up the differences.`,
        ],
        step: table,
      },
      t`Deviation`,
      deviation,
      t`The differences add up to ${deviation}. No other group fits better, so the tolerant search finds every victim.`,
      () => t`Add up how much each account’s degree has changed.`,
    ),
  };
}

/** An attacker who singles out a victim by distance, though a symmetry swaps both of them with other people. */
async function mirroredAttack(ask: EngineClient, doc: Doc) {
  const orbits = await passiveRisk(ask, doc, 'structure');
  if (everybody(doc).some((node) => lookalikes(orbits, node).length !== 1)) return undefined;
  for (const attacker of everybody(doc)) {
    const [twin = 0] = lookalikes(orbits, attacker);
    const alone = (await measure(ask, doc, [attacker])).classes.filter(({ nodes }) => nodes.length === 1);
    const [victim] = alone[0]?.nodes ?? [];
    if (alone.length !== 1 || victim === undefined || victim === twin) continue;
    const others = lookalikes(orbits, victim);
    const { classes } = await measure(ask, doc, [twin]);
    if (classes.some(({ nodes }) => samePeople(nodes, others)))
      return { attacker, twin, victim, other: others[0] ?? 0, distance: alone[0]?.distances[0] ?? 0 };
  }
  return undefined;
}

/** A network that false links have made 2-symmetric, and that is only (1,1)-anonymous. */
async function symmetricNetwork(ask: EngineClient) {
  const [real, { added, ...attack }] = await networkWhere(ask, fixedRng(1), 8, async (tried) => {
    const symmetric = await defended(ask, tried, 'symmetry');
    const found = symmetric.added?.length === 2 && (await mirroredAttack(ask, symmetric));
    return found ? { ...found, added: symmetric.added ?? [] } : undefined;
  });
  return { doc: addFalseLinks(real, added), ...attack };
}

async function symmetry(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const { doc } = await symmetricNetwork(ask);
  const orbits = riskStep(doc, await passiveRisk(ask, doc, 'structure'));
  return {
    doc,
    caption: '',
    steps: [
      {
        ...orbits,
        words: t`Here the publisher added ${plural({ count: doc.added?.length ?? 0 }, { one: '# false link', other: '# false links' })} to make a symmetry. Each colour is one orbit, and every orbit has at least 2 people. This is called k-symmetry, here with k = 2. No passive attacker can single anybody out.`,
      },
    ],
    question: multipleChoice(
      rng,
      {
        task: t`How often can planted accounts find a victim in a 2-symmetric network?`,
        hints: [t`The accounts are planted before the defence. So the symmetry gives them a perfect copy too.`],
        step: orbits,
      },
      [
        t`At most half of the time`,
        t`The accounts and the victims have a perfect copy, and no search can tell which is real. With k-symmetry, the chance is at most 1/k.`,
      ],
      [t`Always, with a tolerant search`, t`The copy of the accounts has exactly the same deviation as the real ones.`],
      [
        t`Never, not even by luck`,
        t`The attacker can still choose between the real accounts and their copy, and be lucky.`,
      ],
    ),
  };
}

async function compareDefences(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const doc = await EXAMPLES.kite.build(ask);
  const defences: [string, DefenceSettings | undefined][] = [
    [t`None`, undefined],
    [t`2-degree anonymity`, { method: 'degree', k: 2 }],
    [t`(3,1)-anonymity`, { method: 'distances', k: 3, l: 1 }],
    [t`2-symmetry`, { method: 'symmetry', k: 2 }],
  ];
  const rows = await Promise.all(
    defences.map(async ([label, defence]) => {
      const { exact, tolerant } = await successRates(ask, doc, defence);
      return [label, wholePercent(exact), wholePercent(tolerant)];
    }),
  );
  const step: Step = { sidePanel: { kind: 'table', head: [t`Defence`, t`Exact`, t`Tolerant`], rows } };
  return {
    doc,
    caption: '',
    tableOnly: true,
    steps: [
      {
        ...step,
        words: t`We planted ${ACCOUNTS} accounts in a network of ${{ count: doc.network.names.length }} people, and then applied a defence. We did this ${RUNS} times for each defence. The table shows how often the exact search and the tolerant search find every victim.`,
      },
    ],
    question: multipleChoice(
      rng,
      {
        task: t`A publisher tests (3,1)-anonymity only against the exact search. What is the mistake?`,
        hints: [t`Compare the two numbers in the row for (3,1)-anonymity.`],
        step,
      },
      [
        t`Attackers can change their search`,
        t`The tolerant search survives this defence. A test shows only that one attack fails. The limit for k-symmetry is proved for every search.`,
      ],
      [t`The test needs many more tries`, t`More tries would measure the same search. Look at the other column.`],
      [t`Nothing, because the attack mostly fails`, t`Only the exact search mostly fails. Look at the other column.`],
    ),
  };
}

async function symmetryAndDistances(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const { doc, distance, ...people } = await symmetricNetwork(ask);
  const named = (node: number) => who(doc.network, node);
  const [attacker, twin] = [named(people.attacker), named(people.twin)];
  const [victim, other] = [named(people.victim), named(people.other)];
  const from = (node: number): Step => ({ preview: { attackers: [node], added: [] } });
  return {
    doc,
    caption: '',
    steps: [
      {
        ...from(people.attacker),
        words: rich(
          msg`This network is 2-symmetric. But if ${attacker} is the attacker, only ${victim} is at distance ${distance}. So ${victim} is singled out, and the network is only (1,1)-anonymous. That is the weakest guarantee of all.`,
        ),
      },
      {
        ...from(people.twin),
        words: rich(
          msg`The symmetry swaps ${attacker} with ${twin}. Seen from ${twin}, everything looks the same, but now ${other} is the one at distance ${distance}. And the published network has no names.`,
        ),
      },
    ],
    question: multipleChoice(
      rng,
      {
        task: rich(msg`The network is only (1,1)-anonymous. Why can ${attacker} still not be sure who ${victim} is?`),
        hints: [t`To measure distances in the published network, where must the attacker start?`],
        step: riskStep(doc, await passiveRisk(ask, doc, 'structure')),
      },
      [
        t`Two accounts look like the attacker’s`,
        t`(k,ℓ)-anonymity assumes that attackers can find their own accounts. Symmetry hides exactly that. So the two measures are about different attackers.`,
      ],
      [
        t`Somebody else is at the same distance`,
        rich(msg`Only ${victim} is at distance ${distance} from ${attacker}. That is why k is 1.`),
      ],
      [
        t`The false links hide the distances`,
        t`We assume that the attacker knows the distances in the published network, with its false links.`,
      ],
    ),
  };
}

export const STRONGER_DEFENCES: Lesson = {
  id: 'stronger-defences',
  title: msg`Stronger defences`,
  summary: msg`A defence that stops one attacker can fail against the next.`,
  parts: [
    {
      id: 'equal-degrees',
      teaches: ['kDegree'],
      uses: ['network', 'singleOut', 'crowd', 'kAnonymity', 'attackers', 'falseLink', 'degree'],
      build: equalDegrees,
    },
    {
      id: 'tolerant',
      teaches: ['tolerant', 'deviation'],
      uses: ['attackers', 'victim', 'active', 'pattern', 'guarantee', 'falseLink', 'degree'],
      build: (ask) => tolerantSearch(ask, fixedRng(1)),
      fresh: async (ask, rng) => withoutSteps(await tolerantSearch(ask, rng)),
    },
    {
      id: 'symmetry',
      teaches: ['kSymmetry'],
      uses: [
        'network',
        'singleOut',
        'kAnonymity',
        'attackers',
        'victim',
        'passive',
        'active',
        'falseLink',
        'degree',
        'symmetry',
        'orbit',
        'tolerant',
        'deviation',
      ],
      build: symmetry,
    },
    {
      id: 'compare',
      teaches: [],
      uses: [
        'network',
        'kAnonymity',
        'attackers',
        'victim',
        'active',
        'guarantee',
        'degree',
        'symmetry',
        'kDegree',
        'tolerant',
        'kSymmetry',
      ],
      build: compareDefences,
    },
    {
      id: 'symmetry-and-distances',
      teaches: [],
      uses: [
        'network',
        'singleOut',
        'kAnonymity',
        'attackers',
        'distance',
        'l',
        'guarantee',
        'falseLink',
        'degree',
        'symmetry',
        'kSymmetry',
      ],
      build: symmetryAndDistances,
    },
  ],
  skills: [
    {
      id: 'equal-degrees',
      title: msg`Hide every degree in a crowd`,
      uses: ['network', 'singleOut', 'crowd', 'falseLink', 'degree', 'kDegree'],
      inARow: 2,
      build: equalDegreesTask,
    },
  ],
};
