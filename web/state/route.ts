// Every screen's address. docs/formats.md lists the forms, which must stay compatible with earlier releases.

import * as v from 'valibot';
import { PROBLEMS, type Question } from '../model/document';
import type { LinkFields } from '../slides/playable';
import { LabAddressSchema } from './lab/address';

export const TABS = ['explore', 'solve', 'attack', 'learn', 'decks'] as const;
export type Tab = (typeof TABS)[number];

const DIALOGS = [
  'examples',
  'family',
  'open',
  'paste',
  'help',
  'share',
  'export',
  'title',
  'share-lesson',
  'share-deck',
  'new-slide',
  'slide-network',
  'second-network',
  'homework',
  'homework-link',
  'keys',
  'feedback',
  'student',
  'reply',
  'print',
  'compare',
  'release',
] as const;
export type DialogName = (typeof DIALOGS)[number];

/** Where the player gets a deck from. Each is also the name of a field in the address. */
const DECK_SOURCES = ['shipped', 'kept', 'homework', 'deck', 'exercise', 'file'] as const;

/** The first view is the one that a tab opens with. */
const viewSchema = <const Views extends readonly [string, ...string[]]>(...views: Views) =>
  v.fallback(v.picklist(views), views[0]);

const WholeNumber = v.pipe(v.string(), v.regex(/^-?\d{1,9}$/), v.transform(Number));
const Positive = v.pipe(WholeNumber, v.minValue(1));

/** A question of Solve, written as "exactly,5,1". */
const QuestionSchema = v.pipe(
  v.string(),
  v.transform((text) => text.split(',')),
  v.strictTuple([v.picklist(PROBLEMS), Positive, Positive]),
  v.transform(([problem, k, l]): Question => ({ problem, k, l })),
);

export const formatQuestion = ({ problem, k, l }: Question): string => [problem, k, l].join();

const TabSchema = v.variant('name', [
  v.object({ name: v.literal('explore') }),
  v.object({
    name: v.literal('solve'),
    view: viewSchema('answers', 'steps'),
    why: v.fallback(v.optional(QuestionSchema), undefined),
  }),
  v.object({ name: v.literal('attack'), view: viewSchema('lab', 'attack'), ...LabAddressSchema.entries }),
  v.object({ name: v.literal('learn'), view: viewSchema('lessons', 'practice', 'glossary') }),
  v.object({ name: v.literal('decks') }),
]);

/** Slides and parts are counted from 0 here, and from 1 in an address. */
export type Screen =
  | Readonly<v.InferOutput<typeof TabSchema>>
  /** A shared network, until it has been opened. */
  | { readonly name: 'link'; readonly fields: LinkFields }
  /** A lesson, a quiz, or a skill to practise. */
  | {
      readonly name: 'lesson';
      readonly id: string;
      readonly seed?: string | undefined;
      readonly place?: number | undefined;
    }
  /** A deck or homework, as a student sees it. */
  | {
      readonly name: 'play';
      readonly from: (typeof DECK_SOURCES)[number];
      readonly id: string;
      readonly place?: number | undefined;
    }
  | { readonly name: 'edit'; readonly id: string; readonly place?: number | undefined }
  | { readonly name: 'mark'; readonly id: string };

export type ScreenNamed<Name extends Screen['name']> = Extract<Screen, { name: Name }>;

export interface Presentation {
  /** Which of the things on the screen is presented, if it has several. */
  readonly of?: string | undefined;
  readonly slide: number;
  /** How many presses into the slide. A negative number counts from its end. */
  readonly press: number;
}

export interface Route {
  readonly screen: Screen;
  readonly dialog?: DialogName | undefined;
  /** What the dialog shows, such as a page of Help or a student. The dialog checks these values. */
  readonly dialogPath?: readonly string[] | undefined;
  /** Set while the screen's slides are on the projector. */
  readonly presentation?: Presentation | undefined;
  /** Inside a course page. */
  readonly embedded?: boolean | undefined;
}

const Place = v.fallback(
  v.optional(
    v.pipe(
      Positive,
      v.transform((number) => number - 1),
    ),
  ),
  undefined,
);
const CommonSchema = v.object({
  slide: Place,
  part: Place,
  present: Place,
  press: v.fallback(WholeNumber, 0),
  dialog: v.fallback(v.optional(v.picklist(DIALOGS)), undefined),
});

/** An unknown tab is Explore. */
export function tabScreen(name: string | undefined, fields: LinkFields = {}): ScreenNamed<Tab> {
  return v.parse(v.fallback(TabSchema, { name: 'explore' }), { ...fields, name });
}

/** Any text gives a route. What cannot be understood is ignored. */
export function parseRoute(hash: string): Route {
  const all: LinkFields = Object.fromEntries(new URLSearchParams(hash.replace(/^#/, '')));
  const { slide, part, present, press, dialog } = v.parse(CommonSchema, all);
  const { dialog: _dialog, at, embed, ...fields } = all;
  function screen(): Screen {
    const from = DECK_SOURCES.find((source) => source in fields);
    if (fields.lesson !== undefined) return { name: 'lesson', id: fields.lesson, seed: fields.seed, place: part };
    if (from) return { name: 'play', from, id: fields[from] ?? '', place: slide };
    if (fields.edit !== undefined) return { name: 'edit', id: fields.edit, place: slide };
    if (fields.mark !== undefined) return { name: 'mark', id: fields.mark };
    return 'doc' in fields || 'example' in fields ? { name: 'link', fields } : tabScreen(fields.tab, fields);
  }
  const presentation = present === undefined ? undefined : { of: fields.of, slide: present, press };
  return {
    screen: screen(),
    dialog,
    dialogPath: dialog && at?.split(','),
    presentation,
    embedded: embed !== undefined,
  };
}

type Fields = Readonly<Record<string, string | number | undefined>>;

const fromOne = (place: number | undefined): number | undefined => (place === undefined ? undefined : place + 1);

function screenFields(screen: Screen): Fields {
  if (screen.name === 'link') return screen.fields;
  if (screen.name === 'lesson') return { lesson: screen.id, seed: screen.seed, part: fromOne(screen.place) };
  if (screen.name === 'play') return { [screen.from]: screen.id, slide: fromOne(screen.place) };
  if (screen.name === 'edit') return { edit: screen.id, slide: fromOne(screen.place) };
  if (screen.name === 'mark') return { mark: screen.id };
  const usual = tabScreen(screen.name);
  const { name: _name, ...lab } = screen.name === 'attack' ? screen : { name: screen.name };
  return {
    tab: screen.name === 'explore' ? undefined : screen.name,
    ...lab,
    view: 'view' in screen && 'view' in usual && screen.view !== usual.view ? screen.view : undefined,
    why: screen.name === 'solve' && screen.why ? formatQuestion(screen.why) : undefined,
  };
}

/** The part of an address after "#". */
export function hashFor(fields: Fields): string {
  const given = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return new URLSearchParams(given).toString().replaceAll('%2C', ',');
}

export function formatRoute({ screen, dialog, dialogPath, presentation, embedded }: Route): string {
  return hashFor({
    ...screenFields(screen),
    ...(presentation && {
      present: presentation.slide + 1,
      press: presentation.press || undefined,
      of: presentation.of,
    }),
    dialog,
    at: (dialog && dialogPath?.join()) || undefined,
    embed: embedded ? 1 : undefined,
  });
}

/** Whether two routes differ at most in the slide or part that they show. */
export function isSameScreen(first: Route, second: Route): boolean {
  const key = ({ screen, presentation, ...route }: Route): string =>
    formatRoute({
      ...route,
      screen: 'place' in screen ? { ...screen, place: undefined } : screen,
      presentation: presentation && { ...presentation, slide: 0, press: 0 },
    });
  return key(first) === key(second);
}
