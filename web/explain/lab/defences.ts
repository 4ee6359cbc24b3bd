// What the release lab's defences are called, and what each one promises.
import { msg, plural } from '@lingui/core/macro';
import type { DefenceSettings } from '../../engine/lab-types';
import type { Message } from '../../i18n/translate';

export const DEFENCE_LABELS: Readonly<Record<DefenceSettings['method'], Message>> = {
  distances: msg`Larger crowds: (k,ℓ)-anonymity`,
  degree: msg`Equal degrees: k-degree anonymity`,
  symmetry: msg`Symmetry: k-symmetry`,
  noise: msg`Random noise: differential privacy`,
  edits: msg`Your own changes`,
};

/** One sentence: what the defence promises, and what it does not. */
export function promiseOf(defence: DefenceSettings): Message {
  if (defence.method === 'edits')
    return msg`Your own changes promise nothing by themselves, but the table shows what they achieve.`;
  if (defence.method === 'noise') return msg`Any single link may be true or false, but people may still be recognised.`;
  const { k } = defence;
  if (defence.method === 'distances') {
    return msg`${plural({ l: defence.l }, { one: 'One attacker who knows distances leaves', other: 'Up to # attackers who know distances leave' })} everybody in a crowd of at least ${k}, but more attackers or other knowledge may still single people out.`;
  }
  return defence.method === 'degree'
    ? msg`Every number of friends is shared by at least ${k} people, but an attacker who knows more may still single people out.`
    : msg`Passive attackers and planted accounts are right at most 1 time in ${k}, but attackers who can find their own accounts may still single people out.`;
}
