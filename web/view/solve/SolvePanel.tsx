import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useWorkspace } from '../context';
import { Segmented } from '../controls/Choices';
import { useView } from '../controls/use-view';
import { TooSmall } from '../explore/Verdict';
import { PlaybackPanel } from '../playback/PlaybackPanel';
import { Answers } from './Answers';

export function SolvePanel(): JSX.Element {
  const { network } = useWorkspace().editor;
  const [view, setView] = useView('solve');
  if (network.value.names.length < 2) return <TooSmall />;
  const labels = { answers: t`Answers`, steps: t`Step through` };
  return (
    <>
      <Segmented label={t`View`} choices={labels} value={view} onChange={setView} />
      {view === 'answers' ? <Answers /> : <PlaybackPanel />}
    </>
  );
}
