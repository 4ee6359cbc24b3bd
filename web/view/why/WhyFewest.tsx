import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Attempt } from '../../engine/explanation-types';
import { type Aim, aimText, conclusion, endingOf, type Move, movesOf } from '../../lessons/why';
import { say } from '../../model/sentence';
import { useWorkspace } from '../context';
import { useClicker, useJob, useStaging } from '../controls/hooks';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { stillness } from '../theme';
import { CaseTally } from './CaseTally';

const MOST_COUNTED_SETS = 5000;
const MOVE_MS = 2200;

/** The growing number of attackers. Each is a way to its move. */
function Chain({
  moves,
  place,
  onGo,
}: {
  moves: readonly Move[];
  place: number;
  onGo: (place: number) => void;
}): JSX.Element {
  return (
    <nav class="row chain" aria-label="Moves">
      {moves.map(({ attackers: { length } }, index) => (
        <button
          key={length}
          type="button"
          class="ordinal"
          aria-label={`Move ${index + 1}: ${length} attacking`}
          aria-current={index === place ? 'step' : undefined}
          onClick={() => onGo(index)}
        >
          {length}
        </button>
      ))}
      <span class="muted small">attacking</span>
      {place + 1 < moves.length && (
        <button type="button" class="primary onward" onClick={() => onGo(place + 1)}>
          Next move
        </button>
      )}
    </nav>
  );
}

/** The answer as picks and forced moves, and every other pick for the student to try. */
export function WhyFewest({ aim, answer }: { aim: Aim; answer: readonly number[] }): JSX.Element {
  const { editor } = useWorkspace();
  const [graph, network, { k }] = [editor.graph.value, editor.network.value, aim];
  const proof = useJob(
    async (ask) => ({
      route: answer.length > 0 ? await ask('routeTo', { graph, k, attackers: answer }) : [],
      firstPicks: await ask('attemptsAfter', { graph, k, attackers: [] }),
      tally: aim.series === 'exactly' ? await ask('tally', { graph, k, mostSets: MOST_COUNTED_SETS }) : undefined,
    }),
    [graph, k],
  );
  const [own, setOwn] = useState<readonly Attempt[] | null>(null);
  const [{ place, playing }, setPosition] = useState({ place: 0, playing: false });
  const [watched, setWatched] = useState<readonly string[]>([]);
  const trail = own ?? proof.value?.route ?? [];
  const moves = movesOf(network, aim, trail);
  const move = moves[place];

  // The picks that the next one builds on: all of them while the crowds are still too large, and else none.
  const last = trail.at(-1);
  const kept = own && last && place === moves.length - 1 && endingOf(last, aim) === 'too-large' ? own : [];
  const base = kept.length > 0 ? (move?.attackers ?? []) : [];
  const nextPicks = useJob(base.length > 0 ? (ask) => ask('attemptsAfter', { graph, k, attackers: base }) : null, [
    base.join(),
  ]);
  const cases = base.length > 0 ? nextPicks.value : proof.value?.firstPicks;
  const caseKey = (pick: number): string => `${base.join()} ${pick}`;

  const go = (to: number): void => setPosition({ place: Math.max(0, Math.min(moves.length - 1, to)), playing: false });
  function tryPick(node: number): void {
    const attempt = cases?.find(({ pick }) => pick === node);
    if (!attempt) return;
    setOwn([...kept, attempt]);
    setWatched([...watched, caseKey(node)]);
    setPosition({ place: kept.length > 0 ? moves.length : 0, playing: !stillness.value });
  }
  function restart(trailOf: typeof own): void {
    setOwn(trailOf);
    setPosition({ place: 0, playing: false });
  }
  useEffect(() => {
    const timer =
      playing && place + 1 < moves.length
        ? setTimeout(() => setPosition({ place: place + 1, playing }), MOVE_MS)
        : undefined;
    return () => clearTimeout(timer);
  }, [own, place, playing]);
  useClicker((direction) => {
    const untried = cases?.find(({ pick }) => !watched.includes(caseKey(pick)));
    if (direction > 0 && place >= moves.length - 1 && untried) tryPick(untried.pick);
    else go(place + direction);
  });
  useStaging({
    preview: { attackers: move?.attackers ?? [] },
    adorn: (scene) => ({ ...scene, marked: move?.forced ?? [] }),
    legend: { marked: `in a crowd under ${k}` },
    hint: base.length > 0 ? 'Pick a further attacker.' : 'Pick anybody to try them as the first attacker.',
    action:
      base.length > 0
        ? { label: 'Start over', run: () => restart([]) }
        : own && answer.length > 0
          ? { label: 'Show the answer', run: () => restart(null) }
          : undefined,
    pick: tryPick,
  });

  const invitation = say`Try for ${aimText(aim)} yourself. Pick anybody in the picture, and watch what that forces.`;
  return (
    <>
      <JobStatus job={proof} label="Following every attempt…" />
      {proof.value && (
        <Results offer>
          {moves.length > 0 && <Chain moves={moves} place={place} onGo={go} />}
          <p class="narration" role="status">
            <Sentence words={move?.words ?? invitation} />
          </p>
          {cases && (
            <CaseTally
              aim={aim}
              cases={cases}
              areFirst={base.length === 0}
              tried={cases.map(({ pick }) => pick).filter((pick) => watched.includes(caseKey(pick)))}
            />
          )}
          <p class="conclusion">
            <Sentence words={conclusion(aim, proof.value.firstPicks, proof.value.tally)} />
          </p>
        </Results>
      )}
    </>
  );
}
