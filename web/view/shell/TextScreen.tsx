import type { ComponentChildren, JSX } from 'preact';
import { NoticeBar } from './NoticeBar';

/** A screen without a picture. */
export function TextScreen({
  header,
  wide,
  children,
}: {
  header: ComponentChildren;
  wide?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <>
      {header}
      <main class="plain">
        <div class={wide ? 'stack wide' : 'stack'}>
          <NoticeBar />
          {children}
        </div>
      </main>
    </>
  );
}
