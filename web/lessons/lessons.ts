import { AT_LEAST } from './course/at-least';
import { ATTACK } from './course/attack';
import { CROWDS } from './course/crowds';
import { DEFENCE } from './course/defence';
import { EXACTLY } from './course/exactly';
import { FINGERPRINTS } from './course/fingerprints';
import { GUARANTEE } from './course/guarantee';
import { HARDNESS } from './course/hardness';
import { LIMITS } from './course/limits';
import { PASSIVE } from './course/passive';
import { PRIVACY } from './course/privacy';
import { PROBLEMS } from './course/problems';
import { PROOF } from './course/proof';
import { SET_COVER } from './course/set-cover';
import { SINGLE_OUT } from './course/single-out';
import { SURPRISE } from './course/surprise';
import { beyondGlance } from './glances';
import type { Lesson, Skill } from './lesson';

function withFairSkills({ skills: [closing, ...others], ...lesson }: Lesson): Lesson {
  const fair = (skill: Skill): Skill => ({ ...skill, build: beyondGlance(skill.build) });
  return { ...lesson, skills: [fair(closing), ...others.map(fair)] };
}

export const CORE: readonly Lesson[] = [PRIVACY, PASSIVE, ATTACK, FINGERPRINTS, CROWDS, GUARANTEE, DEFENCE].map(
  withFairSkills,
);
export const ALGORITHMS: readonly Lesson[] = [
  SURPRISE,
  PROBLEMS,
  AT_LEAST,
  PROOF,
  EXACTLY,
  SET_COVER,
  SINGLE_OUT,
  HARDNESS,
  LIMITS,
].map(withFairSkills);
export const LESSONS: readonly Lesson[] = [...CORE, ...ALGORITHMS];

/** By the id in their links. */
export const QUIZZES: Readonly<Record<string, { readonly title: string; readonly lessons: readonly Lesson[] }>> = {
  'core-quiz': { title: 'Quiz on the core', lessons: CORE },
  quiz: { title: 'Quiz on the whole course', lessons: LESSONS },
};

/** A skill's practice has this in front of the skill's id, in its link. */
export const PRACTICE = 'practice-';
