import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { usePage, useWorkspace } from '../context';
import { Segmented } from '../controls/Choices';
import { TooSmall } from '../explore/Verdict';
import { PlaybackPanel } from '../playback/PlaybackPanel';
import { Answers } from './Answers';

export function SolvePanel(): JSX.Element {
  const { network } = useWorkspace().editor;
  const view = usePage().views.solve;
  if (network.value.names.length < 2) return <TooSmall />;
  const labels = { answers: t`Answers`, steps: t`Step through` };
  return (
    <>
      <Segmented label={t`View`} choices={labels} value={view.value} onChange={(next) => (view.value = next)} />
      {view.value === 'answers' ? <Answers /> : <PlaybackPanel />}
    </>
  );
}
