import type { JSX } from 'preact';
import { usePage, useWorkspace } from '../context';
import { Segmented } from '../controls/Choices';
import { TooSmall } from '../explore/Verdict';
import { PlaybackPanel } from '../playback/PlaybackPanel';
import { Answers } from './Answers';

const VIEWS = { answers: 'Answers', steps: 'Step through' };

export function SolvePanel(): JSX.Element {
  const { network } = useWorkspace().editor;
  const view = usePage().views.solve;
  if (network.value.names.length < 2) return <TooSmall />;
  return (
    <>
      <Segmented label="View" choices={VIEWS} value={view.value} onChange={(next) => (view.value = next)} />
      {view.value === 'answers' ? <Answers /> : <PlaybackPanel />}
    </>
  );
}
