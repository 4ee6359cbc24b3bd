import { msg, t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { LIGHT, type Palette } from '../../drawing/palette';
import { type Drawing, drawScene } from '../../drawing/shapes';
import { writeTikz } from '../../drawing/tikz';
import { classRows, spectrumRows } from '../../formats/write/write-results';
import { csvForSpreadsheet } from '../../formats/write/write-table';
import type { JobClient } from '../../jobs/bridge';
import { InputError } from '../../model/errors';
import type { Spectrum } from '../../model/results';
import type { Editor } from '../../state/editor';
import { fileStem, saveFile } from '../../state/files';
import type { GraphViewState } from '../../state/graph-view-state';
import { nameLabels } from '../canvas/name-labels';
import { useWorkspace } from '../context';
import { Dialog } from '../controls/Dialog';
import { TaskStatus } from '../controls/TaskStatus';
import { DrawingSvg } from '../export/DrawingSvg';
import { chartSvg, pngOf, svgText } from '../export/images';
import { palette } from '../theme';
import { NamesNote } from './NamesNote';
import { useFileButtons } from './use-file-buttons';

/** With more attackers than this, a table of all their distances is too large to be of use. */
const MOST_DISTANCE_COLUMNS = 200;

function drawing({ scene, frame }: GraphViewState, colours: Palette): Drawing {
  if (!frame.value) throw new InputError(msg`There is no picture to export.`);
  return drawScene(scene.value, frame.value, nameLabels(scene.value, frame.value, []), colours);
}

async function classesCsv(ask: JobClient, { doc, graph }: Editor): Promise<string> {
  const { network, attackers } = doc.value;
  const measurement = await ask('measure', { graph: graph.value, attackers, distancesKept: MOST_DISTANCE_COLUMNS });
  return csvForSpreadsheet(classRows(network, attackers, measurement), navigator.language);
}

function Group({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="stack tight">
      <h3>{title}</h3>
      <div class="row">{children}</div>
    </section>
  );
}

export function ExportDialog(): JSX.Element {
  const workspace = useWorkspace();
  const { editor, search, graphView } = workspace;
  const { doc } = editor;
  const solve = (): void => search.solve();
  const pictureSvg = (): string =>
    svgText(<DrawingSvg drawing={drawing(graphView, palette.value)} label={doc.value.title} />);
  const { network, title, attackers } = doc.value;
  const { button, networkButtons, status } = useFileButtons(fileStem(title));
  const spectrumButtons = (solved: Spectrum): JSX.Element[] => [
    button(t`Chart as SVG`, '-chart.svg', () => chartSvg(solved, palette.value)),
    button(t`Every k as CSV`, '-spectrum.csv', () =>
      csvForSpreadsheet(spectrumRows(network, solved), navigator.language),
    ),
  ];
  const drawn = Boolean(graphView.scene.value.positions?.length);
  return (
    <Dialog title={t`Export`}>
      <NamesNote what="export" />
      <Group title={t`Your work, to open here later`}>
        <button type="button" class="primary" onClick={() => saveFile({ doc: doc.value })}>
          {t`Save file`}
        </button>
        <span class="muted small">{t`The file holds the network, its layout, the attackers and the question.`}</span>
      </Group>
      {drawn && (
        <Group title={t`The picture as shown`}>
          {button(t`PNG`, '.png', () => pngOf(pictureSvg()))}
          {button(t`SVG`, '.svg', pictureSvg)}
          {button(t`TikZ`, '.tex', () => writeTikz(drawing(graphView, LIGHT)))}
        </Group>
      )}
      {network.names.length > 1 && (
        <Group title={t`Results`}>
          {attackers.length > 0 &&
            attackers.length < network.names.length &&
            button(t`Crowds as CSV`, '-crowds.csv', (ask) => classesCsv(ask, editor))}
          {search.spectrum.value
            ? spectrumButtons(search.spectrum.value)
            : !search.task.running.value && (
                <button type="button" onClick={solve}>
                  {t`Solve first, to export the chart and the table`}
                </button>
              )}
        </Group>
      )}
      <TaskStatus task={search.task} label={t`Solving…`} retry={solve} />
      <Group title={t`The network, for other programs`}>{networkButtons(network)}</Group>
      {status}
    </Dialog>
  );
}
