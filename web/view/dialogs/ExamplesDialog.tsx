import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { EngineClient } from '../../engine/client';
import { FAMILIES, type Family, type FamilyName, generated } from '../../examples/families';
import { firstRange, hasTable } from '../../examples/family-table';
import { EXAMPLES } from '../../examples/gallery';
import { translate } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { showDoc } from '../../state/importing';
import type { Page } from '../../state/page';
import type { Task } from '../../state/task';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { NumberField, SeedField } from '../controls/NumberField';
import { TaskStatus } from '../controls/TaskStatus';
import { Thumbnail } from '../export/Thumbnail';

type Build = (ask: EngineClient) => Promise<Doc>;

const usualValues = (name: FamilyName): number[] => FAMILIES[name].parameters.map(({ usual }) => usual);

function open(page: Page, build: Build): void {
  const { loading } = page.own;
  void loading.start(async (options) => {
    const built = await build(page.workers.files.client(options));
    showDoc(page, page.autosave.asDraft({ ...built }));
    page.notices.announce(t`Opened “${{ title: built.title }}”.`);
  });
}

function Preview({ build }: { build: Build }): JSX.Element {
  return <Thumbnail doc={useJob(build, []).value} />;
}

interface GalleryProps {
  /** Shows the progress and the faults of `onChoose`. */
  readonly task: Task;
  readonly onChoose: (build: Build) => void;
  /** Opens the table of a family's sizes. */
  readonly onCompare?: ((name: FamilyName, values: number[]) => void) | undefined;
  /** More choices, before the examples. */
  readonly children?: ComponentChildren;
}

function Parameters({ name, onChoose, onCompare }: GalleryProps & { name: FamilyName }): JSX.Element {
  const family: Family = FAMILIES[name];
  const [values, setValues] = useState(usualValues(name));
  const [seed, setSeed] = useState(1);
  function submit(event: Event): void {
    event.preventDefault();
    onChoose((ask) => generated(ask, name, values, seed));
  }
  return (
    <form class="row" onSubmit={submit}>
      <b>{translate(family.label)}</b>
      {family.parameters.map(({ label, isProbability }, index) => (
        <NumberField
          key={label.id}
          name={translate(label)}
          value={values[index] ?? 1}
          onChange={(value) => setValues(values.with(index, value))}
          {...(isProbability && { least: 0, most: 1, fractional: true })}
        >
          {translate(label)}
        </NumberField>
      ))}
      {family.seeded && <SeedField value={seed} onChange={setSeed} />}
      <div class="row">
        <button type="submit" class="primary">{t`Generate`}</button>
        {onCompare && hasTable(name) && (
          <button type="button" onClick={() => onCompare(name, values)}>
            {t`Compare sizes`}
          </button>
        )}
      </div>
    </form>
  );
}

/** The examples and the generators, for a dialog. */
export function NetworkGallery(props: GalleryProps): JSX.Element {
  const { task, onChoose, children } = props;
  const [chosen, setChosen] = useState<FamilyName | null>(null);
  useLayoutEffect(() => task.drop(), [chosen]);
  return (
    <>
      <div class="gallery">
        {children}
        {Object.entries(EXAMPLES).map(([id, { title, credit, build }]) => (
          <button key={id} type="button" onClick={() => onChoose(build)}>
            <Preview build={build} />
            <b>{translate(title)}</b>
            <span class="muted">{translate(credit)}</span>
          </button>
        ))}
      </div>
      <h3>{t`Generators`}</h3>
      <div class="gallery families">
        {(Object.keys(FAMILIES) as FamilyName[]).map((name) => (
          <button key={name} type="button" aria-pressed={name === chosen} onClick={() => setChosen(name)}>
            <Preview build={(ask) => generated(ask, name, usualValues(name))} />
            <b>{translate(FAMILIES[name].label)}</b>
          </button>
        ))}
      </div>
      <div class="dialog-foot stack tight">
        {chosen ? (
          <Parameters key={chosen} name={chosen} {...props} />
        ) : (
          <p class="muted">{t`Choose a generator to set its size.`}</p>
        )}
        <TaskStatus task={task} label={t`Laying out…`} />
        {task.error.value && (
          <p class="callout error" role="alert">
            {task.error}
          </p>
        )}
      </div>
    </>
  );
}

export function ExamplesDialog(): JSX.Element {
  const page = usePage();
  function compare(name: FamilyName, values: number[]): void {
    page.familyRange.value = firstRange(name, values);
    page.router.openDialog('family');
  }
  return (
    <Dialog title={t`Examples`} wide>
      <NetworkGallery task={page.own.loading} onChoose={(build) => open(page, build)} onCompare={compare} />
    </Dialog>
  );
}
