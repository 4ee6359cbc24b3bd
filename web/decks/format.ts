// The deck format of files, links and storage. docs/decks.md describes it; every version must stay readable.
import { type Doc, isDrawable } from '../model/document';
import { check, choice, type Fields, fieldsOf, flag, list, text, versioned, whole } from '../model/fields';
import { DECK_LIMITS } from '../model/limits';
import { docFields, docOf } from '../model/saved';
import { KINDS, kindOf } from '../slides/questions/kinds';
import type { KindName, Slide, SlideContent, SlideQuestion } from '../slides/slide';
import type { Deck } from './deck';

const FORMAT = 'antidim-deck';
const VERSION = 1;
const MOST_SEED = 2 ** 32 - 1;

/** Built-in networks by their ids. A link refers to these instead of carrying them. */
export type Examples = ReadonlyMap<string, Doc>;

function networkFields(doc: Doc): Fields {
  const { title, nodes, links, positions, added } = docFields(doc);
  return { title, nodes, links, positions, added };
}

export function writeDeck({ slides, ...rest }: Deck, examples: Examples = new Map()): string {
  const networks: string[] = [];
  const references = new Map(
    [...examples].map(([example, doc]) => [JSON.stringify(networkFields(doc)), JSON.stringify({ example })]),
  );
  const written = slides.map(({ doc, ...slide }) => {
    const whole = JSON.stringify(networkFields(doc));
    const network = references.get(whole) ?? whole;
    if (!networks.includes(network)) networks.push(network);
    return {
      network: networks.indexOf(network),
      attackers: doc.attackers,
      knowledge: doc.knowledge,
      solve: doc.question,
      ...slide,
    };
  });
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    ...rest,
    networks: networks.map((network): unknown => JSON.parse(network)),
    slides: written,
  });
}

function contentOf(value: unknown): SlideContent {
  const fields = fieldsOf(value, 'what a slide shows');
  const kind = choice(fields.kind, 'kind', [
    'network',
    'exposure',
    'defence',
    'answers',
    'why',
    'playback',
    'attack',
    'lesson',
  ]);
  if (kind === 'lesson') return { kind, id: text(fields.id, 'the lesson', DECK_LIMITS.text) };
  if (kind === 'defence') {
    const { k, price } = fields;
    return {
      kind,
      ...(k !== undefined && { k: whole(k, 'k', 2) }),
      ...(price !== undefined && { price: flag(price, 'price') }),
    };
  }
  if (kind !== 'playback' && kind !== 'attack') return { kind };
  const seed = whole(fields.seed, 'the seed', 0, MOST_SEED);
  if (kind === 'playback') {
    return {
      kind,
      seed,
      algorithm: choice(fields.algorithm, 'algorithm', ['I', 'II', 'III', 'IV', 'V', 'search']),
      asks: flag(fields.asks, 'asks'),
    };
  }
  return {
    kind,
    seed,
    victims: list(fields.victims, 'victims').map((name) => text(name, 'a victim')),
    accounts: whole(fields.accounts, 'the number of accounts', 1),
  };
}

function questionOf(value: unknown): SlideQuestion {
  const fields = fieldsOf(value, 'a question');
  const question = kindOf({ kind: choice(fields.kind, 'kind', Object.keys(KINDS) as KindName[]) }).read(fields);
  return fields.wording === undefined
    ? question
    : { ...question, wording: text(fields.wording, 'a question’s wording', DECK_LIMITS.text) };
}

function slideOf(value: unknown, networks: readonly Fields[]): Slide {
  const {
    network,
    attackers,
    knowledge,
    solve,
    caption = '',
    names = true,
    crowds = 'shown',
    exhibit = { kind: 'network' },
    question,
  } = fieldsOf(value, 'a slide');
  const doc = docOf({
    ...networks[whole(network, 'a slide’s network', 0, networks.length - 1)],
    attackers,
    knowledge,
    question: solve,
  });
  check(isDrawable(doc.network) && doc.positions !== null, 'a slide’s network has no picture');
  return {
    doc,
    caption: text(caption, 'a caption', DECK_LIMITS.text),
    names: flag(names, 'names'),
    crowds: choice(crowds, 'crowds', ['shown', 'later', 'hidden']),
    exhibit: contentOf(exhibit),
    ...(question !== undefined && { question: questionOf(question) }),
  };
}

function networksIn(fields: Fields): Fields[] {
  return list(fields.networks, 'networks', DECK_LIMITS.slides).map((network) => fieldsOf(network, 'a network'));
}

/** The ids of the built-in networks that `readDeck` needs for this text. */
export function examplesIn(json: string): string[] {
  return networksIn(versioned(json, FORMAT, VERSION)).flatMap(({ example }) =>
    typeof example === 'string' ? example : [],
  );
}

/** Throws InputError for anything but a whole deck of a known version. */
export function readDeck(json: string, examples: Examples = new Map()): Deck {
  const fields = versioned(json, FORMAT, VERSION);
  const networks = networksIn(fields).map((network) => {
    if (network.example === undefined) return network;
    const doc = examples.get(text(network.example, 'an example’s id'));
    check(doc !== undefined, 'it refers to an example that does not exist');
    return networkFields(doc);
  });
  const { title = 'Untitled deck', feedback = true, variants = false, homework } = fields;
  return {
    title: text(title, 'the title', DECK_LIMITS.text),
    feedback: flag(feedback, 'feedback'),
    variants: flag(variants, 'variants'),
    slides: list(fields.slides, 'slides', DECK_LIMITS.slides).map((slide) => slideOf(slide, networks)),
    ...(homework !== undefined && { homework: text(homework, 'the homework’s id', 16) }),
  };
}
