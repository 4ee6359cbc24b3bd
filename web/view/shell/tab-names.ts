import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import type { Tab } from '../../state/route';

export const TAB_NAMES: Readonly<Record<Tab, Message>> = {
  explore: msg`Explore`,
  solve: msg`Solve`,
  attack: msg`Attack & defend`,
  learn: msg`Learn`,
  decks: msg`Decks`,
};
