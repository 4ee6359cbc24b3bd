import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Attempt } from '../../engine/explanation-types';
import { type Aim, aimText, conclusion, endingOf, MOST_COUNTED_SETS, type Move, movesOf } from '../../explain/why';
import { counted, say } from '../../i18n/legacy';
import { useWorkspace } from '../context';
import { useJob, useViewOverrides } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { CaseTally } from './CaseTally';

function Steps({
  moves,
  place,
  onGo,
}: {
  moves: readonly Move[];
  place: number;
  onGo: (place: number) => void;
}): JSX.Element {
  return (
    <div class="row chain">
      <span class="muted small">
        Move {place + 1} of {moves.length}: {counted(moves[place]?.attackers.length ?? 0, 'attacker')}
      </span>
      {place > 0 && <IconButton icon="back" label="Previous move" onClick={() => onGo(place - 1)} />}
      <button type="button" class={place + 1 < moves.length ? 'primary' : 'unusable'} onClick={() => onGo(place + 1)}>
        Next move
      </button>
    </div>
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
  const [place, setPlace] = useState(0);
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

  const go = (to: number): void => setPlace(Math.max(0, Math.min(moves.length - 1, to)));
  function tryPick(node: number): void {
    const attempt = cases?.find(({ pick }) => pick === node);
    if (!attempt) return;
    setOwn([...kept, attempt]);
    setWatched([...watched, caseKey(node)]);
    setPlace(kept.length > 0 ? moves.length : 0);
  }
  function restart(trailOf: typeof own): void {
    setOwn(trailOf);
    setPlace(0);
  }
  useViewOverrides({
    preview: { attackers: move?.attackers ?? [] },
    marked: move?.forced ?? [],
    legend: { marked: `in a crowd under ${k}` },
    hint:
      base.length > 0
        ? cases?.every(({ mu }) => mu === null)
          ? 'Every further pick is a dead end. Try one.'
          : 'Pick a further attacker.'
        : 'Pick anybody to try them as the first attacker.',
    action:
      base.length > 0
        ? { label: 'Start over', run: () => restart([]) }
        : own && answer.length > 0
          ? { label: 'Show the answer', run: () => restart(null) }
          : undefined,
    pick: tryPick,
    exhibit: { kind: 'why' },
  });

  const invitation = say`Try for ${aimText(aim)} yourself. Pick anybody in the picture as the first attacker, and see who is then forced to join.`;
  return (
    <>
      <JobStatus job={proof} label="Following every attempt…" />
      {proof.value && (
        <Results offer>
          {moves.length > 0 && <Steps moves={moves} place={place} onGo={go} />}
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
