// A built-in slide before its networks are built.
import type { EngineClient } from '../../engine/client';
import { type FamilyName, generated } from '../../examples/families';
import { EXAMPLES } from '../../examples/gallery';
import { type Doc, EMPTY_DOC, type Question } from '../../model/document';
import { nodesNamed } from '../../model/network';
import { newSlide, type Slide } from '../../slides/slide';

export type BuildDoc = (ask: EngineClient) => Promise<Doc>;

export interface Outline extends Partial<Omit<Slide, 'doc' | 'second'>> {
  readonly doc?: BuildDoc;
  readonly second?: BuildDoc;
}

type ExampleName = keyof typeof EXAMPLES;

export const changed =
  (build: BuildDoc, change: (doc: Doc) => Partial<Doc>): BuildDoc =>
  async (ask) => {
    const doc = await build(ask);
    return { ...doc, ...change(doc) };
  };

export const attacked = (build: BuildDoc, ...attackers: string[]): BuildDoc =>
  changed(build, ({ network }) => ({ attackers: nodesNamed(network, attackers) }));

/** The title is the network's label on a slide with two networks. */
export const titled = (title: string, build: BuildDoc): BuildDoc => changed(build, () => ({ title }));

export const example = (name: ExampleName, ...attackers: string[]): BuildDoc =>
  attacked(EXAMPLES[name].build, ...attackers);

export const family =
  (name: FamilyName, ...parameters: number[]): BuildDoc =>
  (ask) =>
    generated(ask, name, parameters);

/** With a problem chosen, as on the Solve tab. */
export const solving = (name: ExampleName, problem: Partial<Question>): BuildDoc =>
  changed(example(name), ({ question }) => ({ question: { ...question, ...problem } }));

export async function slidesOf(ask: EngineClient, outlines: readonly Outline[]): Promise<Slide[]> {
  const slides: Slide[] = [];
  for (const { doc, second, ...rest } of outlines) {
    slides.push(newSlide((await doc?.(ask)) ?? EMPTY_DOC, { ...rest, ...(second && { second: await second(ask) }) }));
  }
  return slides;
}
