import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { verdict } from '../../explain/verdict';
import { sentences } from '../../i18n/lists';
import { rich, translate } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import type { Edge } from '../../model/network';
import { measure } from '../../slides/questions/kind';
import { MODES } from '../../state/modes';
import type { Tools } from '../../state/tools';
import type { Workspace } from '../../state/workspace';
import { Canvas } from '../canvas/Canvas';
import { useWorkspace, WorkspaceContext } from '../context';
import { Segmented } from '../controls/Choices';
import { useJob, useListener, useViewOverrides } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { Sentence } from '../controls/Sentence';
import { Legend } from '../shell/Legend';
import { takeHistoryKey } from '../shell/page-keys';
import { Fitted } from './Fitted';
import { useSlideWorkspace } from './slide-hooks';

export interface WhatIfStart {
  /** The slide's networks, as they were on screen. */
  readonly docs: readonly Doc[];
  /** The one to begin with. */
  readonly first: number;
  readonly hidesNames: boolean;
  /** The drag on the slide that began it. */
  readonly edit?: ((tools: Tools) => void) | undefined;
}

/** The picture as a document. It may differ from the slide's, as after a defence or in an attack. */
export function docShownIn({ editor, graphView }: Workspace): Doc {
  const { network, positions, added, looks } = graphView.scene.peek();
  return {
    ...editor.doc.peek(),
    // Edits tell people apart by their names, and a published network has none.
    network: { ...network, names: network.names.map((name, node) => name || `#${node + 1}`) },
    positions,
    added,
    attackers: looks.flatMap(({ role }, node) => (role === 'attacker' ? node : [])),
  };
}

/** The links that the slide did not have, or that it showed as added itself. */
function useAddedLinks(start: Doc): Edge[] {
  const { editor } = useWorkspace();
  const [doc, ids] = [editor.doc.value, editor.personIds.value];
  const keyOf = (link: Edge): string =>
    link
      .map((node) => ids[node])
      .sort()
      .join();
  const known = useMemo(() => {
    const added = new Set(start.added?.map(keyOf));
    return new Set(start.network.edges.map(keyOf).filter((key) => !added.has(key)));
  }, [editor]);
  return useMemo(() => doc.network.edges.filter((link) => !known.has(keyOf(link))), [doc.network]);
}

/** The crowds now, and μ as it was on the slide. */
function Outcome({ start }: { start: Doc }): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const { length } = start.attackers;
  const hasCrowds = length > 0 && length < start.network.names.length;
  const before = useJob(hasCrowds ? (ask) => measure(ask, start) : null, [start], 'quick').value;
  const crowds = graphView.shownCrowds.value;
  const now = crowds?.measurement;
  const change =
    before &&
    now &&
    editor.canUndo.value &&
    rich(msg`Before, μ = ${{ before: before.mu }}. Now μ = ${{ now: now.mu }}.`);
  if (editor.attackers.value.length === 0 && graphView.mode.value !== 'pick')
    return <p role="status">{t`To see the crowds, press “Pick attackers” and then a person.`}</p>;
  return (
    <p role="status">
      {crowds && <Sentence words={sentences(verdict(crowds, graphView.nameless.value), change || undefined)} inert />}
    </p>
  );
}

interface EditingProps {
  readonly start: Doc;
  readonly edit: WhatIfStart['edit'];
  readonly onClose: () => void;
  readonly children: JSX.Element | false;
}

function Editing({ start, edit, onClose, children }: EditingProps): JSX.Element {
  const { editor, graphView, tools } = useWorkspace();
  useViewOverrides({ preview: { added: useAddedLinks(start) } });
  useLayoutEffect(() => edit?.(tools), []);
  useListener('keydown', (event) => (event.ctrlKey || event.metaKey) && takeHistoryKey(event, editor));
  const mode = graphView.mode.value;
  return (
    <>
      <div class="row what-if">
        <h1>{t`What if…?`}</h1>
        {children}
        <Segmented
          label={t`Tool`}
          choices={{ draw: t`Add`, erase: t`Remove`, pick: translate(MODES.pick.label) }}
          value={mode === 'select' ? 'pick' : mode}
          onChange={(next) => graphView.setMode(next)}
        />
        <IconButton
          icon="undo"
          label={t`Undo`}
          shortcut={t`Ctrl+Z`}
          disabled={!editor.canUndo.value}
          onClick={() => editor.undo()}
        />
        <p class="muted">{translate(MODES[mode].hint)}</p>
      </div>
      <div class="scene">
        <div class="picture">
          <Canvas projected />
          <Legend />
        </div>
      </div>
      <Fitted look="foot">
        <Outcome start={start} />
        <button type="button" onClick={onClose}>
          {t`Back to the slide`}
        </button>
      </Fitted>
    </>
  );
}

/** Lets the lecturer edit a copy of the slide's network in front of the class. */
export function WhatIf({ start, onClose }: { start: WhatIfStart; onClose: () => void }): JSX.Element | null {
  const [{ first, edit }, setChosen] = useState<Pick<WhatIfStart, 'first' | 'edit'>>(start);
  const doc = start.docs[first];
  const workspace = useSlideWorkspace(doc);
  useMemo(() => {
    workspace.graphView.namesHidden.value = start.hidesNames;
    workspace.graphView.setMode('draw');
  }, [workspace]);
  if (!doc) return null;
  const titles = start.docs.map(({ title }, index) => [index, title || t`Network ${{ number: index + 1 }}`]);
  return (
    <WorkspaceContext value={workspace}>
      <Editing key={first} start={doc} edit={edit} onClose={onClose}>
        {titles.length > 1 && (
          <Segmented
            label={t`Network`}
            choices={Object.fromEntries(titles)}
            value={String(first)}
            onChange={(index) => setChosen({ first: Number(index) })}
          />
        )}
      </Editing>
    </WorkspaceContext>
  );
}
