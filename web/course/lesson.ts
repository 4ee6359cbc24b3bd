// A lesson is a built-in deck. Every number in its words comes from the engine, so its slides are built on demand.

import type { EngineClient } from '../engine/client';
import type { RichText } from '../i18n/rich-text';
import { type Message, translate } from '../i18n/translate';
import { hashOf, Rng } from '../model/rng';
import type { Playable } from '../slides/playable';
import type { ResolvedSlide } from '../slides/resolved';
import type { TermId } from './glossary';

/** Picks an item for a task. The tasks of one run get every item, in a random order, before any item is repeated. */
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
  /** New tasks on the same idea, for a student who has seen the answer. Without it, a skill of the lesson gives them. */
  readonly fresh?: Build;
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

/** The slide with `words` on a screen of their own before the question, and again under it. Use it for text that is too long for a caption. */
export function withIntroduction(slide: ResolvedSlide, words: RichText): ResolvedSlide {
  const question = slide.question && { reminder: words, ...slide.question };
  return { ...slide, caption: '', steps: [...slide.steps, { ...question?.step, words }], question };
}

/** On a phone, options or a number field leave no room for a caption, so the caption gets a screen of its own. */
function withRoomToAnswer(slide: ResolvedSlide): ResolvedSlide {
  const needsRoom = !slide.tableOnly && ['choice', 'number'].includes(slide.question?.input.kind ?? '');
  return needsRoom && slide.caption.length > 0 ? withIntroduction(slide, slide.caption) : slide;
}

export function closingPart({ skills: [{ uses, inARow, build }] }: Lesson): Part {
  return { id: 'check', teaches: [], uses, inARow, build };
}

/** The parts, and then the check that closes the lesson. */
export function partsOf(lesson: Lesson): Part[] {
  const taught = lesson.parts.map(
    (part): Part => ({ ...part, build: async (...args) => withRoomToAnswer(await part.build(...args)) }),
  );
  return [...taught, closingPart(lesson)];
}

/** What gives the tasks that replace a part's own. A skill is better if it needs no term from a later part. */
export function freshBuildOf({ parts, skills }: Lesson, part: Part): Build {
  const later = parts.slice(parts.findIndex(({ id }) => id === part.id) + 1).flatMap(({ teaches }) => teaches);
  const skill = skills.find(({ uses }) => !uses.some((term) => later.includes(term))) ?? skills[0];
  return part.fresh ?? skill.build;
}

/** The task at place `turn` of a run of tasks. Any text names a run, and the same text gives the same tasks. */
export function taskOf(ask: EngineClient, build: Build, run: string, turn = 0): Promise<ResolvedSlide> {
  const deal: Deal = (items) => {
    const pack = new Rng(hashOf(`${run} pack ${Math.floor(turn / items.length)}`)).shuffled(items);
    return pack[turn % items.length] ?? items[0];
  };
  return build(ask, new Rng(hashOf(`${run} ${turn}`)), deal);
}

/** Names the tasks of a part. With the number of a run after it, it is the `run` of `taskOf`. */
export const sequenceOf = (seed: string, lesson: Lesson, part: Part): string =>
  `${hashOf(seed)} ${lesson.id} ${part.id}`;

/** Each part's first task, as a student with this seed gets it. */
export function playableLesson(lesson: Lesson, seed: string): Playable {
  const parts = partsOf(lesson);
  return {
    title: translate(lesson.title),
    count: parts.length,
    resolve(ask, index) {
      const part = parts[index];
      if (!part) throw new RangeError(`The lesson has no part ${index}.`);
      return taskOf(ask, part.build, `${sequenceOf(seed, lesson, part)} 0`);
    },
    link: async (_ask, index) => ({ lesson: lesson.id, seed, part: String(index + 1) }),
  };
}
