import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useFocusOnArrival } from '../controls/focus';
import { IconButton } from '../controls/Icon';
import { PRODUCT_NAME } from '../product';
import { HeaderActions } from '../shell/Header';

const MOST_DOTS = 6;

export interface Places {
  readonly count: number;
  readonly place: number;
  readonly isDone: (place: number) => boolean;
  /** For where done does not mean right, and so must not be drawn in green. */
  readonly doneLook?: 'answered';
  readonly goTo: (place: number) => void;
  /** In a long list, in place of the number and a tick. */
  readonly label?: (place: number) => string;
}

function Dots({ count, place, isDone, doneLook, goTo, label }: Places): JSX.Element {
  const places = [...Array(count).keys()];
  if (count > MOST_DOTS) {
    return (
      <select
        class="places"
        aria-label={t`Part`}
        value={place}
        onChange={({ currentTarget }) => goTo(Number(currentTarget.value))}
      >
        {places.map((index) => (
          <option key={index} value={index}>
            {label?.(index) ?? t`${{ number: index + 1 }} of ${count}` + (isDone(index) ? ' ✓' : '')}
          </option>
        ))}
      </select>
    );
  }
  return (
    <nav class="dots" aria-label={t`Parts`}>
      {places.map((index) => (
        <button
          key={index}
          type="button"
          class={isDone(index) ? (doneLook ?? 'done') : ''}
          aria-label={t`Part ${{ number: index + 1 }}`}
          aria-current={index === place ? 'step' : undefined}
          onClick={() => goTo(index)}
        />
      ))}
    </nav>
  );
}

interface Props {
  readonly title?: string;
  readonly exit?: { readonly label: string; readonly go: () => void } | undefined;
  readonly places?: Places | undefined;
  /** The actions. */
  readonly children?: ComponentChildren;
}

/** The header of a lesson or a deck, which offers nothing else of the page. */
export function PlayerHeader({ title = PRODUCT_NAME, exit, places, children }: Props): JSX.Element {
  const heading = useFocusOnArrival<HTMLHeadingElement>(places?.place);
  return (
    <header class={exit ? 'header course' : 'header course plain'}>
      {exit && <IconButton icon="back" label={exit.label} onClick={exit.go} />}
      <h1 ref={heading} tabindex={-1}>
        {title}
      </h1>
      {places && places.count > 1 && <Dots {...places} />}
      {children && <HeaderActions>{children}</HeaderActions>}
    </header>
  );
}
