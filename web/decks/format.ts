// The deck format of files, links and storage. docs/decks.md describes it; every version must stay readable.
import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { type Doc, EMPTY_DOC, isDrawable } from '../model/document';
import { DECK_LIMITS, LIMITS } from '../model/limits';
import { docFields, docOf } from '../model/saved';
import { check, listUpTo, parseVersioned, textUpTo, validated, wholeNumber } from '../model/schema';
import { DeckText } from '../slides/questions/kind';
import type { Slide } from '../slides/slide';
import { ContentSchema, QuestionSchema } from '../slides/slide-schema';
import type { Deck } from './deck';
import { deckTooLarge } from './too-large';

const FORMAT = 'antidim-deck';
const VERSION = 1;

/** `docOf` checks a network's fields, together with the attackers, knowledge and problem of each slide that uses it. */
const NetworkSchema = v.looseObject({
  example: v.optional(v.string()),
  nodes: v.optional(listUpTo(LIMITS.drawnNodes, v.unknown())),
  links: v.optional(listUpTo(LIMITS.drawnEdges, v.unknown())),
});

const SlideSchema = v.object({
  network: wholeNumber(),
  attackers: v.optional(v.unknown()),
  knowledge: v.optional(v.unknown()),
  solve: v.optional(v.unknown()),
  caption: v.optional(DeckText, ''),
  names: v.optional(v.boolean(), true),
  crowds: v.optional(v.picklist(['shown', 'later', 'hidden']), 'shown'),
  exhibit: v.optional(ContentSchema, { kind: 'network' }),
  question: v.optional(QuestionSchema),
  explains: v.optional(v.boolean()),
});

const DeckSchema = v.object({
  title: v.optional(DeckText, () => t`Untitled deck`),
  feedback: v.optional(v.boolean(), true),
  variants: v.optional(v.boolean(), false),
  homework: v.optional(textUpTo(16)),
  slides: listUpTo(DECK_LIMITS.slides, SlideSchema),
  networks: listUpTo(DECK_LIMITS.slides, NetworkSchema),
});

/** Built-in networks by their ids. A link refers to these instead of carrying them. */
export type Examples = ReadonlyMap<string, Doc>;

function networkFields(doc: Doc): object {
  const { title, nodes, links, positions, added } = docFields(doc);
  return { title, nodes, links, positions, added };
}

/** A link leaves out the fields of a slide that have these values. It is then shorter, and its QR code is easier to scan. */
const USUAL_SLIDE: Readonly<Record<string, unknown>> = {
  attackers: [],
  knowledge: EMPTY_DOC.knowledge,
  solve: EMPTY_DOC.question,
  caption: '',
  names: true,
  crowds: 'shown',
  exhibit: { kind: 'network' },
};

const withoutUsualFields = (slide: object): object =>
  Object.fromEntries(
    Object.entries(slide).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(USUAL_SLIDE[name])),
  );

/** With `examples`, it writes the short form for a link. */
export function writeDeck({ slides, ...rest }: Deck, examples?: Examples): string {
  const networks: string[] = [];
  const references = new Map(
    [...(examples ?? [])].map(([example, doc]) => [JSON.stringify(networkFields(doc)), JSON.stringify({ example })]),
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
    slides: examples ? written.map(withoutUsualFields) : written,
  });
}

function slideOf(stored: v.InferOutput<typeof SlideSchema>, networks: readonly object[]): Slide {
  const { network, attackers, knowledge, solve, ...slide } = stored;
  check(network < networks.length, msg`A slide refers to a network that does not exist.`);
  const doc = docOf({ ...networks[network], attackers, knowledge, question: solve });
  check(isDrawable(doc.network) && doc.positions !== null, msg`A slide’s network has no picture.`);
  return { doc, ...slide };
}

const parseDeck = (json: string) => validated(DeckSchema, parseVersioned(json, FORMAT, VERSION), deckTooLarge);

/** The ids of the built-in networks that `readDeck` needs for this text. */
export function examplesIn(json: string): string[] {
  return parseDeck(json).networks.flatMap(({ example }) => example ?? []);
}

/** Throws InputError for anything but a whole deck of a known version. */
export function readDeck(json: string, examples: Examples = new Map()): Deck {
  const { networks, slides, ...settings } = parseDeck(json);
  const expanded = networks.map((network) => {
    if (network.example === undefined) return network;
    const doc = examples.get(network.example);
    check(doc !== undefined, msg`It refers to an example that does not exist.`);
    return networkFields(doc);
  });
  return { ...settings, slides: slides.map((slide) => slideOf(slide, expanded)) };
}
