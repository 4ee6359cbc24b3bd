import { useSignal } from '@preact/signals';
import type { ComponentChildren, CSSProperties, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { GLOSSARY, type TermId } from '../../course/glossary';
import { translate } from '../../i18n/translate';

const TIP_WIDTH = 280;

/** A symbol or word that explains itself on hover, focus or tap. */
export function Term({ id, children }: { id: TermId; children: ComponentChildren }): JSX.Element {
  const place = useSignal<CSSProperties | null>(null);
  const tipId = useId();
  function show(event: Event): void {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const left = `${Math.max(8, Math.min(box.left, innerWidth - TIP_WIDTH - 8))}px`;
    const below = box.bottom < innerHeight - 140;
    place.value = below ? { left, top: `${box.bottom + 6}px` } : { left, bottom: `${innerHeight - box.top + 6}px` };
  }
  function hide(): void {
    place.value = null;
  }
  return (
    <>
      <button
        type="button"
        class="term"
        aria-describedby={place.value ? tipId : undefined}
        onPointerEnter={show}
        onFocus={show}
        onClick={show}
        onPointerLeave={hide}
        onBlur={hide}
        onKeyDown={(event) => event.key === 'Escape' && hide()}
      >
        {children}
      </button>
      {place.value && (
        <span id={tipId} role="tooltip" class="tip" style={place.value}>
          {translate(GLOSSARY[id].meaning)}
        </span>
      )}
    </>
  );
}

export const Mu = (): JSX.Element => <Term id="mu">{'μ'}</Term>;

export const KOptSign = (): JSX.Element => (
  <span class="notation">
    {'k'}
    <sub>{'opt'}</sub>
  </span>
);

export const KOpt = (): JSX.Element => (
  <Term id="kOpt">
    <KOptSign />
  </Term>
);
