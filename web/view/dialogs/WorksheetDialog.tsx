import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { buildWorksheets, type Worksheet } from '../../lessons/worksheet';
import { namesOf } from '../../model/network';
import { LIGHT } from '../../model/palette';
import { plainLooks } from '../../model/scene';
import { nameTag } from '../../model/sentence';
import { drawScene, fitted } from '../../model/shapes';
import { nameLabels } from '../canvas/name-labels';
import { useWorkspace } from '../context';
import { Segmented, Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { NumberField, SeedField } from '../controls/NumberField';
import { JobStatus } from '../controls/TaskStatus';
import { DrawingSvg } from '../export/DrawingSvg';

const SOURCES = { own: 'The network on screen', random: 'A random network each' };
const PARTS = { sheets: 'Worksheets', key: 'Answer key' };
const MOST_VARIANTS = 40;
const ON_PAPER = { ...LIGHT, edge: LIGHT.outline };

function Sheet({ sheet, isKey }: { sheet: Worksheet; isKey: boolean }): JSX.Element {
  const { network, positions, title } = sheet.doc;
  const scene = { network, positions, looks: plainLooks(network.names.length, []) };
  const frame = fitted(scene, 640, isKey ? 240 : 330, network.names.length > 20 ? 13 : 20, 34);
  return (
    <article class="worksheet">
      <div class="row spread">
        <h3>
          {isKey ? 'Answer key' : 'Hiding in a network'} · {sheet.label}
        </h3>
        {!isKey && <span class="name-line">Name</span>}
      </div>
      {!isKey && <p>{sheet.preamble}</p>}
      <DrawingSvg
        label={title}
        drawing={drawScene(scene, frame, nameLabels(scene, frame, [...network.names.keys()]), ON_PAPER)}
      />
      {!isKey && (
        <p class="small">
          Links: {network.edges.map((edge) => namesOf(network, edge).map(nameTag).join('–')).join(', ')}.
        </p>
      )}
      <ol>
        {sheet.items.map(({ question, answer }) => (
          <li key={question} class={isKey ? '' : 'with-room'}>
            {question}
            {isKey && <p class="solution">{answer}</p>}
          </li>
        ))}
      </ol>
    </article>
  );
}

export function WorksheetDialog(): JSX.Element {
  const { doc } = useWorkspace().editor;
  const [source, setSource] = useState<keyof typeof SOURCES>('own');
  const [part, setPart] = useState<keyof typeof PARTS>('sheets');
  const [count, setCount] = useState(2);
  const [seed, setSeed] = useState(1);
  const own = source === 'own' ? doc.value : null;
  const { knowledge } = doc.value;
  const job = useJob((ask) => buildWorksheets(ask, { own, knowledge, count, seed }), [own, knowledge, count, seed]);
  const sheets = (): JSX.Element[] | undefined =>
    job.value?.map((sheet) => <Sheet key={sheet.label} sheet={sheet} isKey={part === 'key'} />);
  return (
    <>
      <Dialog title="Worksheet" wide>
        <div class="row">
          <Select label="Network" choices={SOURCES} value={source} onChange={setSource} />
          <NumberField name="Variants" value={count} most={MOST_VARIANTS} onChange={setCount}>
            Variants
          </NumberField>
          <SeedField value={seed} onChange={setSeed} />
          <Segmented label="Part" choices={PARTS} value={part} onChange={setPart} />
          {job.value && (
            <button type="button" class="primary" onClick={() => print()}>
              Print
            </button>
          )}
        </div>
        <JobStatus job={job} label="Working out the answers…" />
        <section class="preview" aria-label="Preview" tabindex={0}>
          {sheets()}
        </section>
      </Dialog>
      {/* A dialog does not print over several pages. */}
      <div class="printed">{sheets()}</div>
    </>
  );
}
