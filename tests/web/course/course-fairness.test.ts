// No lesson is passed without its idea.
import { expect, test } from 'vitest';
import { taskOf } from '../../../web/course/lesson';
import { LESSONS } from '../../../web/course/syllabus';
import { plain } from '../../../web/i18n/translate';
import { linkedTo } from '../../../web/model/network';
import { Rng } from '../../../web/model/rng';
import { measure, mostExposed } from '../../../web/slides/questions/kind';
import { ask } from '../in-process';
import { markOf, nodesOf } from './course-text';
import { lazyStudents } from './lazy-students';

const RUN_SEEDS = [...Array(12).keys()];
const SEEDS = [...Array(8).keys()];
const byLesson = LESSONS.map((lesson) => [lesson.id, lesson]);

const friendsOf = ({ doc }, node) => linkedTo(doc.network, node);
const strangersTo = (slide, node) =>
  nodesOf(slide).filter((other) => other !== node && !friendsOf(slide, node).includes(other));
const withFriends = (slide, fits) => nodesOf(slide).filter((node) => fits(friendsOf(slide, node).length));
const areTwins = (slide, [first, second]) =>
  `${[first, ...friendsOf(slide, first)].sort()}` === `${[second, ...friendsOf(slide, second)].sort()}`;

/** Habits that need no thought. Each may be right now and then, but never for a whole run. */
const LAZY = {
  'the last option': ({ question: { input } }) => ({ number: input.order?.at(-1) }),
  ...Object.fromEntries([0, 1, 2, 3, 4].map((number) => [`always ${number}`, () => ({ number })])),
  everybody: (slide) => ({ nodes: nodesOf(slide) }),
  'all but one': (slide) => ({ nodes: nodesOf(slide).slice(1) }),
  'Check at once': ({ doc }) => ({ nodes: doc.attackers }),
  impossible: () => ({ impossible: true }),
};

/** By lesson, the sets of people that a glance at the picture suggests. None is ever right. */
const SHORTCUTS = {
  surprise: async (slide) => [mostExposed(await measure(ask, slide.doc))],
  reduction({ question: { step } }) {
    const { network, looks } = step.scene;
    const links = looks.flatMap(({ role }, node) => (role === 'attacker' ? [linkedTo(network, node)] : []));
    return [...links, [...new Set(links.flat())]];
  },
  'single-out'({ doc, question }) {
    const { people, rows } = question.step.sidePanel;
    const dots = (node) => rows[people.indexOf(node)].filter((cell) => cell === '●').length;
    const free = people.filter((node) => !doc.attackers.includes(node));
    return [people, free].flatMap((among) =>
      among.filter((node) => dots(node) === Math.max(...among.map(dots))).map((node) => [node]),
    );
  },
  privacy: (slide) => [nodesOf(slide).filter((row) => slide.doc.network.names[row] === slide.doc.network.names[0])],
  async crowds(slide) {
    const { classes } = await measure(ask, slide.doc);
    const farthest = classes.toSorted((a, b) => b.distances[0] - a.distances[0])[0];
    return [friendsOf(slide, slide.doc.attackers[0]), farthest.nodes];
  },
  problems(slide) {
    const task = plain(slide.question.task);
    const fits = (count) => (task.includes('at least') ? count >= 2 : count === (task.includes('exactly') ? 2 : 3));
    return [withFriends(slide, fits)];
  },
  async 'at-least'(slide) {
    const [start] = slide.doc.attackers;
    return [friendsOf(slide, start), strangersTo(slide, start), mostExposed(await measure(ask, slide.doc))];
  },
  proof: (slide) => [withFriends(slide, (count) => count === 3), withFriends(slide, (count) => count >= 3)],
  'set-cover'({ question: { input, step } }) {
    const { people, rows } = step.sidePanel;
    const total = (node) => Number(rows[people.indexOf(node)].at(-1));
    const fullest = [people, people.toReversed()].map((order) => order.toSorted((a, b) => total(b) - total(a)));
    return input.kind === 'attackers' ? fullest.map((order) => order.slice(0, 2)) : [];
  },
  exactly: (slide) => [
    ...slide.doc.network.edges.filter((pair) => areTwins(slide, pair)),
    ...withFriends(slide, (count) => count === 1).map((leaf) => [leaf, ...friendsOf(slide, leaf)]),
    ...nodesOf(slide).map((node) => [node]),
  ],
};

const layersFrom = async ({ doc }, node) =>
  (await measure(ask, doc, [node])).classes
    .toSorted((a, b) => a.distances[0] - b.distances[0])
    .map(({ nodes }) => nodes);
const fewestFriends = (slide) => Math.min(...nodesOf(slide).map((node) => friendsOf(slide, node).length));
const layerAt = (place) => async (slide) => ({ nodes: (await layersFrom(slide, slide.doc.attackers[0])).at(place) });
const linkingLeafAt = (distance) => async (slide) => {
  const [leaf] = withFriends(slide, (count) => count === 1);
  const layer = (await layersFrom(slide, leaf))[distance - 1] ?? [];
  return { links: [[leaf, layer.toSorted((a, b) => friendsOf(slide, b).length - friendsOf(slide, a).length)[0]]] };
};

const greedyRows = (inOrder) => (slide) => {
  const { people, rows } = slide.question.step.sidePanel;
  const taken = [];
  const gain = (row) => row.filter((cell, column) => cell === '●' && taken.every((old) => old[column] !== '●')).length;
  while (rows.some(gain)) taken.push(inOrder(rows).toSorted((a, b) => gain(b) - gain(a))[0]);
  return { nodes: taken.map((row) => people[rows.indexOf(row)]) };
};

const linkingTwo = (score) => (slide) => {
  const counts = nodesOf(slide).map((node) => friendsOf(slide, node).length);
  const scoreOf = (node) => score(counts[node], counts.filter((count) => count === counts[node]).length);
  const [first, ...others] = nodesOf(slide).sort((a, b) => scoreOf(a) - scoreOf(b));
  return { links: [[first, others.find((node) => strangersTo(slide, first).includes(node))]] };
};
const fromNumbers = (rule) => (slide) => ({ number: rule(plain(slide.question.task).match(/\d+/g).map(Number)) });

/** Rules that skip the idea of one skill. None is right for a whole run. */
const RULES = [
  [
    'signatures',
    'the first with three friends',
    (slide) => ({ nodes: withFriends(slide, (count) => count === 3).slice(0, 1) }),
  ],
  [
    'signatures',
    'the last with three friends',
    (slide) => ({ nodes: withFriends(slide, (count) => count === 3).slice(-1) }),
  ],
  ['equal-degrees', 'the two with the fewest friends', linkingTwo((count) => count)],
  ['equal-degrees', 'the two with the rarest degrees', linkingTwo((_, sharing) => sharing)],
  ['noise', 'the last number less one', fromNumbers((numbers) => numbers.at(-1) - 1)],
  ['noise', 'the first number over the last', fromNumbers((numbers) => numbers[0] / numbers.at(-1))],
  ['cover', 'greedy’s rows, the first in a tie', greedyRows((rows) => rows)],
  ['cover', 'greedy’s rows, the last in a tie', greedyRows((rows) => rows.toReversed())],
  ['smallest-crowd', 'the second-farthest layer', layerAt(-2)],
  ['smallest-crowd', 'the second-nearest layer', layerAt(1)],
  ['defend', 'the best linked, two links from the leaf', linkingLeafAt(2)],
  ['defend', 'the best linked, three links from the leaf', linkingLeafAt(3)],
  [
    'rows',
    'the records with the rarest word',
    ({ doc }) => {
      const { names } = doc.network;
      const having = (word) => [...names.keys()].filter((row) => names[row].split(', ').includes(word));
      return { nodes: names.flatMap((name) => name.split(', ').map(having)).sort((a, b) => a.length - b.length)[0] };
    },
  ],
  [
    'greedy-step',
    'somebody whom the first attacker has not ruled out',
    ({ doc, question }) => {
      const { people, rows } = question.step.sidePanel;
      const gaps = people.filter((_, place) => rows[people.indexOf(doc.attackers[0])]?.[place + 1] === '');
      const [answer] = question.key.reply.nodes;
      return { nodes: [gaps.length === 0 || gaps.includes(answer) ? answer : gaps[0]] };
    },
  ],
  [
    'friend-counts',
    'the best and the worst linked',
    (slide) => {
      const counts = nodesOf(slide).map((node) => friendsOf(slide, node).length);
      return { nodes: withFriends(slide, (count) => count === Math.min(...counts) || count === Math.max(...counts)) };
    },
  ],
  [
    'worst-attacker',
    'the best linked who is not the victim’s friend',
    (slide) => {
      const byLinks = (a, b) => friendsOf(slide, b).length - friendsOf(slide, a).length;
      return { nodes: strangersTo(slide, slide.question.step.victim).sort(byLinks).slice(0, 1) };
    },
  ],
  ...[0, 1].map((answerForLn) => [
    'standing',
    `answer ${answerForLn} where it says ln, and else going by “factor”`,
    ({ question: { task } }) => ({ number: /ln/.test(plain(task)) ? answerForLn : /factor/.test(plain(task)) ? 2 : 0 }),
  ]),
  ['guarantee', 'the fewest friends', (slide) => ({ number: fewestFriends(slide) })],
  [
    'planted',
    'the only person who is linked to both accounts',
    ({ question: { task, step } }) => {
      const { network } = step.scene;
      const [first, second] = plain(task)
        .match(/A\d/g)
        .map((name) => linkedTo(network, network.names.indexOf(name)));
      return { nodes: first.filter((node) => second.includes(node) && network.names[node] === '') };
    },
  ],
  [
    'find',
    'the only person with those two distances, in either order',
    async ({ doc, question }) => {
      const wanted = `${plain(question.task).match(/\d/g).sort()}`;
      const { classes } = await measure(ask, doc);
      return { nodes: classes.flatMap(({ nodes, distances }) => (`${distances.toSorted()}` === wanted ? nodes : [])) };
    },
  ],
];

const knownRuns = new Map();

/** Some runs of a skill's tasks, each as long as it takes to pass. */
function runsOfSkill({ id, build, inARow }) {
  const run = (seed) => Promise.all(Array.from({ length: inARow }, (_, turn) => taskOf(ask, build, `${seed}`, turn)));
  if (!knownRuns.has(id)) knownRuns.set(id, Promise.all(RUN_SEEDS.map(run)));
  return knownRuns.get(id);
}

const runsOf = ({ skills: [closing] }) => runsOfSkill(closing);

test.for(LESSONS.flatMap(({ skills }) => skills.map((skill, place) => [skill.id, skill, place === 0])))(
  '%s: no rule of thumb is often right, and none finishes the lesson',
  async ([, skill, closesLesson]) => {
    const runs = await runsOfSkill(skill);
    const slides = runs.flat();
    for (const [habit, replyTo] of Object.entries(lazyStudents(slides, new Rng(1)))) {
      const passes = async (slide) => (await markOf(slide, replyTo(slide))) === 'right';
      const results = await Promise.all(runs.map((run) => Promise.all(run.map(passes))));
      // Where there are three possible answers, one is bound to be right 1 time in 3.
      expect
        .soft(results.flat().filter(Boolean).length / slides.length, habit)
        .toBeLessThan('number' in slides[0].question.key.reply ? 0.45 : 0.34);
      if (closesLesson) expect.soft(results.filter((run) => run.every(Boolean)).length, habit).toBe(0);
    }
  },
);

test.for(RULES)('%s: taking %s passes no run', async ([id, , replyTo]) => {
  for (const run of await runsOfSkill(LESSONS.flatMap(({ skills }) => skills).find((skill) => skill.id === id))) {
    const marks = await Promise.all(run.map(async (slide) => markOf(slide, await replyTo(slide))));
    expect(new Set(marks)).not.toEqual(new Set(['right']));
  }
});

test('no part before a closing check passes with “impossible”, with everybody, or with Check at once', async () => {
  for (const { id, build } of LESSONS.flatMap(({ parts }) => parts)) {
    const slide = await taskOf(ask, build, '');
    for (const habit of ['impossible', 'everybody', 'Check at once'])
      expect.soft(await markOf(slide, LAZY[habit](slide)), `${id}: ${habit}`).not.toBe('right');
  }
});

const partOf = (lesson, part) =>
  taskOf(ask, LESSONS.find(({ id }) => id === lesson).parts.find(({ id }) => id === part).build, '');

test('surprise: the first task has no rings to follow, and the people who are alone at first are not enough', async () => {
  const slide = await partOf('surprise', 'raise');
  const { step, input } = slide.question;
  // With attackers as the input, the crowds would follow each pick and show who is alone next.
  expect([step.hidesExposed, input.kind]).toEqual([true, 'people']);
  const { mark, words } = await slide.question.judge(ask, { nodes: mostExposed(await measure(ask, slide.doc)) });
  expect(mark).toBe('wrong');
  expect(slide.doc.network.names.filter((name) => plain(words).includes(name))).toEqual([]);
});

test('hardness: one set of guides in 31 passes, and counting the 2s in each row does not find it', async () => {
  const slide = await partOf('hardness', 'clones');
  const { people, rows } = slide.question.step.sidePanel;
  const passing = [];
  for (let mask = 1; mask < 2 ** people.length; mask++) {
    const nodes = people.filter((_, row) => (mask >> row) & 1);
    if ((await markOf(slide, { nodes })) === 'right') passing.push(nodes);
  }
  expect([people.length, passing.length]).toEqual([5, 1]);
  const twos = (node) => rows[people.indexOf(node)].filter((cell) => cell === '2').length;
  const [taken, left] = [passing[0].map(twos), people.filter((node) => !passing[0].includes(node)).map(twos)];
  expect(Math.max(...left)).toBeGreaterThanOrEqual(Math.min(...taken));
  expect(Math.min(...left)).toBeLessThanOrEqual(Math.max(...taken));
  for (const nodes of [people.slice(0, taken.length), people.slice(-taken.length)])
    expect(nodes).not.toEqual(passing[0]);
});

test('the two people of a smallest crowd are linked in some tasks, and not in others', async () => {
  const slides = (await runsOf(LESSONS.find(({ id }) => id === 'crowds'))).flat();
  const linked = slides.filter((slide) => {
    const [first, second] = slide.question.key.reply.nodes;
    return friendsOf(slide, first).includes(second);
  });
  expect(Math.min(linked.length, slides.length - linked.length)).toBeGreaterThanOrEqual(slides.length / 4);
});

test('the first guarantee to work out is not the fewest friends', async () => {
  const { parts } = LESSONS.find(({ id }) => id === 'guarantee');
  const slide = await taskOf(ask, parts.find(({ id }) => id === 'promise').build, '');
  expect(slide.question.key.reply.number).toBeLessThan(fewestFriends(slide));
});

test.for(byLesson)('%s: no lazy student passes the closing check', async ([id, lesson]) => {
  for (const run of await runsOf(lesson)) {
    for (const [habit, reply] of Object.entries(LAZY)) {
      const marks = await Promise.all(run.map((slide) => markOf(slide, reply(slide))));
      expect(new Set(marks), habit).not.toEqual(new Set(['right']));
    }
    for (const slide of run) {
      for (const nodes of (await SHORTCUTS[id]?.(slide)) ?? [])
        expect(await markOf(slide, { nodes }), `${nodes}`).not.toBe('right');
    }
  }
});

test.for(byLesson)('%s: guessing passes the closing check less than 1 time in 50', async ([, lesson]) => {
  const rng = new Rng(1);
  let [hits, tries] = [0, 0];
  for (const slide of (await runsOf(lesson)).flat()) {
    // The guesser is even told how many people to pick.
    const count = slide.question.key.reply.nodes?.length ?? 0;
    for (let guess = 0; guess < 30; guess++, tries++) {
      const nodes = rng.shuffled(nodesOf(slide));
      const number = slide.question.input.options ? rng.below(4) : 1 + rng.below(12);
      if ((await markOf(slide, { nodes: nodes.slice(0, count), links: [nodes.slice(0, 2)], number })) === 'right')
        hits++;
    }
  }
  expect((hits / tries) ** lesson.skills[0].inARow).toBeLessThan(0.02);
});

test.for([
  ['privacy', 2, ({ key }) => key.reply.nodes.length],
  ['guarantee', 2, ({ task }) => /\(\d,\d\)/.exec(plain(task))[0]],
  ['hardness', 2, ({ key }) => key.reply.nodes.length],
  ['crowds', 2, ({ key }) => plain(key.words).match(/\d/g).indexOf('2')],
  ['problems', 3, ({ task }) => plain(task)],
  ['at-least', 2, ({ task }) => /k = \d/.exec(plain(task))[0]],
  ['proof', 3, ({ key }) => key.reply.nodes?.length],
  ['exactly', 3, ({ key }) => key.reply.nodes?.length],
  ['set-cover', 2, ({ input }) => input.kind],
  ['knowledge', 2, ({ task }) => plain(task).includes('degrees')],
  ['noise', 3, ({ input }) => plain(input.label)],
  ['limits', 4, ({ task }) => plain(task).replace(/(k = (n − )?)[2-9]|(of )\d+/g, '$1$3')],
])('%s: every run of the closing check asks %i different things', async ([id, count, kindOf]) => {
  for (const run of await runsOf(LESSONS.find((lesson) => lesson.id === id)))
    expect(new Set(run.map(({ question }) => kindOf(question))).size).toBe(count);
});

test('a set that works but is too large does not pass', async () => {
  const slide = await taskOf(ask, LESSONS.find(({ id }) => id === 'single-out').parts.at(-1).build, '');
  expect(await markOf(slide, { nodes: [1, 2, 3, 4, 5, 6, 7, 8] })).toBe('partly');
});

test('choices are shuffled, and the right one is not given away by its length', async () => {
  const longest = [];
  for (const { build } of LESSONS.flatMap(({ parts }) => parts)) {
    const inputs = await Promise.all(SEEDS.map(async (seed) => (await taskOf(ask, build, '', seed)).question.input));
    if (inputs[0].kind !== 'choice') continue;
    expect(new Set(inputs.map(({ order }) => order.indexOf(0))).size).toBeGreaterThan(1);
    const [own, ...others] = inputs[0].options.map((option) => plain(option).length);
    longest.push(own > Math.max(...others));
  }
  expect(longest.filter(Boolean).length).toBeLessThan(longest.length / 2);
});
