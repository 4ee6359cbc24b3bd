import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { typesetter } from '../controls/Formula';
import { markdownParser } from '../controls/Markdown';

const SMALLEST_SHARE = 0.35;

/** A box that makes its content smaller until it fits, as nothing on a projector can be scrolled. */
export function Fitted({
  look,
  smallest = SMALLEST_SHARE,
  children,
}: {
  look: string;
  smallest?: number;
  children: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  // Reading the signals fits the box again when formulas and Markdown get their real size.
  void typesetter.value;
  void markdownParser.value;
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    function fit(shown: HTMLElement): void {
      for (let share = 1; share >= smallest; share -= 0.05) {
        shown.style.setProperty('--fit', String(share));
        if (
          [shown, ...shown.querySelectorAll('.scrolls')].every(
            (part) => part.scrollHeight <= part.clientHeight + 1 && part.scrollWidth <= part.clientWidth + 1,
          )
        )
          return;
      }
    }
    fit(element);
    const observer = new ResizeObserver(() => fit(element));
    observer.observe(element);
    return () => observer.disconnect();
  });
  return (
    <div ref={box} class={`fitted ${look}`}>
      {children}
    </div>
  );
}
