import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';

const HEIGHTS = ['low', 'half', 'tall'] as const;
/** In pixels. A shorter drag is a tap. */
const SHORTEST_DRAG = 20;

/** The panel. On a phone it lies under the picture, and its handle trades room between the two. */
export function Sheet({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const [level, setLevel] = useState(1);
  const drag = useRef({ from: 0, by: 0 });
  function release({ clientY }: PointerEvent): void {
    const by = drag.current.from - clientY;
    drag.current.by = by;
    if (Math.abs(by) >= SHORTEST_DRAG) setLevel(Math.max(0, Math.min(HEIGHTS.length - 1, level + Math.sign(by))));
  }
  return (
    <div class={`sheet ${HEIGHTS[level]}`}>
      <button
        type="button"
        class="handle"
        aria-label={level === 2 ? t`More room for the picture` : t`More room for the text`}
        onPointerDown={({ clientY, currentTarget, pointerId }) => {
          drag.current = { from: clientY, by: 0 };
          currentTarget.setPointerCapture(pointerId);
        }}
        onPointerUp={release}
        onClick={({ detail }) =>
          (detail === 0 || Math.abs(drag.current.by) < SHORTEST_DRAG) && setLevel(level === 1 ? 2 : 1)
        }
      />
      <section key={label} class="panel stack" aria-label={label} tabindex={0}>
        {children}
      </section>
    </div>
  );
}
