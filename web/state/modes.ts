import { msg } from '@lingui/core/macro';

export const MODES = {
  pick: {
    label: msg`Pick attackers`,
    key: 'P',
    hint: msg`Pick a person to make them an attacker. Pick them again to undo that.`,
  },
  draw: {
    label: msg`Draw`,
    key: 'D',
    hint: msg`Press on empty space to add a person. Drag from one person to another, or pick both, to link them.`,
  },
  select: {
    label: msg`Select`,
    key: 'S',
    hint: msg`Pick people, or drag a box around them. Then move, rename, link or erase them.`,
  },
  erase: { label: msg`Erase`, key: 'E', hint: msg`Pick a person or a link to erase it.` },
} as const;

/** What a click in the picture does. */
export type Mode = keyof typeof MODES;
