// What a lesson is made of. Every number in its words comes from the engine, so its parts are built on demand.
import type { Ask } from '../engine/bridge';
import type { SetCover } from '../engine/paper-types';
import { type Measurement, toGraph } from '../engine/types';
import type { Doc } from '../model/document';
import { nodesNamed } from '../model/network';
import type { Scene } from '../model/scene';
import type { Words } from '../model/sentence';

export interface Bar {
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
}

export interface CoverDraft extends SetCover {
  readonly chosen: readonly number[];
}

/** How the student answers. `attackers` and `links` are edits to the network on the canvas. */
export type Input =
  | { readonly kind: 'attackers'; readonly victim?: number | undefined; readonly mayBeImpossible?: boolean }
  | { readonly kind: 'links' }
  | { readonly kind: 'person' }
  | { readonly kind: 'number'; readonly label: string }
  | { readonly kind: 'choice'; readonly options: readonly Words[] }
  | { readonly kind: 'cover'; readonly start: CoverDraft };

export interface Reply {
  /** The person, the number or the option. */
  readonly value?: number | undefined;
  readonly impossible?: boolean;
  readonly cover?: CoverDraft;
}

export interface Feedback {
  readonly right: boolean;
  readonly text: Words;
  /** To put on the canvas. */
  readonly attackers?: readonly number[];
}

export interface Experiment {
  readonly label: string;
  readonly run: (ask: Ask, seed: number) => Promise<{ title: string; bars: readonly Bar[] }>;
}

export interface Activity {
  readonly doc: Doc;
  readonly text: Words;
  readonly task: Words;
  readonly hint: Words;
  readonly input: Input;
  /** In place of the attackers' crowds, until the answer is right. */
  readonly scene?: Scene;
  /** In its place afterwards. */
  readonly solvedScene?: Scene;
  readonly experiment?: Experiment;
  readonly check: (ask: Ask, doc: Doc, reply: Reply) => Promise<Feedback>;
}

export type Part = (ask: Ask) => Promise<Activity>;

export interface Lesson {
  /** In links and in stored progress, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Progress is a count of parts, so a new part goes last. */
  readonly parts: readonly Part[];
}

export const right = (text: Words): Feedback => ({ right: true, text });
export const wrong = (text: Words): Feedback => ({ right: false, text });

export function withAttackers(doc: Doc, ...names: string[]): Doc {
  return { ...doc, attackers: nodesNamed(doc.network, names) };
}

export function personNamed(doc: Doc, name: string): number {
  return nodesNamed(doc.network, [name])[0] ?? 0;
}

export function measure(ask: Ask, { network, knowledge, attackers }: Doc): Promise<Measurement> {
  return ask('measure', { graph: toGraph(network, knowledge), attackers });
}

export function crowdOf({ classes }: Measurement, node: number): Measurement['classes'][number] {
  return classes.find(({ nodes }) => nodes.includes(node)) ?? { distances: [], nodes: [] };
}

/** Each option comes with what the student is told on choosing it. */
export function choice(...options: (readonly [text: Words, feedback: Feedback])[]): Pick<Activity, 'input' | 'check'> {
  return {
    input: { kind: 'choice', options: options.map(([text]) => text) },
    check: async (_ask, _doc, { value }) => options[value ?? -1]?.[1] ?? wrong('Choose one of the answers first.'),
  };
}

/** For a task that is done by picking attackers. `judge` is asked only about a set that can be measured. */
export function picking(
  judge: (measurement: Measurement, doc: Doc, ask: Ask) => Feedback | Promise<Feedback>,
): Pick<Activity, 'input' | 'check'> {
  return {
    input: { kind: 'attackers' },
    async check(ask, doc) {
      if (doc.attackers.length === 0) return wrong('There is no attacker yet. Pick a person to make one.');
      if (doc.attackers.length === doc.network.names.length)
        return wrong('Everybody is an attacker, so nobody is left to identify.');
      return judge(await measure(ask, doc), doc, ask);
    },
  };
}
