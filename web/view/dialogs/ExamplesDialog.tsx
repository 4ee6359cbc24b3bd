import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { EngineClient } from '../../engine/client';
import { FAMILIES, type Family, type FamilyName, generated } from '../../examples/families';
import { firstRange, hasTable } from '../../examples/family-table';
import { EXAMPLES } from '../../examples/gallery';
import { translate } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { showDoc } from '../../state/importing';
import type { Page } from '../../state/page';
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

function Parameters({ name }: { name: FamilyName }): JSX.Element {
  const page = usePage();
  const family: Family = FAMILIES[name];
  const [values, setValues] = useState(usualValues(name));
  const [seed, setSeed] = useState(1);
  function submit(event: Event): void {
    event.preventDefault();
    open(page, (ask) => generated(ask, name, values, seed));
  }
  function showTable(): void {
    page.familyRange.value = firstRange(name, values);
    page.router.openDialog('family');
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
        {hasTable(name) && (
          <button type="button" onClick={showTable}>
            {t`Compare sizes`}
          </button>
        )}
      </div>
    </form>
  );
}

export function ExamplesDialog(): JSX.Element {
  const page = usePage();
  const { loading } = page.own;
  const [chosen, setChosen] = useState<FamilyName | null>(null);
  useLayoutEffect(() => loading.drop(), [chosen]);
  return (
    <Dialog title={t`Examples`} wide>
      <div class="gallery">
        {Object.entries(EXAMPLES).map(([id, { title, credit, build }]) => (
          <button key={id} type="button" onClick={() => open(page, build)}>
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
          <Parameters key={chosen} name={chosen} />
        ) : (
          <p class="muted">{t`Choose a generator to set its size.`}</p>
        )}
        <TaskStatus task={loading} label={t`Laying out…`} />
        {loading.error.value && (
          <p class="callout error" role="alert">
            {loading.error}
          </p>
        )}
      </div>
    </Dialog>
  );
}
