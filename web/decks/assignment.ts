// An assignment is a frozen copy of a deck. Nothing that happens to the deck afterwards changes it.

import type { Reply } from '../slides/resolved';
import { markedQuestion } from '../slides/slide';
import { NEWEST_VARIANTS, type VariantsVersion } from '../slides/variants';
import type { Deck } from './deck';
import type { CodedReply, HandIn } from './hand-in';
import { homeworkId } from './homework';
import { questionSlides } from './marking';
import type { Student } from './student';

/** Hand-ins and marks refer to questions and options by these ids. */
export interface QuestionIds {
  readonly id: string;
  readonly options: readonly string[];
}

export const IDENTIFIERS = ['email', 'number'] as const;

/** What a student needs. In the students' copy, `deck` has no keys unless it gives feedback. */
export interface Homework {
  /** Every hand-in carries it. */
  readonly id: string;
  readonly deck: Deck;
  /** One for each slide with a question, in order. */
  readonly questions: readonly QuestionIds[];
  /** Version 1 is homework that the first release set. Its hand-ins have the first format too. */
  readonly variantsVersion: VariantsVersion;
  /** In seconds since 1970. */
  readonly due?: number | undefined;
  /** What students must give besides their name. */
  readonly identifier?: (typeof IDENTIFIERS)[number] | undefined;
}

/** The teacher's copy, with its keys and points. */
export interface Assignment extends Homework {
  /** By question. */
  readonly points: readonly number[];
  /** The total is given out of this. Without it, the total is in points. */
  readonly scale?: number | undefined;
}

const ID_LETTERS = 'abcdefghijkmnpqrstuvwxyz23456789';

function randomId(length: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => ID_LETTERS.charAt(byte % 32)).join('');
}

/** They are short, because every hand-in code repeats them. */
function distinctIds(count: number): string[] {
  const ids = new Set<string>();
  while (ids.size < count) ids.add(`q${randomId(2)}`);
  return [...ids];
}

const positions = (count: number): string[] => Array.from({ length: count }, (_, place) => String(place));

function idsFor({ slides }: Deck, makeIds: (count: number) => string[]): QuestionIds[] {
  const questions = slides.flatMap((slide) => markedQuestion(slide) ?? []);
  return makeIds(questions.length).map((id, number) => {
    const question = questions[number];
    return { id, options: question?.kind === 'choice' ? makeIds(question.options.length) : [] };
  });
}

export function newHomework(deck: Deck, terms: Pick<Homework, 'due' | 'identifier'> = {}): Homework {
  return {
    id: randomId(14),
    deck: { ...deck, homework: undefined },
    questions: idsFor(deck, distinctIds),
    variantsVersion: NEWEST_VARIANTS,
    ...terms,
  };
}

/** A deck as the first release set it: the id is a hash of its questions, and questions and options go by position. */
export function version1Homework(deck: Deck): Homework {
  return {
    id: homeworkId(deck),
    deck: { ...deck, homework: undefined },
    questions: idsFor(deck, positions),
    variantsVersion: 1,
  };
}

export const studentOf = ({ id, variantsVersion }: Homework, name: string): Student => ({
  name,
  homework: id,
  variantsVersion,
});

/** The number of a question's slide, counted from 1. Teachers and students know a question by it. */
export const questionNumber = ({ deck }: Homework, number: number): number => (questionSlides(deck)[number] ?? 0) + 1;

/** A student's replies, by question, in the form that a hand-in has. */
export function codeReplies(
  { questions, variantsVersion }: Homework,
  replies: readonly (Reply | null)[],
): HandIn['replies'] {
  if (variantsVersion === 1) return replies;
  return Object.fromEntries(
    questions.flatMap(({ id, options }, number): [string, CodedReply][] => {
      const reply = replies[number];
      if (!reply) return [];
      return [[id, options.length > 0 ? { option: options[reply.number ?? -1] } : reply]];
    }),
  );
}

/** The reverse of `codeReplies`, for one question. */
export function replyIn({ replies }: HandIn, { id, options }: QuestionIds): Reply | null {
  const coded = Object.hasOwn(replies, id) ? (replies as Readonly<Record<string, CodedReply | null>>)[id] : null;
  if (coded?.option === undefined) return coded ?? null;
  return options.includes(coded.option) ? { number: options.indexOf(coded.option) } : null;
}
