// Ways to answer without the idea. Distances are counted here afresh, apart from the course's own filter.

import { plain } from '../../../web/i18n/translate';
import { linkedTo } from '../../../web/model/network';
import { networkOf } from '../../../web/slides/resolved';
import { nodesOf } from './course-text';

const sum = (values) => values.reduce((total, value) => total + value, 0);

function distance(network, from, to) {
  let reached = [from];
  for (const links of network.names.keys()) {
    if (reached.includes(to)) return links;
    reached = [...new Set(reached.flatMap((node) => [node, ...linkedTo(network, node)]))];
  }
  return 0;
}

const friends = ({ network }, node) => linkedTo(network, node).length;
const remoteness = ({ network, nodes }, node) => sum(nodes.map((other) => distance(network, node, other)));
const farness = ({ network, given }, node) => sum(given.map((other) => distance(network, node, other)));
const offCentre = ({ points }, node) =>
  Math.hypot(...['x', 'y'].map((axis) => points[node][axis] - sum(points.map((point) => point[axis])) / points.length));

/** Each takes the people with the highest score. */
const SCORES = {
  'best linked': friends,
  'least linked': (view, node) => -friends(view, node),
  'most central': (view, node) => -remoteness(view, node),
  'least central': remoteness,
  farthest: farness,
  'farthest, then best linked': (view, node) => 100 * farness(view, node) + friends(view, node),
  'farthest, then least linked': (view, node) => 100 * farness(view, node) - friends(view, node),
  'nearest, then best linked': (view, node) => friends(view, node) - 100 * farness(view, node),
  'nearest, then least linked': (view, node) => -friends(view, node) - 100 * farness(view, node),
  'farthest from the victim, then best linked': (view, node) =>
    100 * farness({ ...view, given: view.given.slice(-1) }, node) + friends(view, node),
  nearest: (view, node) => -farness(view, node),
  'in the middle of the picture': (view, node) => -offCentre(view, node),
  'at the rim of the picture': offCentre,
  'first named': (_, node) => -node,
};

/** The student is even told how many to pick, and that a new link starts at the leaf. Ties are broken at random. */
function taking(score, slide, rng) {
  const { step, input, key } = slide.question;
  if (!key.reply.nodes && !key.reply.links) return {};
  const [network, nodes] = [networkOf(slide, step), nodesOf(slide)];
  const attackers = step.preview?.attackers ?? slide.doc.attackers;
  const leaf = input.kind === 'links' ? nodes.find((node) => friends({ network }, node) === 1) : undefined;
  const given = [...attackers, step.victim, leaf].filter((node) => node !== undefined);
  const view = { network, nodes, given, points: (step.scene ?? slide.doc).positions };
  const topRow = nodes.filter((node) => view.points[node].y === Math.min(...view.points.map(({ y }) => y)));
  const picks = rng
    .shuffled(/top row/.test(plain(slide.question.task)) ? topRow : nodes)
    .filter((node) => !given.includes(node) && !linkedTo(network, leaf).includes(node))
    .sort((a, b) => score(view, b) - score(view, a));
  const kept = input.kind === 'attackers' ? attackers : [];
  return { nodes: [...kept, ...picks].slice(0, key.reply.nodes?.length), links: [[leaf, picks[0]]] };
}

/** The reply with each node turned into something else. */
const renamed = ({ nodes, links, ...rest }, rename) => ({
  ...rest,
  nodes: nodes?.map(rename).sort(),
  links: links?.map((link) => link.map(rename).sort()),
});
const namesIn = (slide) => networkOf(slide, slide.question.step).names;

/** By habit, what a lazy student replies to a slide. One of them remembers the answers to all the `slides`. */
export function lazyStudents(slides, rng) {
  const keys = slides.map((slide) => JSON.stringify(renamed(slide.question.key.reply, (node) => namesIn(slide)[node])));
  const count = (key) => keys.filter((other) => other === key).length;
  const [commonest] = keys.toSorted((a, b) => count(b) - count(a));
  return {
    ...Object.fromEntries(Object.entries(SCORES).map(([name, score]) => [name, (slide) => taking(score, slide, rng)])),
    'the commonest answer': (slide) => renamed(JSON.parse(commonest), (name) => namesIn(slide).indexOf(name)),
  };
}
