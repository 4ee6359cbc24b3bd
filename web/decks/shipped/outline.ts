// A built-in slide before its networks are built.
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { type Doc, EMPTY_DOC, type Question } from '../../model/document';
import { nodesNamed } from '../../model/network';
import { newSlide, type Slide } from '../../slides/slide';

export type BuildDoc = (ask: EngineClient) => Promise<Doc>;

export interface Outline extends Partial<Omit<Slide, 'doc'>> {
  readonly doc?: BuildDoc;
}

type ExampleName = keyof typeof EXAMPLES;

const changed =
  (build: BuildDoc, change: (doc: Doc) => Partial<Doc>): BuildDoc =>
  async (ask) => {
    const doc = await build(ask);
    return { ...doc, ...change(doc) };
  };

export const attacked = (build: BuildDoc, ...attackers: string[]): BuildDoc =>
  changed(build, ({ network }) => ({ attackers: nodesNamed(network, attackers) }));

export const example = (name: ExampleName, ...attackers: string[]): BuildDoc =>
  attacked(EXAMPLES[name].build, ...attackers);

/** With a problem chosen, as on the Solve tab. */
export const solving = (name: ExampleName, problem: Partial<Question>): BuildDoc =>
  changed(example(name), ({ question }) => ({ question: { ...question, ...problem } }));

export async function slidesOf(ask: EngineClient, outlines: readonly Outline[]): Promise<Slide[]> {
  const slides: Slide[] = [];
  for (const { doc, ...rest } of outlines) slides.push(newSlide((await doc?.(ask)) ?? EMPTY_DOC, rest));
  return slides;
}
