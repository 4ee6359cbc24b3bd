import { hashOf, Rng } from '../model/rng';
import type { Lesson, Skill } from './lesson';

const MOST_QUESTIONS = 10;

export interface QuizRound {
  /** One skill from each of some lessons, in a mixed order. */
  readonly skills: readonly Skill[];
  /** Names the round's tasks, and the student's tries at them. */
  readonly sequence: string;
}

/** The same for the same seed. Each "new quiz" is the next round. */
export function quizRound(id: string, lessons: readonly Lesson[], seed: string, round: number): QuizRound {
  const rng = new Rng(hashOf(seed) + round);
  const asked = rng.shuffled(lessons).slice(0, MOST_QUESTIONS);
  return {
    skills: asked.map(({ skills }) => rng.pick(skills) ?? skills[0]),
    sequence: `${hashOf(seed) + round} ${id}`,
  };
}
