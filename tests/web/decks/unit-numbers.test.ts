// Each test writes a deck's claims with the engine's values. The deck must contain them, and no other number.
import { expect, test } from 'vitest';
import { shippedDeck } from '../../../web/decks/shipped';
import { COVER } from '../../../web/decks/shipped/lecture';
import { toGraph } from '../../../web/engine/types';
import { generated } from '../../../web/examples/families';
import { EXAMPLES } from '../../../web/examples/gallery';
import { plain } from '../../../web/i18n/translate';
import { linkedTo, namesOf } from '../../../web/model/network';
import { resolve } from '../../../web/slides/resolve';
import { ask, engine } from '../in-process';

const WORDS = 'zero one two three four five six seven eight nine ten'.split(' ');
/** “One” and “two” are left out, because most of their uses count nothing in a picture. */
const NUMBER = /.{0,30}(\d|[₀-₉]|\b(three|four|five|six|seven|eight|nine|ten|eleven|twelve)\b).{0,30}/gi;
const NAMES = /(Theorem|Proposition) \d|^\d\. |Three Privacy Measures|4-cycle|3-sets/gm;

const graphOf = ({ network }) => toGraph(network);
const measured = (doc) => engine.measure({ graph: graphOf(doc), attackers: doc.attackers });
const fewest = (doc, k) => engine.fewest({ graph: graphOf(doc), problem: 'exactly', k });
const guarantee = (doc, l) => engine.anonymity({ graph: graphOf(doc), l }).kLowerBound;
const kOpt = (doc) => engine.atLeast({ graph: graphOf(doc) }).length;
const names = ({ network }, nodes) => namesOf(network, nodes).join(' and ');
const alone = (doc) =>
  measured(doc)
    .classes.filter(({ nodes }) => nodes.length === 1)
    .flatMap(({ nodes }) => nodes);
const told = async (slide) => (await resolve(ask, slide)).steps.map(({ words }) => plain(words ?? '')).join('\n');

function reducedDoc(cover) {
  const { nodeCount, edges } = engine.reduce(cover).graph;
  return { network: { names: Array.from({ length: nodeCount }, String), edges } };
}

function exactlyClaims(karate) {
  const [five, six, seven] = [5, 6, 7].map((k) => fewest(karate, k));
  const impossible = seven.status === 'none' ? 'impossible' : 'possible';
  return {
    five,
    six,
    impossible,
    all: `Exactly 6 takes ${six.size} attacker, exactly 5 takes ${five.size}, and exactly 7 is ${impossible}`,
  };
}

/** `claims` has a list of phrases for each slide's number. */
function expectOnly(slides, claims) {
  const unchecked = slides.flatMap(({ text, caption, notes, question, doc, second }, index) => {
    const labels = second ? [doc.title, second.title] : [];
    let rest = [text, caption, notes, question?.wording, ...(question?.options ?? []), ...labels].join('\n');
    for (const claim of claims[index + 1] ?? []) {
      expect.soft(rest, `slide ${index + 1}`).toContain(claim);
      rest = rest.replaceAll(claim, '');
    }
    return (rest.replace(NAMES, '').match(NUMBER) ?? []).map((found) => `${index + 1}: ${found}`);
  });
  expect(unchecked).toEqual([]);
}

async function opened(id) {
  const { slides } = await shippedDeck(ask, id);
  return { slides, slide: (number) => slides[number - 1], doc: (number) => slides[number - 1].doc };
}

test.for(['five-questions', 'lecture-homework', 'lab-homework'])('%s states no number', async (id) => {
  expectOnly((await opened(id)).slides, {});
});

test('the numbers of the class', async () => {
  const { slides, slide, doc } = await opened('class');
  const [kite, karate] = [doc(1), doc(10)];
  const { five, six, impossible, all } = exactlyClaims(karate);
  const colleagues = `${WORDS[kite.network.names.length]} colleagues`;
  const leaves = [...kite.network.names.keys()].filter((node) => linkedTo(kite.network, node).length === 1);
  const attack = async (number) =>
    `with ${WORDS[slide(number).exhibit.accounts]} accounts ${(await told(slide(number))).includes('attack succeeded') ? 'succeeds' : 'fails'}`;
  expectOnly(slides, {
    1: [colleagues],
    2: [`${names(kite, leaves)} is the only person with one link`],
    4: [`${names(doc(4), alone(doc(4)))} is alone`],
    7: ['at most 1 in μ'],
    8: [`μ = ${measured(doc(8)).mu}`],
    9: [`${names(kite, alone(doc(8)))} were alone`],
    10: [`${karate.network.names.length} members`, `largest μ is ${kOpt(karate)}.`],
    11: [`only k = ${guarantee(karate, doc(11).question.l)}.`],
    12: [`k = ${doc(12).question.k}`],
    13: [`For k = ${measured(doc(13)).mu}, ${WORDS[six.size]} attacker is enough`],
    14: [`exactly 5 takes ${five.size} attackers`, `exactly ${doc(14).question.k}?`],
    15: [`Exactly 7 is ${impossible}`, `exactly ${doc(15).question.k} people`],
    16: [all],
    17: [await attack(17)],
    18: [await attack(18), `with ${WORDS[slide(18).exhibit.accounts]} accounts`],
    20: [colleagues],
  });
}, 60_000);

test('the numbers of the lecture', async () => {
  const { slides, slide, doc } = await opened('lecture');
  const star = graphOf(await generated(ask, 'star', [100]));
  const { draws } = engine.trialRandomized({ graph: star, k: 99, runs: 1 });
  const goodStarts = [...Array(100).keys()].filter(
    (node) => engine.measure({ graph: star, attackers: [node] }).mu >= 99,
  );
  const chance = 100 * (1 - (1 - goodStarts.length / 100) ** draws);
  const [reduced, { groups }] = [reducedDoc(COVER), engine.reduce(COVER)];
  // The paper's instance for n₁ = 12: six elements and six sets of three.
  const sets = [0, 1, 2, 3, 4, 5].map((first) => [0, 1, 2].map((step) => (first + step) % 6));
  const exactCover = fewest(reducedDoc({ elementCount: 6, sets, k: 2 }), 2).size;
  const { attackers } = fewest(reduced, COVER.k);
  const cover = engine
    .attackersToCover({ ...COVER, attackers })
    .map((set) => doc(24).network.names[COVER.elementCount + set]);
  const distances = reduced.network.names.flatMap(
    (_, source) => engine.spread({ graph: graphOf(reduced), source }).distances,
  );
  const diameter = Math.max(...distances);
  const bipartiteK = measured(doc(28)).mu;

  expect(measured({ ...doc(7), attackers: [0, 1] }).mu).toBe(1);
  expect(fewest(doc(8), slide(8).question.k).size).toBeGreaterThan(1);
  expect(measured(doc(11)).mu).toBe(kOpt(doc(11)));
  expect(measured(slide(13).second).classes.length).toBeGreaterThan(measured(doc(13)).classes.length);
  expect(await told(slide(16))).toMatch(/The start from Bo ends here.*Done: 1 attacker with μ = 3: Tova/s);
  expect([doc(31), slide(31).second].map((own) => [measured(own).mu, own.attackers.length])).toEqual([
    [1, 1],
    [1, 2],
  ]);
  expect(engine.shortcut({ graph: graphOf(slide(31).second), k: 1 }).theorem).toBe('3(c)');
  for (const size of [2, 3]) expect(fewest(await generated(ask, 'complete', [size]), 1).size).toBeLessThanOrEqual(2);
  expect(engine.greedyFactor({ nodeCount: 100 })).toBeCloseTo(1 + Math.log(99));
  expect(draws).toBe(Math.ceil((2 * 100 * Math.log(100)) / 99));

  // The phrases without a value from the engine are definitions, or the paper's general statements.
  expectOnly(slides, {
    3: [
      'u_1',
      `{v_2,-S} = (${measured(doc(3))
        .classes.find(({ nodes }) => nodes.includes(1))
        .distances.join(', ')})`,
    ],
    4: [`\\mu(S) = ${measured(doc(4)).mu}`, '1/μ'],
    7: [`The answer is ${fewest(doc(7), 1).size}`],
    9: [`(${guarantee(doc(9), 1)},1)`, `With 2 attackers, this wheel has k = ${guarantee(doc(9), 2)}`],
    11: [`largest μ of ${kOpt(doc(11))}`, `one attacker is k = ${guarantee(doc(11), 1)}`],
    14: [`${names(doc(14), alone(doc(14)))} must join`],
    16: [`k = ${doc(16).question.k}`],
    19: ['O(n^4)', 'O(n^2)'],
    20: ['2n \\ln n / k', '(1 - k/n)', '1/n^2'],
    21: ['k = n - 1', 'n = 100', `${draws} draws`, `${chance.toFixed(1)}%`],
    22: [exactlyClaims(doc(22)).all],
    23: [`diameter $${diameter}$`, '\\varepsilon < 1/2'],
    24: [`smallest cover: ${cover.join(' and ')}`],
    25: [`k + m + ${groups[1].length - COVER.k - COVER.sets.length} copies`, `every distance is 1 or ${diameter}`],
    26: [`needs ${attackers.length} attackers: one copy of ${cover.join(' and one of ')}`],
    27: ['\\delta > 0'],
    28: [
      'k > (n - 1)/2',
      `k = ${bipartiteK} needs only ${fewest(doc(28), bipartiteK).size} attacker`,
      `n − k = ${doc(28).network.names.length - bipartiteK}`,
    ],
    29: ['O(n^3)', '(1 + \\ln(n - 1)) \\cdot \\operatorname{adim}_1(G)'],
    32: [`$n_1/${12 / exactCover}$ sets, not $n_1/3$`, 'n₁/2 elements in sets of three'],
  });
}, 60_000);

test('the numbers of the lab', async () => {
  const { slides, slide, doc } = await opened('lab');
  /** The last column of a slide's table, and the cost under it. */
  async function table(number) {
    const { sidePanel, words } = (await resolve(ask, slide(number))).steps.at(-1);
    const counts = sidePanel.rows.map((row) => Number(row.at(-1)));
    const [, added, removed] = /(\d+) links added(?:, and (\d+) removed)?/.exec(plain(words)) ?? [];
    return { counts, marked: counts[sidePanel.marked[0]], added, removed };
  }
  const [original, degree, crowds, symmetry, noise] = await Promise.all([4, 10, 15, 17, 20].map(table));
  const { network } = doc(2);
  const florence = await EXAMPLES.florence.build(ask);
  const singledOut = (own, attacker) => engine.passiveRisk({ graph: graphOf(own), attacker }).singledOut;
  const { epsilon } = slide(20).exhibit.defence;

  expect(singledOut(florence, 'structure')).toHaveLength(florence.network.names.length);
  expect(singledOut(doc(9), 'degree')).toEqual([0]);
  expect(degree.counts.some((count, row) => count > original.counts[row])).toBe(true);
  expect(doc(11).network.edges).toHaveLength(slide(11).second.network.edges.length - 1);
  expect(await told(slide(14))).toMatch(/exact search failed.*tolerant search identified every victim/s);
  expect(noise.counts.filter((count, row) => count > original.counts[row]).length).toBeGreaterThan(3);
  expect(symmetry.counts[4]).toBeGreaterThan(0);
  expect([singledOut(doc(18), 'structure'), names(doc(18), alone(doc(18)))]).toEqual([[], '4']);

  expectOnly(slides, {
    2: [`${network.names.length} members and ${network.edges.length} friendships`],
    4: [`singles out ${original.marked} members`],
    5: [`singles out ${original.counts[3]} members`],
    6: [`single out ${original.counts[4]} members, and two attackers can single out ${original.counts[5]}.`],
    7: [
      `Only the ${names(florence, singledOut(florence, 'degree'))} are`,
      `all ${florence.network.names.length} families`,
    ],
    10: [`With ${degree.added} false links, the marked row falls to ${degree.marked}.`],
    11: [`k = ${guarantee(slide(11).second, 1)} and ℓ = 1`],
    15: [
      `With ${crowds.added} false links, the marked row falls to ${crowds.marked}.`,
      `two attackers still single out ${crowds.counts[5]} members`,
    ],
    16: ['1/k'],
    17: [`With ${symmetry.added} false links, every passive row falls to ${Math.max(...symmetry.counts.slice(0, 4))}.`],
    19: [
      '\\frac{1}{1 + e^{\\varepsilon}}',
      `For ε = ${epsilon}, the chance is about ${Math.round(100 / (1 + Math.exp(epsilon)))}%`,
    ],
    20: [`adds ${noise.added} links and removes ${noise.removed}.`],
  });
}, 60_000);
