import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { network } from '../../state/workspace';
import { Segmented } from '../controls/Choices';
import { TooSmall } from '../explore/Verdict';
import { DefenceView } from './DefenceView';
import { ExposureView } from './ExposureView';
import { PlantingView } from './PlantingView';

const LABELS = { attack: 'Attack', exposure: 'Exposure map', defend: 'Defend' };
const VIEWS = { attack: PlantingView, exposure: ExposureView, defend: DefenceView };
const view = signal<keyof typeof VIEWS>('attack');

export function AttackPanel(): JSX.Element {
  if (network.value.names.length < 2) return <TooSmall />;
  const View = VIEWS[view.value];
  return (
    <>
      <Segmented label="View" choices={LABELS} value={view.value} onChange={(next) => (view.value = next)} />
      <View />
    </>
  );
}
