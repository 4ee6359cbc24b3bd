import type { JSX } from 'preact';
import { LIMITS } from '../../model/limits';
import { counted, people } from '../../model/words';
import { loading } from '../../state/layouts';
import { classScene } from '../../state/measuring';
import { doc } from '../../state/workspace';
import { Canvas } from '../canvas/Canvas';
import { TaskStatus } from '../controls/TaskStatus';
import { NoticeBar } from './NoticeBar';
import { Toolbar } from './Toolbar';

function Key(): JSX.Element {
  return (
    <ul class="legend" aria-label="Key">
      <li>
        <span class="key attacker" /> attacker
      </li>
      <li>
        <span class="key exposed" /> singled out
      </li>
    </ul>
  );
}

export function Stage(): JSX.Element {
  const scene = classScene.value;
  const { names, edges } = scene.network;
  return (
    <section class="stage" aria-label="Network">
      <Toolbar />
      <div class="picture">
        <Canvas scene={scene} />
        {!scene.positions && (
          <div class="placeholder">
            <p class="headline">Too large to draw</p>
            <p class="muted">
              The picture stops at {people(LIMITS.drawnNodes)} or {counted(LIMITS.drawnEdges, 'link')}. The results
              still work: add attackers by name, or open Solve.
            </p>
          </div>
        )}
        <div class="floating">
          <TaskStatus task={loading} label="Reading and laying out…" />
        </div>
      </div>
      <NoticeBar />
      <div class="statusbar">
        <Key />
        <p class="counts">
          <b>{doc.value.title}</b> · {people(names.length)} · {counted(edges.length, 'link')}
        </p>
      </div>
    </section>
  );
}
