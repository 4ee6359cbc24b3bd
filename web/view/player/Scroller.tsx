import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** In pixels. Less than this is only padding. */
const LEAST_HIDDEN = 12;

/** The text of a slide or a playback, which says so when it goes on below: a phone shows no scroll bar. */
export function Scroller({
  hasSidePanel,
  hasPicture,
  label = t`Slide`,
  children,
}: {
  hasSidePanel: boolean;
  hasPicture: boolean;
  label?: string;
  children: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLElement>(null);
  const [hasMore, setHasMore] = useState(false);
  function look(): void {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = box.current ?? {};
    setHasMore(scrollHeight - scrollTop - clientHeight > LEAST_HIDDEN);
  }
  useLayoutEffect(() => {
    const observer = new ResizeObserver(look);
    for (const part of box.current ? [box.current, ...box.current.children] : []) observer.observe(part);
    return () => observer.disconnect();
  });
  return (
    <>
      <section
        ref={box}
        class={`scroller stack${hasSidePanel ? ' with-aside' : ''}${hasPicture ? '' : ' words-only'}`}
        aria-label={label}
        tabindex={0}
        onScroll={look}
      >
        {children}
      </section>
      {hasMore && (
        <button
          type="button"
          class="quiet more-below"
          onClick={() => box.current?.scrollBy({ top: box.current.clientHeight / 2 })}
        >
          {t`More below ↓`}
        </button>
      )}
    </>
  );
}
