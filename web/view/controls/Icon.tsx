import type { JSX } from 'preact';

const PATHS = {
  undo: 'M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4',
  redo: 'm16 5 4 4-4 4M20 9H10a5 5 0 0 0 0 10h4',
  fit: 'M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5',
  close: 'm6 6 12 12M18 6 6 18',
  attacker: 'm12 3 9 9-9 9-9-9Z',
  victim: 'M5 5h14v14H5Z',
  next: 'm9 5 7 7-7 7',
  back: 'm15 5-7 7 7 7',
  play: 'M7 4v16l13-8Z',
  pause: 'M8 5v14M16 5v14',
  skip: 'm6 5 7 7-7 7M18 5v14',
  check: 'm4 13 5 5L20 7',
  down: 'm7 10 5 5 5-5',
  more: 'M5 11v2M4 12h2M12 11v2M11 12h2M19 11v2M18 12h2',
  options: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  paste: 'M9 3h6v4H9ZM9 5H5v16h14V5h-4',
  edit: 'M4 20l1-5L16 4l4 4L9 19ZM14 6l4 4',
  shown: 'M2 12c4-9 16-9 20 0-4 9-16 9-20 0ZM9.5 12a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0',
  hidden: 'M2 12c4-9 16-9 20 0-4 9-16 9-20 0ZM4 20 20 4',
  image: 'M3 5h18v14H3ZM3 17l6-6 5 5 3-3 4 4M16 9h.01',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton(props: {
  icon: IconName;
  label: string;
  shortcut?: string;
  /** It stays in its place and can keep the focus, but does nothing. */
  disabled?: boolean;
  onClick: () => void;
}): JSX.Element {
  return (
    <button
      type="button"
      class="quiet square"
      aria-label={props.label}
      title={props.shortcut ? `${props.label} (${props.shortcut})` : props.label}
      aria-disabled={props.disabled}
      onClick={props.disabled ? undefined : props.onClick}
    >
      <Icon name={props.icon} />
    </button>
  );
}
