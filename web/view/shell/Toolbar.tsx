import type { JSX } from 'preact';
import { applyLayout, LAYOUTS, type Layout } from '../../state/layouts';
import { canRedo, canUndo, doc, redoEdit, undoEdit } from '../../state/workspace';
import { picture } from '../canvas/Canvas';
import { IconButton } from '../controls/Icon';

export function Toolbar(): JSX.Element {
  const drawn = doc.value.positions !== null;
  return (
    <div class="toolbar">
      <p class="hint">{drawn && 'Click a person to make them an attacker, and again to release them.'}</p>
      <div class="row tight">
        <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undoEdit} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redoEdit} />
        <select
          class="quiet layout"
          aria-label="Layout"
          disabled={!drawn}
          onChange={({ currentTarget }) => {
            void applyLayout(currentTarget.value as Layout);
            currentTarget.value = '';
          }}
        >
          <option value="" hidden>
            Layout
          </option>
          {Object.entries(LAYOUTS).map(([layout, label]) => (
            <option key={layout} value={layout}>
              {label}
            </option>
          ))}
        </select>
        <IconButton icon="fit" label="Fit to view" disabled={!drawn} onClick={() => picture.value?.fit()} />
      </div>
    </div>
  );
}
