export const MODES = {
  pick: {
    label: 'Pick attackers',
    key: 'P',
    hint: 'Click a person to make them an attacker, and again to release them.',
  },
  draw: {
    label: 'Draw',
    key: 'D',
    hint: 'Click empty space to add a person. Drag from one person to another, or click both, to link them.',
  },
  select: {
    label: 'Select',
    key: 'S',
    hint: 'Click people or drag a box round them. Drag to move them; double-click to rename.',
  },
  erase: { label: 'Erase', key: 'E', hint: 'Click a person or a link to erase it.' },
} as const;

/** What a click in the picture does. */
export type Mode = keyof typeof MODES;
