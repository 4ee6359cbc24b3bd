import { plural, t } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import type { RichText } from '../../i18n/rich-text';
import { type Key, type ResolvedQuestion, wrong } from '../resolved';
import { asked, type Prompt, rightBecause } from './prompt';

interface People extends Prompt, Pick<Key, 'rule'> {
  readonly wanted: readonly number[];
  /** Whether the student picks just one of the wanted people. */
  readonly any?: boolean;
  readonly reason: RichText;
  /** The feedback for a right pick, where it differs from the key's reason and picture. */
  readonly whyRight?: (node: number) => { readonly words: RichText; readonly step?: Step };
  readonly whyNot: (node: number) => RichText;
  /** For picks that are right but too few. */
  readonly whyMore?: RichText;
  /** The picture of the answer. The wanted people get a dashed ring in it. */
  readonly shown?: Step;
  /** What the legend says about that ring. */
  readonly ringLabel?: RichText;
}

/** A question that is answered by picking the right people, and nobody else. */
export function peopleQuestion(people: People): ResolvedQuestion {
  const { step = { hidesCrowds: true }, shown = step, ringLabel = t`the answer` } = people;
  const { wanted, any, reason, rule, whyRight, whyNot, whyMore } = people;
  const answer: Step = { ...shown, marked: wanted, legend: { ...shown.legend, marked: ringLabel } };
  return {
    ...asked({ ...people, step }),
    input: { kind: any ? 'person' : 'people' },
    key: { words: reason, rule, reply: { nodes: any ? wanted.slice(0, 1) : wanted }, step: answer },
    async judge(_ask, { nodes = [] }) {
      const unwanted = nodes.find((node) => !wanted.includes(node));
      if (unwanted !== undefined) return wrong(whyNot(unwanted));
      const missing = any ? 0 : wanted.length - nodes.length;
      if (missing > 0)
        return wrong(
          whyMore ??
            t`That is right so far, but you need to pick ${plural(missing, { one: '# more', other: '# more' })}.`,
        );
      const feedback = whyRight?.(nodes[0] ?? 0);
      return rightBecause(feedback?.words ?? reason, feedback?.step ?? answer);
    },
  };
}
