import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { network } from '../../state/workspace';
import { Segmented } from '../controls/Choices';
import { TooSmall } from '../explore/Verdict';
import { PlaybackPanel } from '../playback/PlaybackPanel';
import { Answers } from './Answers';

const VIEWS = { answers: 'Answers', steps: 'Step through' };
const view = signal<keyof typeof VIEWS>('answers');

export function SolvePanel(): JSX.Element {
  if (network.value.names.length < 2) return <TooSmall />;
  return (
    <>
      <Segmented label="View" choices={VIEWS} value={view.value} onChange={(next) => (view.value = next)} />
      {view.value === 'answers' ? <Answers /> : <PlaybackPanel />}
    </>
  );
}
