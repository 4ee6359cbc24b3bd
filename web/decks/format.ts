// The deck format of files, links and storage. docs/decks.md describes it; every version must stay readable.
import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { type Doc, EMPTY_DOC, isDrawable } from '../model/document';
import { DECK_LIMITS, LIMITS } from '../model/limits';
import { docFields, docOf } from '../model/saved';
import { check, listUpTo, parseVersioned, textUpTo, validated, wholeNumber } from '../model/schema';
import { isImageData } from '../slides/image';
import { DeckText } from '../slides/questions/kind';
import type { Slide } from '../slides/slide';
import { ContentSchema, QuestionSchema } from '../slides/slide-schema';
import type { Deck } from './deck';
import { deckTooLarge } from './too-large';

const FORMAT = 'antidim-deck';
const VERSION = 2;

/** `docOf` checks a network's fields, together with the attackers, knowledge and problem of each slide that uses it. */
const NetworkSchema = v.looseObject({
  example: v.optional(v.string()),
  nodes: v.optional(listUpTo(LIMITS.drawnNodes, v.unknown())),
  links: v.optional(listUpTo(LIMITS.drawnEdges, v.unknown())),
});

/** A network as one slide uses it. */
const UseSchema = v.object({
  network: v.optional(wholeNumber()),
  attackers: v.optional(v.unknown()),
  knowledge: v.optional(v.unknown()),
  solve: v.optional(v.unknown()),
});

const SlideSchema = v.object({
  ...UseSchema.entries,
  caption: v.optional(DeckText, ''),
  names: v.optional(v.boolean(), true),
  crowds: v.optional(v.picklist(['shown', 'later', 'hidden']), 'shown'),
  exhibit: v.optional(ContentSchema, { kind: 'network' }),
  question: v.optional(QuestionSchema),
  explains: v.optional(v.boolean()),
  plainDollars: v.optional(v.boolean()),
  text: v.optional(textUpTo(DECK_LIMITS.markdown)),
  image: v.optional(v.object({ data: textUpTo(DECK_LIMITS.imageData), alt: v.optional(DeckText, '') })),
  second: v.optional(UseSchema),
  notes: v.optional(textUpTo(DECK_LIMITS.markdown)),
  minutes: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(DECK_LIMITS.minutes))),
});

const DeckSchema = v.object({
  version: v.number(),
  title: v.optional(DeckText, () => t`Untitled deck`),
  feedback: v.optional(v.boolean(), true),
  variants: v.optional(v.boolean(), false),
  homework: v.optional(textUpTo(16)),
  slides: listUpTo(DECK_LIMITS.slides, SlideSchema),
  networks: v.optional(listUpTo(2 * DECK_LIMITS.slides, NetworkSchema), []),
});

/** Built-in networks by their ids. A link refers to these instead of carrying them. */
export type Examples = ReadonlyMap<string, Doc>;

function networkFields(doc: Doc): object {
  const { title, nodes, links, positions, added } = docFields(doc);
  return { title, nodes, links, positions, added };
}

const NO_NETWORK = JSON.stringify(networkFields(EMPTY_DOC));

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
  const use = (doc: Doc): object => {
    const whole = JSON.stringify(networkFields(doc));
    const network = references.get(whole) ?? whole;
    if (whole !== NO_NETWORK && !networks.includes(network)) networks.push(network);
    const fields = { attackers: doc.attackers, knowledge: doc.knowledge, solve: doc.question };
    return whole === NO_NETWORK ? withoutUsualFields(fields) : { network: networks.indexOf(network), ...fields };
  };
  const short = (fields: object): object => (examples ? withoutUsualFields(fields) : fields);
  const written = slides.map(({ doc, second, ...slide }) =>
    short({ ...use(doc), ...slide, second: second && short(use(second)) }),
  );
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    ...rest,
    networks: networks.map((network): unknown => JSON.parse(network)),
    slides: written,
  });
}

function usedDoc(use: v.InferOutput<typeof UseSchema>, networks: readonly object[]): Doc {
  const { network, attackers, knowledge, solve } = use;
  check(network === undefined || network < networks.length, msg`A slide refers to a network that does not exist.`);
  const fields = network === undefined ? networkFields(EMPTY_DOC) : networks[network];
  const doc = docOf({ ...fields, attackers, knowledge, question: solve });
  check(isDrawable(doc.network) && doc.positions !== null, msg`A slide’s network has no picture.`);
  return doc;
}

function slideOf(stored: v.InferOutput<typeof SlideSchema>, networks: readonly object[]): Slide {
  const { network, attackers, knowledge, solve, second, ...slide } = stored;
  check(!slide.image || isImageData(slide.image.data), msg`A slide’s image is not a PNG or JPEG inside the deck.`);
  const doc = usedDoc({ network, attackers, knowledge, solve }, networks);
  return { doc, ...slide, ...(second && { second: usedDoc(second, networks) }) };
}

/** Version 1 had no formulas. Its texts are not rewritten, because the options are part of the homework's id. */
function fromVersion1(slide: Slide): Slide {
  if (!slide.question) return slide;
  const texts = Object.entries(slide.question).filter(([name]) => ['wording', 'options', 'model'].includes(name));
  return JSON.stringify(texts).includes('$') ? { ...slide, plainDollars: true } : slide;
}

const parseDeck = (json: string) => validated(DeckSchema, parseVersioned(json, FORMAT, VERSION), deckTooLarge);

/** The ids of the built-in networks that `readDeck` needs for this text. */
export function examplesIn(json: string): string[] {
  return parseDeck(json).networks.flatMap(({ example }) => example ?? []);
}

/** Throws InputError for anything but a whole deck of a known version. */
export function readDeck(json: string, examples: Examples = new Map()): Deck {
  const { version, networks, slides, ...settings } = parseDeck(json);
  const expanded = networks.map((network) => {
    if (network.example === undefined) return network;
    const doc = examples.get(network.example);
    check(doc !== undefined, msg`It refers to an example that does not exist.`);
    return networkFields(doc);
  });
  const read = slides.map((slide) => slideOf(slide, expanded));
  return { ...settings, slides: version === 1 ? read.map(fromVersion1) : read };
}
