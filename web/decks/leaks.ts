// On paper and in homework students see all slides at once, so one slide can answer the question of another.
// The rules go by the kind of result, not by its value, so leaving something out says nothing about the answer.
import type { Doc } from '../model/document';
import { type Edge, type Network, namesOf, sameEdge } from '../model/network';
import { comesAfterAnswer, hasResults, ignoresAttackers, isInWords } from '../slides/content';
import { type KindName, markedQuestion, type Slide } from '../slides/slide';
import type { Deck } from './deck';

/** `attackers` is the result of any search for attackers. `accounts` is the attack with planted accounts. */
type Result = 'crowds' | 'attackers' | 'defence' | 'accounts' | 'lab';

const RESULT_OF: Record<Slide['exhibit']['kind'], Result | undefined> = {
  network: 'crowds',
  answers: 'attackers',
  why: 'attackers',
  playback: 'attackers',
  exposure: 'attackers',
  defence: 'defence',
  attack: 'accounts',
  lab: 'lab',
  lesson: undefined,
};

/** The results that can answer each kind of question. Only the teacher knows what answers a question in words. */
const ANSWERED_BY: Record<KindName, readonly Result[]> = {
  find: ['crowds', 'attackers', 'accounts'],
  mu: ['crowds', 'attackers'],
  'next-step': ['crowds', 'attackers'],
  'single-out': ['crowds', 'attackers'],
  reach: ['crowds', 'attackers'],
  guarantee: ['crowds', 'attackers', 'defence'],
  defend: ['defence'],
  'make-safe': ['defence'],
  choice: [],
  poll: [],
  free: [],
};

export interface Leak {
  /** The index of the slide that shows too much. */
  readonly telling: number;
  /** The index of the question's slide. */
  readonly asked: number;
  /**
   * `person`: the person to find is named as an attacker or a victim. `joined`: the attackers of an algorithm's later
   * step are drawn. `links`: a defence is drawn. `follows`: the slide comes right after a question in words.
   */
  readonly what: 'results' | 'explanation' | 'names' | 'person' | 'joined' | 'links' | 'follows';
  /** Whether students get the slide without it. Otherwise the teacher is warned. */
  readonly isWithheld: boolean;
}

const linkKeys = new WeakMap<Network, readonly string[]>();

/** The links by node numbers and by names, so that neither renaming nor reordering makes it another network. */
function keysOf(network: Network): readonly string[] {
  const keyOf = (ends: (edge: Edge) => readonly (string | number)[]): string =>
    JSON.stringify([network.names.length, network.edges.map((edge) => JSON.stringify(ends(edge).toSorted())).sort()]);
  const keys = linkKeys.get(network) ?? [keyOf((edge) => edge), keyOf((edge) => namesOf(network, edge))];
  linkKeys.set(network, keys);
  return keys;
}

const isSameNetwork = (a: Network, b: Network): boolean => keysOf(a).some((key) => keysOf(b).includes(key));

/** Whether `doc` has the name that a “find” question asks for, on the same network or at the same spot of the picture. */
export function holdsNameToFind(doc: Doc, { doc: asked, question }: Slide): boolean {
  if (question?.kind !== 'find' || !doc.network.names.includes(question.person)) return false;
  const [here, there] = [doc, asked].map(
    ({ network, positions }) => positions?.[network.names.indexOf(question.person)],
  );
  return isSameNetwork(doc.network, asked.network) || (here !== undefined && here.x === there?.x && here.y === there.y);
}

function hasAttackersOf(doc: Doc, asked: Doc): boolean {
  const names = namesOf(doc.network, doc.attackers);
  const hasSameNumbers = keysOf(doc.network)[0] === keysOf(asked.network)[0];
  return hasSameNumbers
    ? asked.attackers.every((node) => doc.attackers.includes(node))
    : namesOf(asked.network, asked.attackers).every((name) => names.includes(name));
}

/** What the slide's content shows, before or after its own answer. */
function resultOf(slide: Slide): Result | undefined {
  const { doc, exhibit, crowds, question } = slide;
  // Changes by hand are in the students' link even if the slide hides them.
  if (exhibit.kind === 'lab' && exhibit.defence?.method === 'edits') return 'lab';
  if (exhibit.kind === 'network' || !comesAfterAnswer(slide)) {
    if (hasResults(exhibit) && crowds === 'hidden') return undefined;
    if (exhibit.kind === 'network' && (doc.attackers.length === 0 || (question && !showsCrowdsWhileAsked(slide))))
      return undefined;
  }
  return RESULT_OF[exhibit.kind];
}

function showsCrowdsWhileAsked(slide: Slide): boolean {
  const hasOwnPicture = slide.exhibit.kind === 'network' || comesAfterAnswer(slide);
  return isInWords(slide) && hasOwnPicture && slide.crowds === 'shown' && slide.doc.attackers.length > 0;
}

function answers(result: Result | undefined, doc: Doc, asked: Slide): boolean {
  if (!result || !asked.question) return false;
  // The lab shows both attackers and a defence, so it may answer any question that the engine judges.
  if (result === 'lab') return !isInWords(asked) && isSameNetwork(doc.network, asked.doc.network);
  if (!ANSWERED_BY[asked.question.kind].includes(result)) return false;
  if (result === 'accounts') return holdsNameToFind(doc, asked);
  if (doc.knowledge !== asked.doc.knowledge || !isSameNetwork(doc.network, asked.doc.network)) return false;
  return result !== 'crowds' || ignoresAttackers(asked) || hasAttackersOf(doc, asked.doc);
}

/** The victim whom the slide's question points out by name. */
export function victimOf({ question }: Slide): string | undefined {
  const hasVictim = question?.kind === 'single-out' || (question?.kind === 'next-step' && question.algorithm === 'V');
  return hasVictim ? question.person : undefined;
}

function isDefended({ network, added = [] }: Doc, asked: Doc): boolean {
  if (added.length === 0) return false;
  const isNew = (edge: Edge): boolean =>
    added.some((link) => sameEdge(link, edge)) && !asked.added?.some((link) => sameEdge(link, edge));
  const edges = network.edges.filter((edge) => !isNew(edge));
  return edges.length < network.edges.length && isSameNetwork({ ...network, edges }, asked.network);
}

function leaksBetween(slide: Slide, asked: Slide): Leak['what'][] {
  const [{ doc }, { question }] = [slide, asked];
  const found: Leak['what'][] = [];
  const isExplanation = comesAfterAnswer(slide) && slide.exhibit.kind !== 'network';
  if (answers(resultOf(slide), doc, asked)) found.push(isExplanation ? 'explanation' : 'results');
  if (isExplanation && showsCrowdsWhileAsked(slide) && answers('crowds', doc, asked)) found.push('results');
  const drawsAttackers = slide.question ? !ignoresAttackers(slide) : slide.exhibit.kind === 'network';
  const attackers = drawsAttackers ? namesOf(doc.network, doc.attackers) : [];
  if (question?.kind === 'find' && holdsNameToFind(doc, asked)) {
    if ([...attackers, victimOf(slide)].includes(question.person)) found.push('person');
    else if (slide.names && slide.question?.kind !== 'find') found.push('names');
    else if (slide.names && isExplanation) found.push('explanation');
  }
  const [before, isStep] = [asked.doc.attackers.length, question?.kind === 'next-step'];
  const isLaterStep = isStep && before > 0 && attackers.length > before && hasAttackersOf(doc, asked.doc);
  if (isLaterStep && isSameNetwork(doc.network, asked.doc.network)) found.push('joined');
  if ((question?.kind === 'defend' || question?.kind === 'make-safe') && isDefended(doc, asked.doc))
    found.push('links');
  return found;
}

/** A slide for each of its networks. The second shows nothing but its crowds. */
const halvesOf = (slide: Slide): Slide[] =>
  slide.second ? [slide, { ...slide, doc: slide.second, exhibit: { kind: 'network' } }] : [slide];

/** Whether the teacher has marked the whole slide as one that students do not get. */
export const isLeftOut = ({ question, explains }: Slide): boolean => !question && explains === true;

export function leaksIn({ slides, variants }: Deck): Leak[] {
  return slides.flatMap((slide, telling) => {
    // With variants, each question that the engine judges gets a network of its own.
    const isVaried = (other: Slide): boolean => variants && other.question !== undefined && !isInWords(other);
    if (isLeftOut(slide) || isVaried(slide)) return [];
    return slides.flatMap((other, asked): Leak[] => {
      if (asked === telling || !markedQuestion(other) || isVaried(other)) return [];
      if (isInWords(other)) {
        const follows = telling === asked + 1 && !slide.question && isSameNetwork(slide.doc.network, other.doc.network);
        return follows && resultOf(slide) ? [{ telling, asked, what: 'follows', isWithheld: false }] : [];
      }
      // A question in words may be about the very results or names, so they stay.
      const withheld = isInWords(slide) ? ['explanation'] : ['explanation', 'results', 'names'];
      const found = new Set(halvesOf(slide).flatMap((half) => leaksBetween(half, other)));
      return [...found].map((what) => ({ telling, asked, what, isWithheld: withheld.includes(what) }));
    });
  });
}

/** The slide with nothing but its network. Attackers stay only where they were part of the picture before. */
export function withoutContent(slide: Slide): Slide {
  const { doc, question, exhibit } = slide;
  if (question) return { ...slide, exhibit: { kind: 'network' } };
  const attackers = exhibit.kind === 'network' ? doc.attackers : [];
  return { ...slide, doc: { ...doc, attackers }, exhibit: { kind: 'network' }, crowds: 'hidden' };
}

/** The deck without the results and names by which one slide would answer another. */
export function withoutLeaks(deck: Deck): Deck {
  const slides = [...deck.slides];
  for (const { telling, what, isWithheld } of leaksIn(deck)) {
    const slide = slides[telling];
    if (slide && isWithheld) slides[telling] = what === 'names' ? { ...slide, names: false } : withoutContent(slide);
  }
  return { ...deck, slides };
}
