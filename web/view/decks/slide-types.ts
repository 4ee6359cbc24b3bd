// The slides that New slide offers. They differ only in what they start with: any slide can gain or lose any part.
import { t } from '@lingui/core/macro';
import { type Doc, EMPTY_DOC } from '../../model/document';
import { kindOf } from '../../slides/questions/kinds';
import { newSlide, type Slide } from '../../slides/slide';

export interface SlideType {
  readonly label: string;
  readonly slide: Slide;
  /** Stands for the image that the teacher has yet to choose. */
  readonly wantsImage?: boolean;
}

export const titleSlide = (): Slide =>
  newSlide(EMPTY_DOC, { text: `# ${t`The title`}\n\n${t`Your name, and the date`}` });

/** `doc` is the network that the slides start with. */
export function slideTypes(doc: Doc): SlideType[] {
  const [definition, formula] = [String.raw`$k \ge 1$`, String.raw`$\mu(S) \ge k$`];
  const text = [
    `## ${t`A heading`}\n`,
    `- ${t`A point, with ${definition}`}`,
    `- ${t`Another point, with ${formula}`}`,
  ].join('\n');
  const options = [t`Yes`, t`No`, t`It depends`];
  const unattacked = { ...doc, attackers: [] };
  return [
    { label: t`Title`, slide: titleSlide() },
    { label: t`Text and formulas`, slide: newSlide(EMPTY_DOC, { text }) },
    { label: t`Text and network`, slide: newSlide(doc, { text }) },
    { label: t`Network`, slide: newSlide(doc) },
    { label: t`Two networks`, slide: newSlide({ ...doc, title: t`Before` }, { second: { ...doc, title: t`After` } }) },
    { label: t`Image`, slide: newSlide(EMPTY_DOC), wantsImage: true },
    { label: t`Poll`, slide: newSlide(EMPTY_DOC, { question: { kind: 'poll', options } }) },
    { label: t`Multiple choice`, slide: newSlide(EMPTY_DOC, { question: { kind: 'choice', options } }) },
    {
      label: t`Question about a network`,
      slide: newSlide(unattacked, { question: kindOf({ kind: 'single-out' }).draft(unattacked) }),
    },
  ];
}
