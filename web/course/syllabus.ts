import { msg } from '@lingui/core/macro';
import type { Message } from '../i18n/translate';
import { withoutGuessable } from './guessable';
import type { Lesson, Skill } from './lesson';
import { AT_LEAST } from './lessons/at-least';
import { ATTACK } from './lessons/attack';
import { CROWDS } from './lessons/crowds';
import { DEFENCE } from './lessons/defence';
import { FORMAL_DEFINITIONS } from './lessons/definitions';
import { EXACTLY } from './lessons/exactly';
import { FINGERPRINTS } from './lessons/fingerprints';
import { GUARANTEE } from './lessons/guarantee';
import { HARDNESS } from './lessons/hardness';
import { KNOWLEDGE } from './lessons/knowledge';
import { LIMITS } from './lessons/limits';
import { NOISE } from './lessons/noise';
import { PASSIVE } from './lessons/passive';
import { PRIVACY } from './lessons/privacy';
import { PROBLEMS } from './lessons/problems';
import { PROOF } from './lessons/proof';
import { REDUCTION } from './lessons/reduction';
import { SET_COVER } from './lessons/set-cover';
import { SINGLE_OUT } from './lessons/single-out';
import { STRONGER_DEFENCES } from './lessons/stronger-defences';
import { SURPRISE } from './lessons/surprise';

function withFairSkills({ skills: [closing, ...others], ...lesson }: Lesson): Lesson {
  const fair = (skill: Skill): Skill => ({ ...skill, build: withoutGuessable(skill.build) });
  return { ...lesson, skills: [fair(closing), ...others.map(fair)] };
}

export const CORE: readonly Lesson[] = [PRIVACY, PASSIVE, ATTACK, FINGERPRINTS, CROWDS, GUARANTEE, DEFENCE].map(
  withFairSkills,
);
export const ALGORITHMS: readonly Lesson[] = [
  FORMAL_DEFINITIONS,
  SURPRISE,
  PROBLEMS,
  AT_LEAST,
  PROOF,
  EXACTLY,
  SET_COVER,
  SINGLE_OUT,
  REDUCTION,
  HARDNESS,
  LIMITS,
].map(withFairSkills);
export const PUBLISHING: readonly Lesson[] = [KNOWLEDGE, STRONGER_DEFENCES, NOISE].map(withFairSkills);

export interface Section {
  readonly title: Message;
  readonly lessons: readonly Lesson[];
  /** The ids of what follows the lessons: keys of `QUIZZES`, or `SUMMARY`. */
  readonly closing: readonly string[];
}

/** The id of the page that sums up the core and the paper. */
export const SUMMARY = 'summary';

/** The course, in order. The index, the lessons' numbers and the button that ends a lesson all follow this list. */
export const SECTIONS: readonly Section[] = [
  { title: msg`The core, for anybody: about 20 minutes`, lessons: CORE, closing: ['core-quiz'] },
  { title: msg`The paper: its definitions and algorithms`, lessons: ALGORITHMS, closing: [SUMMARY, 'quiz'] },
  { title: msg`Publishing a network: more attackers and defences`, lessons: PUBLISHING, closing: ['publishing-quiz'] },
];

export const LESSONS: readonly Lesson[] = SECTIONS.flatMap(({ lessons }) => lessons);

/** By the id in their links. Saved tries refer to a quiz's questions, so its lessons never change. */
export const QUIZZES: Readonly<Record<string, { readonly title: Message; readonly lessons: readonly Lesson[] }>> = {
  'core-quiz': { title: msg`Quiz on the core`, lessons: CORE },
  quiz: { title: msg`Quiz on the core and the paper`, lessons: [...CORE, ...ALGORITHMS] },
  'publishing-quiz': { title: msg`Quiz on publishing a network`, lessons: PUBLISHING },
};

const ORDER = SECTIONS.flatMap(({ lessons, closing }) => [...lessons.map(({ id }) => id), ...closing]);

/** The id of the lesson, summary or quiz that follows. After the last one, the course starts again. */
export const nextAfter = (id: string): string => ORDER[(ORDER.indexOf(id) + 1) % ORDER.length] ?? id;

export const endsCourse = (id: string): boolean => id === ORDER.at(-1);

/** A skill's practice has this in front of the skill's id, in its link. */
export const PRACTICE = 'practice-';
