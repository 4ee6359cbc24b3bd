import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { BARE, type Step } from '../../explain/step';
import { displayed, tex } from '../../i18n/formulas';
import { who } from '../../i18n/lists';
import { type Message, rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import type { Analysis, Answer, Measurement, NodeClass } from '../../model/results';
import type { Rng } from '../../model/rng';
import { attackersQuestion } from '../../slides/judges/attackers';
import { everybody, graphOf, measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import {
  type AttackerSet,
  anonymityQuestion,
  antidimensionTable,
  basisQuestion,
  classQuestion,
  pairWhere,
  pickBasis,
  pickClass,
  readAnonymity,
  setOf,
  texOfName,
  twoRows,
  vectorOf,
  wholeClassQuestion,
} from '../definition-tasks';
import { adimOf, DEFINITIONS, G, K_OPT, k, l, MU, PROBLEM_NAMES, S, statement } from '../definitions';
import type { Build, Lesson, Part } from '../lesson';
import { fixedRng, friendCounts, networkWhere, singleMus } from '../networks';
import { askForNumber, withText } from '../questions';
import { numberList } from '../shared-text';

const NO_CLASS: NodeClass = { distances: [], nodes: [] };

const sizesOf = ({ classes }: Measurement): number[] => classes.map(({ nodes }) => nodes.length);
const isResolving = (set: Measurement): boolean => sizesOf(set).every((size) => size === 1);

const showing = (attackers: readonly number[]): Step => ({ preview: { attackers } });
const withAnswer = ({ sidePanel }: Step, answer?: Answer): Step => ({ ...showing(answer?.attackers ?? []), sidePanel });
const saying = (picture: Step, message: Message): Step => ({ ...picture, words: rich(message) });
const stating = (picture: Step, definition: Message): Step => ({ ...picture, words: statement(definition) });

/** A network with one pair of attackers for the examples, and another pair for the tasks. */
function twoPairs(ask: EngineClient, rng: Rng): Promise<[Doc, { example: AttackerSet; task: AttackerSet }]> {
  return networkWhere(ask, rng, 8, async (tried) => {
    // More links would make the paths hard to follow.
    if (tried.network.edges.length > 10) return undefined;
    const example = await pairWhere(ask, tried, (pair) => sizesOf(pair).join() === '1,2,3');
    const task =
      example &&
      (await pairWhere(
        ask,
        tried,
        (pair) =>
          sizesOf(pair).join() === '1,1,2,2' &&
          [0, 3].every((index) => new Set(pair.classes[index]?.distances).size === 2) &&
          !pair.attackers.some((node) => example.attackers.includes(node)),
      ));
    return example && task && { example, task };
  });
}

async function representation(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { example, task }] = await twoPairs(ask, rng);
  const wanted = task.classes[0] ?? NO_CLASS;
  const isNew = ({ nodes, distances }: NodeClass): boolean =>
    distances[0] !== distances[1] && nodes[0] !== wanted.nodes[0];
  const shown = example.classes.find(isNew) ?? NO_CLASS;
  const [[node = 0], [first = 0, second = 0]] = [shown.nodes, example.attackers];
  const name = texOfName(doc, node);
  const paths: Step = { ...showing(example.attackers), spotlight: node };
  return {
    doc,
    caption: '',
    steps: [
      saying(
        BARE,
        msg`The rest of this course follows one research paper, by Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero. You already know its main ideas. This lesson gives you their formal names and definitions.`,
      ),
      saying(
        BARE,
        msg`The paper calls a network a <dfn>graph</dfn> ${{ graph: tex`G = (V, E)` }}. The people are its <dfn>nodes</dfn> ${{ nodes: tex`V` }}, and the links are its <dfn>edges</dfn> ${{ edges: tex`E` }}. The attackers are a set ${S} of nodes. This set is never empty, and it never contains all nodes.`,
      ),
      saying(
        paths,
        msg`Here ${{ set: setOf(doc, example.attackers) }}. We write the distances from ${{ person: who(doc.network, node) }} as ${{ firstDistance: tex`\mathrm{dist}_{${name},${texOfName(doc, first)}} = ${shown.distances[0] ?? 0}` }} and ${{ secondDistance: tex`\mathrm{dist}_{${name},${texOfName(doc, second)}} = ${shown.distances[1] ?? 0}` }}. So the fingerprint is ${{ vector: vectorOf(shown) }}. The formal name for a fingerprint is “metric representation”.`,
      ),
      stating(paths, DEFINITIONS.representation),
      saying(
        paths,
        msg`Read ${{ vector: tex`\mathbf{d}_{v,-S}` }} as “the distances from ${{ node: tex`v` }} to the nodes of ${S}”. The minus sign is only part of the paper’s notation. Nothing is subtracted.`,
      ),
    ],
    question: classQuestion(
      doc,
      task,
      wanted,
      rich(
        msg`Let ${{ set: setOf(doc, task.attackers) }}. Pick the node ${{ node: tex`v` }} with ${{ equation: tex`\mathbf{d}_{v,-S} = (${wanted.distances.join(', ')})` }}.`,
      ),
      rich(
        msg`The first number is the distance to the first node of ${S}. The second is the distance to the second node.`,
      ),
    ),
  };
}

async function classes(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { example, task }] = await twoPairs(ask, rng);
  const [picture, largest] = [showing(example.attackers), example.classes.at(-1) ?? NO_CLASS];
  return {
    doc,
    caption: '',
    steps: [
      saying(
        picture,
        msg`With ${{ set: setOf(doc, example.attackers) }}, the nodes ${{ people: who(doc.network, largest.nodes) }} all have the metric representation ${{ vector: vectorOf(largest) }}. You know such a group as a crowd. Its formal name is “equivalence class”.`,
      ),
      saying(
        picture,
        msg`We write ${{ outside: tex`V \setminus S` }} for the nodes that are not in ${S}. Each of them is in exactly one class. Such a division into groups is called a partition. Here the classes have ${{ sizes: numberList(sizesOf(example)) }} nodes.`,
      ),
      stating(picture, DEFINITIONS.classes),
      saying(
        picture,
        msg`In ${{ partition: tex`\Pi^{=}_{V \setminus S,-S}` }}, the Greek letter ${{ pi: tex`\Pi` }} (pi) stands for “partition”. The sign ${{ equals: tex`=` }} says that nodes with equal distances go together. The lower part says which nodes we sort (${{ outside: tex`V \setminus S` }}), and that we use their distances to ${S}.`,
      ),
    ],
    question: wholeClassQuestion(doc, task, task.classes.at(-1) ?? NO_CLASS),
  };
}

async function antiresolving(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const wanted = 3 + rng.below(2);
  const [doc, mus] = await networkWhere(ask, rng, 2 * wanted + 3, async (tried) => {
    if (tried.network.edges.length > 18) return undefined;
    const found = await singleMus(ask, tried);
    // Counting the attacker's friends must not give the answer.
    return found.includes(2) && (friendCounts(tried)[found.indexOf(wanted)] ?? 0) > wanted ? found : undefined;
  });
  const [shown, asked] = [[mus.indexOf(2)], [mus.indexOf(wanted)]];
  const [example, task] = [await measure(ask, doc, shown), await measure(ask, doc, asked)];
  const [picture, mu] = [showing(shown), example.mu];
  return {
    doc,
    caption: '',
    steps: [
      saying(
        picture,
        msg`With ${{ set: setOf(doc, shown) }}, the equivalence classes have ${{ sizes: numberList(sizesOf(example)) }} nodes. The smallest one has ${mu} nodes, so ${{ equation: tex`\mu(S) = ${mu}` }}. We say that this set is ${mu}-antiresolving.`,
      ),
      stating(picture, DEFINITIONS.measure),
      saying(
        picture,
        msg`The symbol ${{ list: tex`\mathcal{D}_{V \setminus S,-S}` }} begins with a curly D. It stands for the metric representations of all nodes outside ${S}. We use the short form ${{ mu: MU }}.`,
      ),
      stating(picture, DEFINITIONS.antiresolving),
      saying(
        picture,
        msg`Each set is ${k}-antiresolving for only one ${k}. This set is ${mu}-antiresolving, so it is not ${{ smaller: mu - 1 }}-antiresolving. The paper spells the word with a hyphen: “anti-resolving”.`,
      ),
    ],
    question: askForNumber(
      {
        task: rich(msg`Let ${{ set: setOf(doc, asked) }}. For which ${k} is this set ${k}-antiresolving?`),
        hints: [
          rich(msg`Count the nodes at each distance from ${{ attacker: who(doc.network, asked) }}.`),
          rich(msg`Each distance gives one equivalence class. ${k} is the size of the smallest one.`),
        ],
        step: { ...showing(asked), hidesCrowds: true },
      },
      'k =',
      task.mu,
      rich(
        msg`The classes have ${{ sizes: numberList(sizesOf(task)) }} nodes. So ${{ equation: tex`\mu(S) = ${task.mu}` }}.`,
      ),
      (number) =>
        number > task.mu
          ? t`One class has fewer than ${plural(number, { one: '# node', other: '# nodes' })}.`
          : t`Every class has more than ${plural(number, { one: '# node', other: '# nodes' })}.`,
    ),
  };
}

async function basis(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { pair, shown, asked }] = await networkWhere(ask, rng, 8, async (tried) => {
    const mus = await singleMus(ask, tried);
    if (!mus.includes(2) || mus.filter((mu) => mu === 3).length !== 1) return undefined;
    const [, two, three] = (await ask('analyze', { graph: graphOf(tried) })).exactly;
    const larger = await pairWhere(ask, tried, ({ mu }) => mu === 2);
    return larger && two && three && { pair: larger, shown: two, asked: three };
  });
  const [picture, mu] = [showing(shown.attackers), pair.mu];
  return {
    doc,
    caption: '',
    steps: [
      saying(
        showing(pair.attackers),
        msg`The set ${{ set: setOf(doc, pair.attackers) }} is ${mu}-antiresolving, and it has two nodes. Can a smaller set be ${mu}-antiresolving too?`,
      ),
      saying(
        picture,
        msg`Yes: ${{ set: setOf(doc, shown.attackers) }} is also ${mu}-antiresolving, and no set can be smaller. We call it a ${mu}-antiresolving basis. It has one node, and we write this as ${{ equation: tex`\operatorname{adim}_{${mu}}(G) = ${shown.attackers.length}` }}.`,
      ),
      stating(picture, DEFINITIONS.antidimension),
      saying(
        picture,
        msg`Here ${{ size: tex`|S|` }} means the number of nodes in ${S}. A graph can have several bases for the same ${k}. It can also have no ${k}-antiresolving set at all. Then ${{ adim: adimOf('k') }} does not exist.`,
      ),
    ],
    question: basisQuestion(doc, asked.mu ?? 0, asked),
  };
}

async function anonymity(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const doc = twoRows(rng, 4, 5);
  const table = antidimensionTable((await ask('analyze', { graph: graphOf(doc) })).exactly);
  const { worst, kLowerBound: least } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
  const attack = withAnswer(table, worst);
  return {
    doc,
    caption: '',
    steps: [
      saying(
        table,
        msg`The table shows ${{ adim: adimOf('k') }} for this graph. It tells us how many attackers are needed to make a smallest class of ${k} nodes.`,
      ),
      saying(
        attack,
        msg`The smallest class that one attacker can make has ${least} nodes. So the graph has ${{ pair: tex`(${least}, 1)` }}-anonymity. You know this as the guarantee.`,
      ),
      stating(attack, DEFINITIONS.anonymity),
      saying(
        showing(worst.attackers),
        msg`So ${l} or fewer attackers can never make a class with fewer than ${k} nodes. If they know only distances, they guess who somebody is with a chance of at most ${{ chance: tex`1/k` }}.`,
      ),
    ],
    question: await anonymityQuestion(ask, doc, 2),
  };
}

/** The first k for which “at least k” needs fewer attackers than “exactly k”, but more than one. Or else 0. */
const kThatDiffers = ({ atLeast, exactly }: Analysis): number =>
  1 + atLeast.findIndex(({ size }, index) => size !== null && size > 1 && size < (exactly[index]?.size ?? 0));

async function threeProblems(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc] = await networkWhere(
    ask,
    rng,
    9,
    async (tried) => kThatDiffers(await ask('analyze', { graph: graphOf(tried) })) || undefined,
  );
  return threeProblemsOn(ask, doc);
}

/** Random networks rarely have such a k. Two rows have one if their lengths differ by 2 or more. */
const threeProblemsOnRows = (ask: EngineClient, rng: Rng): Promise<ResolvedSlide> =>
  threeProblemsOn(ask, twoRows(rng, 2 + rng.below(3), 6));

async function threeProblemsOn(ask: EngineClient, doc: Doc): Promise<ResolvedSlide> {
  const { atLeast, exactly } = await ask('analyze', { graph: graphOf(doc) });
  const asked = kThatDiffers({ atLeast, exactly });
  const [table, answer] = [antidimensionTable(exactly), atLeast[asked - 1]];
  const [size, mu] = [answer?.size ?? 0, answer?.mu ?? 0];
  const condition = tex`\mu(S) \ge ${asked}`;
  const largest = withAnswer(table, atLeast.at(-1));
  const [atLeastTwo, exactlyAsked] = [withAnswer(table, atLeast[1]), withAnswer(table, exactly[asked - 1])];
  return {
    doc,
    caption: '',
    steps: [
      saying(
        largest,
        msg`The paper asks three questions about a graph. The first is: how large can ${{ mu: MU }} be? In this graph, no set has a larger value than ${{ kOpt: atLeast.length }}. So the table ends there. The picture shows a set that reaches this value.`,
      ),
      stating(largest, DEFINITIONS.largest),
      saying(
        atLeastTwo,
        msg`The second question is: how many attackers are needed for ${{ condition: tex`\mu(S) \ge 2` }}? Any value from 2 upwards is good enough. So look at the columns for ${{ values: tex`k \ge 2` }}, and take the smallest number of attackers. It is ${{ size: atLeast[1]?.size ?? 0 }}. We call this problem “at least ${k}”.`,
      ),
      stating(atLeastTwo, DEFINITIONS.atLeast),
      saying(
        exactlyAsked,
        msg`The third question is: how many attackers are needed for ${{ condition: tex`\mu(S) = ${asked}` }}? Now look only at the column for ${{ value: tex`k = ${asked}` }}. The answer is ${{ equation: tex`\operatorname{adim}_{${asked}}(G) = ${exactly[asked - 1]?.size ?? 0}` }}. We call this problem “exactly ${k}”.`,
      ),
      stating(exactlyAsked, DEFINITIONS.exactly),
      saying(
        table,
        msg`Two names look alike, but they are different. ${{ largest: PROBLEM_NAMES.largest }} in capital letters is a problem: find ${{ kOpt: K_OPT }}. In small letters, ${{ adim: adimOf('k') }} is a number of attackers. You find that number by solving ${{ exactly: PROBLEM_NAMES.exactly }}.`,
      ),
      saying(
        table,
        msg`Be careful: ${{ kOpt: K_OPT }} is the best case for privacy, so it is not a guarantee. Later lessons show why these three problems matter, and how to solve them.`,
      ),
    ],
    question: askForNumber(
      {
        task: rich(
          msg`Use the table. How many nodes are in a solution of ${{ problem: PROBLEM_NAMES.atLeast }} for ${{ equation: tex`k = ${asked}` }}?`,
        ),
        hints: [
          rich(msg`This problem accepts every set with ${condition}.`),
          t`Look at column ${asked} and at all columns after it. Take the smallest number.`,
        ],
        step: table,
      },
      t`Nodes`,
      size,
      rich(
        msg`A set of ${plural(size, { one: '# node', other: '# nodes' })} has ${{ equation: tex`\mu(S) = ${mu}` }}. No smaller set has ${condition}.`,
      ),
      (number) =>
        rich(
          number > size
            ? msg`A smaller set has ${condition}. Look at the later columns too.`
            : msg`No set of this size has ${condition}.`,
        ),
    ),
  };
}

async function resolving(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  // A pair resolves the network and no single node does, so its metric dimension is the size of that pair.
  const [doc, { example, other }] = await networkWhere(ask, rng, 7, async (tried) => {
    const singles = await Promise.all(everybody(tried).map((node) => measure(ask, tried, [node])));
    const first = singles.some(isResolving) ? undefined : await pairWhere(ask, tried, isResolving);
    const isNew = (pair: AttackerSet): boolean => !pair.attackers.some((node) => first?.attackers.includes(node));
    const second = first && (await pairWhere(ask, tried, (pair) => isResolving(pair) && isNew(pair)));
    return first && second && { example: first, other: second };
  });
  const { attackers: fewest } = await ask('fewest', { graph: graphOf(doc), problem: 'exactly', k: 1 });
  const [picture, size, used] = [
    showing(example.attackers),
    example.attackers.length,
    who(doc.network, example.attackers),
  ];
  return {
    doc,
    caption: '',
    steps: [
      saying(
        picture,
        msg`The word “antiresolving” comes from an older idea. With ${{ set: setOf(doc, example.attackers) }}, every node has its own metric representation. So these attackers single out everybody. We say that ${S} resolves the graph.`,
      ),
      stating(picture, DEFINITIONS.resolving),
      saying(
        showing(fewest),
        msg`A resolving set singles out <i>every</i> node. A 1-antiresolving set only has to single out <i>one</i> node, as ${{ set: setOf(doc, fewest) }} does here. So every resolving set is 1-antiresolving, but the opposite is not true.`,
      ),
      saying(
        showing(fewest),
        msg`So every graph ${G} has ${{ inequality: displayed(tex`\operatorname{adim}_1(G) \le \dim(G).`) }} In this graph, ${{ antidimension: tex`\operatorname{adim}_1(G) = ${fewest.length}` }} and ${{ dimension: tex`\dim(G) = ${size}` }}.`,
      ),
    ],
    question: attackersQuestion(doc, {
      task: rich(
        msg`Pick another resolving set of ${size} nodes. Do not use any node of the example (${{ people: used }}).`,
      ),
      hints: [
        t`Every equivalence class must have only one node.`,
        t`Choose a first node, and look at its classes. Then find a second node that splits every class into single nodes.`,
      ],
      step: showing([]),
      example: other.attackers,
      reason: t`With these attackers, no two nodes have the same metric representation.`,
      fault(attackers, set) {
        if (attackers.some((node) => example.attackers.includes(node)))
          return rich(msg`Do not use any node of the example (${{ people: used }}).`);
        if (!isResolving(set))
          return rich(
            msg`${{ people: who(doc.network, set.classes.at(-1)?.nodes ?? []) }} have the same metric representation.`,
          );
        return attackers.length > size ? t`This is a resolving set, but it has more than ${size} nodes.` : undefined;
      },
    }),
  };
}

/**
 * The example is the same at every visit: `seed` was chosen for a clear picture and a short search. A fresh task has a
 * new network. `definition` stays on screen with either task.
 */
function tasksFrom(
  make: (ask: EngineClient, rng: Rng) => Promise<ResolvedSlide>,
  seed: number,
  definition: Message,
  makeFresh = make,
): Pick<Part, 'build' | 'fresh'> {
  const reminded = (slide: ResolvedSlide, steps: readonly Step[]): ResolvedSlide =>
    withText(slide, { steps, reminder: statement(definition) });
  return {
    async build(ask) {
      const slide = await make(ask, fixedRng(seed));
      return reminded(slide, slide.steps);
    },
    fresh: async (ask, rng) => reminded(await makeFresh(ask, rng), []),
  };
}

export const FORMAL_DEFINITIONS: Lesson = {
  id: 'definitions',
  title: msg`The formal definitions`,
  summary: msg`Fingerprints, crowds and the guarantee, written in the language of mathematics.`,
  parts: [
    {
      id: 'representation',
      teaches: ['paper'],
      uses: ['network', 'attackers', 'distance', 'fingerprint'],
      ...tasksFrom(representation, 21, DEFINITIONS.representation),
    },
    {
      id: 'classes',
      teaches: [],
      uses: ['crowd', 'distance', 'fingerprint'],
      ...tasksFrom(classes, 21, DEFINITIONS.classes),
    },
    {
      id: 'antiresolving',
      teaches: ['antiresolving'],
      uses: ['crowd', 'kAnonymity', 'distance', 'fingerprint', 'mu', 'paper'],
      ...tasksFrom(antiresolving, 7, DEFINITIONS.antiresolving),
    },
    {
      id: 'basis',
      teaches: ['basis', 'antidimension'],
      uses: ['kAnonymity', 'attackers', 'distance', 'mu', 'antiresolving'],
      ...tasksFrom(basis, 4, DEFINITIONS.antidimension, pickBasis),
    },
    {
      id: 'anonymity',
      teaches: [],
      uses: ['kAnonymity', 'attackers', 'distance', 'l', 'guarantee', 'antidimension'],
      ...tasksFrom(anonymity, 5, DEFINITIONS.anonymity, readAnonymity),
    },
    {
      id: 'problems',
      teaches: ['kOpt', 'atLeast', 'exactly'],
      uses: ['kAnonymity', 'attackers', 'mu', 'guarantee', 'paper', 'antidimension'],
      ...tasksFrom(threeProblems, 55, DEFINITIONS.atLeast, threeProblemsOnRows),
    },
    {
      id: 'resolving',
      teaches: ['resolving'],
      uses: ['singleOut', 'crowd', 'attackers', 'distance', 'fingerprint', 'antiresolving', 'antidimension'],
      ...tasksFrom(resolving, 7, DEFINITIONS.resolving),
    },
  ],
  skills: [
    {
      id: 'formal-terms',
      title: msg`Use the formal definitions`,
      uses: [
        'crowd',
        'kAnonymity',
        'attackers',
        'distance',
        'fingerprint',
        'mu',
        'guarantee',
        'antiresolving',
        'basis',
        'antidimension',
      ],
      inARow: 3,
      build: (ask, rng, deal) => deal<Build>([pickClass, pickBasis, readAnonymity])(ask, rng, deal),
    },
  ],
};
