import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { accountName, type Chapter, chaptersOf, type Story } from '../../lessons/attack-story';
import { nameOf } from '../../model/network';
import { people } from '../../model/words';
import type { KeyEntry } from '../../state/stage';
import { useWorkspace } from '../context';
import { useClicker, useFocusOnArrival, useStaging } from '../controls/hooks';

const LEGENDS: Record<Chapter['phase'], KeyEntry[]> = {
  Plant: [
    ['attacker', 'planted account'],
    ['victim', 'victim'],
    ['new-link', 'planted link'],
  ],
  Publish: [],
  Search: [['marked', 'candidate']],
  Reveal: [
    ['attacker', 'planted account'],
    ['exposed', 'identified'],
    ['victim', 'not identified'],
    ['marked', 'suspect'],
  ],
};

function Victims({ story: { victims, attack }, revealed }: { story: Story; revealed: boolean }): JSX.Element {
  const { network } = useWorkspace().editor;
  function outcome(index: number): JSX.Element {
    const count = attack.suspects[index]?.length ?? 0;
    if (!attack.finished) return <>not found</>;
    return count === 1 ? <b class="danger">identified</b> : <>narrowed to {people(count)}</>;
  }
  return (
    <table aria-label="Victims">
      <thead>
        <tr>
          <th scope="col">Victim</th>
          <th scope="col">Linked to</th>
          {revealed && <th scope="col">Outcome</th>}
        </tr>
      </thead>
      <tbody>
        {victims.map((victim, index) => (
          <tr key={victim}>
            <td class="who">{nameOf(network.value, victim)}</td>
            <td>{attack.signatures[index]?.map(accountName).join(', ')}</td>
            {revealed && <td>{outcome(index)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function AttackStory({ story, onLeave }: { story: Story; onLeave: () => void }): JSX.Element | null {
  const { doc } = useWorkspace().editor;
  const chapters = useMemo(() => chaptersOf(doc.value, story), [story, doc.value.positions]);
  const [index, setIndex] = useState(0);
  const [chapter, following] = [chapters[index], chapters[index + 1]];
  const go = (to: number): void => (to < 0 ? onLeave() : setIndex(Math.min(to, chapters.length - 1)));
  useClicker((direction) => go(index + direction));
  useStaging({
    scene: chapter?.scene,
    framing: chapter?.scene.positions ?? story,
    legend: LEGENDS[chapter?.phase ?? 'Plant'],
    modes: [],
    hint: 'Your own network is not changed.',
  });
  const nextButton = useFocusOnArrival<HTMLButtonElement>();
  if (!chapter) return null;
  const onward = following?.phase === chapter.phase ? 'Next account' : following?.phase;
  return (
    <>
      <ol class="phases" aria-label="Phases">
        {Object.keys(LEGENDS).map((phase) => (
          <li key={phase}>
            <button
              type="button"
              aria-label={`Go to ${phase}`}
              aria-current={phase === chapter.phase ? 'step' : undefined}
              onClick={() => go(chapters.findIndex((other) => other.phase === phase))}
            >
              {phase}
            </button>
          </li>
        ))}
      </ol>
      <div class="row">
        <button type="button" onClick={() => go(index - 1)}>
          Back
        </button>
        <button ref={nextButton} type="button" class="primary" onClick={() => go(following ? index + 1 : -1)}>
          {onward ?? 'Plan another'}
        </button>
      </div>
      <div class="verdict" role="status">
        <p class="headline">{chapter.headline}</p>
        <p class="muted">{chapter.text}</p>
      </div>
      <Victims story={story} revealed={!following} />
    </>
  );
}
