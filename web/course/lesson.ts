// A lesson is a built-in deck. Every number in its words comes from the engine, so its slides are built on demand.

import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { mentioning } from '../i18n/names';
import type { RichText } from '../i18n/rich-text';
import { type Message, plain, translate } from '../i18n/translate';
import { hashOf, Rng } from '../model/rng';
import type { Playable } from '../slides/playable';
import { networkOf, type ResolvedSlide } from '../slides/resolved';
import type { TermId } from './glossary';

/** Picks as from a shuffled pack of cards: the tasks of one run get every item before they get one again. */
export type Deal = <Item>(items: readonly [Item, ...Item[]]) => Item;

export type Build = (ask: EngineClient, rng: Rng, deal: Deal) => Promise<ResolvedSlide>;

/** Something that a student can do, with a new task each time. */
export interface Skill {
  /** In links, so it never changes. */
  readonly id: string;
  readonly title: Message;
  readonly uses: readonly TermId[];
  /** How many right tries in a row show it: more where a try could be right by luck. */
  readonly inARow: number;
  readonly build: Build;
}

export interface Part {
  /** In stored progress, so it never changes. */
  readonly id: string;
  readonly teaches: readonly TermId[];
  /** Earlier parts must have taught these. */
  readonly uses: readonly TermId[];
  /** Set where there is one try for each new task. */
  readonly inARow?: number;
  readonly build: Build;
}

export interface Lesson {
  /** In links and in stored progress, so it never changes. */
  readonly id: string;
  readonly title: Message;
  readonly summary: Message;
  readonly parts: readonly Part[];
  /** The first closes the lesson. All can be practised. */
  readonly skills: readonly [Skill, ...Skill[]];
}

/** In characters: about four lines on a phone. */
const LONGEST_SHARED_CAPTION = 150;

/** On a phone, options or a long caption leave no room for the rest, so the caption gets a screen of its own. */
function withRoomToAnswer(slide: ResolvedSlide): ResolvedSlide {
  const { caption, steps, question } = slide;
  if (caption.length === 0 || !question) return slide;
  if (!['choice', 'number'].includes(question.input.kind) && plain(caption).length <= LONGEST_SHARED_CAPTION)
    return slide;
  return { ...slide, caption: '', steps: [...steps, { ...question.step, words: caption }] };
}

/** The parts, and then the check that closes the lesson. */
export function partsOf({ parts, skills: [{ uses, inARow, build }] }: Lesson): Part[] {
  const taught = parts.map(
    (part): Part => ({ ...part, build: async (...args) => withRoomToAnswer(await part.build(...args)) }),
  );
  return [...taught, { id: 'check', teaches: [], uses, inARow, build }];
}

/** The slide with the names in its words as chips, as far as the picture shows those names. */
function withChips(slide: ResolvedSlide): ResolvedSlide {
  const { doc, steps, question } = slide;
  function chips(words: RichText, step: Step | undefined): RichText {
    const network = networkOf(slide, step);
    const names = network.names.map((name, node) => (step?.hidesNames && !doc.attackers.includes(node) ? '' : name));
    return mentioning({ ...network, names }, words);
  }
  return {
    doc,
    caption: chips(slide.caption, question?.step ?? steps[0]),
    steps: steps.map((step) => ({ ...step, words: step.words && chips(step.words, step) })),
    question: question && {
      ...question,
      task: chips(question.task, question.step),
      hints: question.hints.map((hint) => chips(hint, question.step)),
    },
  };
}

/** The task at place `turn` of a run of tasks. Any text names a run, and the same text gives the same tasks. */
export async function taskOf(ask: EngineClient, build: Build, run: string, turn = 0): Promise<ResolvedSlide> {
  const deal: Deal = (items) => {
    const pack = new Rng(hashOf(`${run} pack ${Math.floor(turn / items.length)}`)).shuffled(items);
    return pack[turn % items.length] ?? items[0];
  };
  return withChips(await build(ask, new Rng(hashOf(`${run} ${turn}`)), deal));
}

export function playableLesson(lesson: Lesson, seed: number): Playable {
  const parts = partsOf(lesson);
  return {
    title: translate(lesson.title),
    count: parts.length,
    resolve: (ask, index) => taskOf(ask, (parts[index] ?? lesson.skills[0]).build, `${seed} ${index}`),
    source: () => ({ lesson: lesson.id, seed }),
    link: async () => ({ lesson: lesson.id }),
  };
}
