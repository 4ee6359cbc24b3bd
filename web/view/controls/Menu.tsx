import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useListener } from './hooks';
import { Icon, type IconName } from './Icon';

interface Props {
  readonly label: string;
  /** Shown in place of the label. */
  readonly icon?: IconName | undefined;
  readonly children: ComponentChildren;
}

/** A button that opens a list of further controls. Pressing a button in it closes it. */
export function Menu({ label, icon, children }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const isInside = ({ target }: Event): boolean => target instanceof Node && whole.current?.contains(target) === true;
  function close(): void {
    setOpen(false);
    if (whole.current?.contains(document.activeElement)) opener.current?.focus();
  }
  useListener('pointerdown', (event) => isInside(event) || setOpen(false), { capture: true });
  useListener(
    'click',
    ({ target }) => target instanceof Element && target.closest('.menu-list button') && open && close(),
  );
  useListener(
    'keydown',
    (event) => {
      if (!open || event.key !== 'Escape') return;
      event.preventDefault();
      close();
    },
    { capture: true },
  );
  return (
    <div ref={whole} class="menu">
      <button
        ref={opener}
        type="button"
        class={icon ? 'quiet square' : 'quiet'}
        aria-label={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {!icon && label}
        <Icon name={icon ?? 'down'} />
      </button>
      {open && <div class="menu-list">{children}</div>}
    </div>
  );
}
