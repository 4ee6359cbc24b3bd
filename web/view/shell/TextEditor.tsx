import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { retyped } from '../../drawing/retype';
import { parseEditText, toEditText } from '../../formats/edit/edit-text';
import { isDrawable } from '../../model/document';
import { InputError, messageOf } from '../../model/errors';
import type { Network, Point } from '../../model/network';
import { useWorkspace } from '../context';

/** This text is read on the main thread, at every key. */
const LONGEST_TEXT = 1_000_000;
const TOO_LARGE = msg`This is too large to draw. Use Paste for it.`;

function parsed(text: string): Network {
  const typed = text.length <= LONGEST_TEXT && parseEditText(text);
  if (!typed || !isDrawable(typed)) throw new InputError(TOO_LARGE);
  return typed;
}

export function TextEditor(): JSX.Element {
  const { editor } = useWorkspace();
  const { doc, network } = editor;
  const [text, setText] = useState('');
  const [fault, setFault] = useState<{ message: string; line: number | undefined } | null>(null);
  const [scroll, setScroll] = useState(0);
  const shown = useRef<Network | null>(null);
  const typing = useRef({ run: Symbol(), places: new Map<string, Point>() });

  useLayoutEffect(() => {
    if (shown.current === network.value) return;
    shown.current = network.value;
    typing.current = { run: Symbol(), places: new Map() };
    setText(toEditText(network.value));
    setFault(null);
  }, [network.value]);

  function type(typed: string): void {
    setText(typed);
    const { run, places } = typing.current;
    for (const [node, place] of doc.value.positions?.entries() ?? [])
      places.set(network.value.names[node] ?? '', place);
    try {
      const next = parsed(typed);
      editor.edit((current) => retyped(current, next, places), { run });
      shown.current = network.peek();
      setFault(null);
    } catch (error) {
      setFault({ message: messageOf(error), line: error instanceof InputError ? error.line : undefined });
    }
  }

  return (
    <div class="text-editor" id="text-editor">
      <label class="muted small" for="typed-network">
        {t`Write one link on each line: Ines, Omar`}
      </label>
      <div class="lines">
        {fault?.line && <span class="faulty-line" style={{ top: `calc(${fault.line - 1} * 1.25rem - ${scroll}px)` }} />}
        <textarea
          id="typed-network"
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          aria-invalid={fault !== null}
          value={text}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onScroll={({ currentTarget }) => setScroll(currentTarget.scrollTop)}
          onFocus={() => (typing.current.run = Symbol())}
        />
      </div>
      <p class="small danger" aria-live="polite">
        {fault?.message}
      </p>
    </div>
  );
}
