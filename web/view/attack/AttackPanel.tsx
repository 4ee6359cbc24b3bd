import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useWorkspace } from '../context';
import { Segmented } from '../controls/Choices';
import { useView } from '../controls/use-view';
import { TooSmall } from '../explore/Verdict';
import { DefenceView } from './DefenceView';
import { ExposureView } from './ExposureView';
import { PlantingView } from './PlantingView';

const VIEWS = { attack: PlantingView, exposure: ExposureView, defend: DefenceView };

export function AttackPanel(): JSX.Element {
  const { network } = useWorkspace().editor;
  const [view, setView] = useView('attack');
  if (network.value.names.length < 2) return <TooSmall />;
  const labels = { attack: t`Attack`, exposure: t`Exposure map`, defend: t`Defend` };
  const View = VIEWS[view];
  return (
    <>
      <Segmented label={t`View`} choices={labels} value={view} onChange={setView} />
      <View />
    </>
  );
}
