import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { usePage } from '../context';
import { IconButton } from './Icon';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  /** For a dialog that is not in the address. */
  readonly onClose?: () => void;
  readonly children: ComponentChildren;
}

export function Dialog(props: Props): JSX.Element {
  const { router } = usePage();
  const close = props.onClose ?? (() => router.closeDialog());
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
    <dialog ref={element} class={props.wide ? 'wide' : ''} aria-labelledby="dialog-title" onCancel={close}>
      <div class="row spread">
        <h2 id="dialog-title">{props.title}</h2>
        <IconButton icon="close" label={t`Close`} onClick={close} />
      </div>
      {props.children}
    </dialog>
  );
}
