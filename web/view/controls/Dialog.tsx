import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { dialog } from '../../state/screen';
import { IconButton } from './Icon';

export function closeDialog(): void {
  dialog.value = null;
}

export function Dialog(props: { title: string; wide?: boolean; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const [shown, opener] = [element.current, document.activeElement];
    shown?.showModal();
    shown?.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => {
      shown?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog ref={element} class={props.wide ? 'wide' : ''} aria-labelledby="dialog-title" onCancel={closeDialog}>
      <div class="row spread">
        <h2 id="dialog-title">{props.title}</h2>
        <IconButton icon="close" label="Close" onClick={closeDialog} />
      </div>
      {props.children}
    </dialog>
  );
}
