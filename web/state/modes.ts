export const MODES = {
  pick: {
    label: 'Pick attackers',
    key: 'P',
    hint: 'Pick a person to make them an attacker, and again to release them.',
  },
  draw: {
    label: 'Draw',
    key: 'D',
    hint: 'Press on empty space to add a person. Drag from one person to another, or pick both, to link them.',
  },
  select: {
    label: 'Select',
    key: 'S',
    hint: 'Pick people, or drag a box round them. Then move, rename, link or erase them.',
  },
  erase: { label: 'Erase', key: 'E', hint: 'Pick a person or a link to erase it.' },
} as const;

/** What a click in the picture does. */
export type Mode = keyof typeof MODES;
