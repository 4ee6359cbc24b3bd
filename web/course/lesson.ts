// A lesson is a built-in deck. Every number in its words comes from the engine, so its slides are built on demand.

import type { Ask } from '../engine/client';
import type { Beat } from '../explain/step';
import { mentioning, plain, type Words } from '../model/rich-text';
import { Dice, hashOf } from '../model/rng';
import type { Playable } from '../slides/playable';
import { networkOf, type PosedSlide } from '../slides/resolved';
import type { TermId } from './glossary';

/** Picks as from a shuffled pack of cards: the tasks of one run get every item before they get one again. */
export type Deal = <Item>(items: readonly [Item, ...Item[]]) => Item;

export type Build = (ask: Ask, dice: Dice, deal: Deal) => Promise<PosedSlide>;

/** Something that a student can do, with a new task each time. */
export interface Skill {
  /** In links, so it never changes. */
  readonly id: string;
  readonly title: string;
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
  readonly title: string;
  readonly summary: string;
  readonly parts: readonly Part[];
  /** The first closes the lesson. All can be practised. */
  readonly skills: readonly [Skill, ...Skill[]];
}

/** In characters: about four lines on a phone. */
const LONGEST_SHARED_CAPTION = 150;

/** On a phone, options or a long caption leave no room for the rest, so the caption gets a screen of its own. */
function withRoomToAnswer(slide: PosedSlide): PosedSlide {
  const { caption, beats, question } = slide;
  if (caption.length === 0 || !question) return slide;
  if (!['choice', 'number'].includes(question.input.kind) && plain(caption).length <= LONGEST_SHARED_CAPTION)
    return slide;
  return { ...slide, caption: '', beats: [...beats, { ...question.beat, words: caption }] };
}

/** The parts, and then the check that closes the lesson. */
export function partsOf({ parts, skills: [{ uses, inARow, build }] }: Lesson): Part[] {
  const taught = parts.map(
    (part): Part => ({ ...part, build: async (...args) => withRoomToAnswer(await part.build(...args)) }),
  );
  return [...taught, { id: 'check', teaches: [], uses, inARow, build }];
}

/** The slide with the names in its words as chips, as far as the picture shows those names. */
function withChips(slide: PosedSlide): PosedSlide {
  const { doc, beats, question } = slide;
  function chips(words: Words, beat: Beat | undefined): Words {
    const network = networkOf(slide, beat);
    const names = network.names.map((name, node) => (beat?.hidesNames && !doc.attackers.includes(node) ? '' : name));
    return mentioning({ ...network, names }, words);
  }
  return {
    doc,
    caption: chips(slide.caption, question?.beat ?? beats[0]),
    beats: beats.map((beat) => ({ ...beat, words: beat.words && chips(beat.words, beat) })),
    question: question && {
      ...question,
      task: chips(question.task, question.beat),
      hints: question.hints.map((hint) => chips(hint, question.beat)),
    },
  };
}

/** The task at place `turn` of a run of tasks. Any text names a run, and the same text gives the same tasks. */
export async function taskOf(ask: Ask, build: Build, run: string, turn = 0): Promise<PosedSlide> {
  const deal: Deal = (items) => {
    const pack = new Dice(hashOf(`${run} pack ${Math.floor(turn / items.length)}`)).shuffled(items);
    return pack[turn % items.length] ?? items[0];
  };
  return withChips(await build(ask, new Dice(hashOf(`${run} ${turn}`)), deal));
}

export function playableLesson(lesson: Lesson, seed: number): Playable {
  const parts = partsOf(lesson);
  return {
    title: lesson.title,
    count: parts.length,
    pose: (ask, index) => taskOf(ask, (parts[index] ?? lesson.skills[0]).build, `${seed} ${index}`),
    source: () => ({ lesson: lesson.id, seed }),
    link: async () => ({ lesson: lesson.id }),
  };
}
