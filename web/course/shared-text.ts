// Text that several lessons use.

import { msg, plural } from '@lingui/core/macro';
import { listOf, sentences, who } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import type { Named, RichText } from '../i18n/rich-text';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import { personNamed } from '../slides/questions/kind';

export const RULES_OUT_CAPTION = msg`Each row is a possible attacker. A dot marks a person whom this attacker rules out.`;

/** A mention of somebody in a fixed example. Names are not translated, so a message takes them as placeholders. */
export const personCalled = (doc: Doc, name: string): RichText => who(doc.network, personNamed(doc, name));

/** "2, 3 and 4", or "2, 3 or 4". */
export const numberList = (numbers: readonly number[], style: 'and' | 'or' = 'and'): RichText =>
  listOf(numbers.map(formatNumber), style);

/** One sentence for each round, which says who becomes an attacker in it. */
export function joiningRounds(network: Named, rounds: readonly (readonly number[])[]): RichText {
  return sentences(
    ...rounds.map((round, index) => {
      const [people, count] = [who(network, round), round.length];
      return rich(
        index === 0
          ? msg`${plural(count, { one: `In this network, ${people} joins the attackers.`, other: `In this network, ${people} join the attackers.` })}`
          : msg`${plural(count, { one: `Then ${people} joins them.`, other: `Then ${people} join them.` })}`,
      );
    }),
  );
}
