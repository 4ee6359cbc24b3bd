import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Scene, withRole } from '../../drawing/scene';
import type { Exposure } from '../../engine/attack-types';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { EXPOSURE_LEGEND, exposureHeadline, exposureLooks, exposureMark } from '../../explain/exposure';
import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { Doc } from '../../model/document';
import type { Answer } from '../../model/results';
import { useWorkspace } from '../context';
import { useJob, usePeople, useTimeLimit, useViewOverrides } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { Members, PeopleRow, Swatch } from '../explore/Members';

function sceneOf(
  { network, positions, added }: Doc,
  exposures: readonly Exposure[],
  victims: readonly number[],
  answer: Answer | undefined,
): Scene {
  const looks = withRole(withRole(exposureLooks(exposures), victims, 'victim'), answer?.attackers ?? [], 'attacker');
  return { network, positions, looks, added };
}

function Fewest({ victim, answer, extend }: { victim: number; answer: Answer; extend: () => void }): JSX.Element {
  const { network } = useWorkspace().editor;
  const size = counted(answer.size ?? 0, 'attacker');
  return (
    <p class="callout" role="status">
      <Sentence
        words={say`${who(network.value, victim)} is singled out by ${size}: ${who(network.value, answer.attackers)}.`}
      />{' '}
      {answer.status === 'optimal' ? (
        'That is the fewest, proved.'
      ) : (
        <>
          Time ran out before a proof: the fewest is from {answer.lowerBound} to {answer.size}.{' '}
          <button type="button" class="link" onClick={extend}>
            Search longer
          </button>
        </>
      )}
    </p>
  );
}

function Levels({ exposures }: { exposures: readonly Exposure[] }): JSX.Element {
  const { network } = useWorkspace().editor;
  const levels = new Map<number, number[]>();
  for (const [node, { crowd }] of exposures.entries()) {
    if (!levels.get(crowd)?.push(node)) levels.set(crowd, [node]);
  }
  return (
    <table class="classes" aria-label="Exposure">
      <thead>
        <tr>
          <th scope="col">Chance</th>
          <th scope="col">Who</th>
        </tr>
      </thead>
      <tbody>
        {[...levels]
          .sort(([a], [b]) => a - b)
          .map(([crowd, nodes]) => (
            <PeopleRow key={crowd} nodes={nodes}>
              <td>
                <Swatch colour={exposureMark(crowd).colour} exposed={crowd === 1}>
                  {exposureMark(crowd).badge}
                </Swatch>
              </td>
              <td class="who">
                <Members network={network.value} nodes={nodes} />
              </td>
            </PeopleRow>
          ))}
      </tbody>
    </table>
  );
}

export function ExposureView(): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const { doc, graph } = editor;
  const hidden = graphView.resultsHidden.value;
  const [chosen, choose] = usePeople();
  const [victim] = chosen;
  const map = useJob((ask) => ask('exposure', { graph: graph.value }), [graph.value]);
  const { timeLimit, extend } = useTimeLimit(DEFAULT_TIME_LIMIT, [graph.value, victim]);
  const fewest = useJob(
    victim === undefined ? null : (ask) => ask('singleOut', { graph: graph.value, victim, timeLimit }),
    [graph.value, victim, timeLimit],
  );
  useViewOverrides({
    preview: { attackers: [] },
    scene: useMemo(
      () => map.value && sceneOf(doc.value, map.value, chosen, hidden ? undefined : fewest.value),
      [map.value, victim, fewest.value, doc.value, hidden],
    ),
    legend: EXPOSURE_LEGEND,
    exhibit: { kind: 'exposure' },
    hint: 'Pick a person to see the fewest attackers who single them out.',
    pick: (node) => choose(node === victim ? [] : [node]),
  });
  return (
    <>
      <JobStatus job={map} label="Trying every attacker…" />
      {hidden && <p class="headline">Who can be singled out by one attacker?</p>}
      <Results offer />
      {map.value && !hidden && (
        <div class="verdict">
          <p class="headline">{exposureHeadline(map.value)}</p>
          <p class="muted">
            1/3 means that some single attacker can put that person in a crowd of 3, and none in a smaller one.
          </p>
        </div>
      )}
      <PeopleList kind="victim" nodes={chosen} onChange={(nodes) => choose(nodes.slice(-1))} />
      <JobStatus job={fewest} label="Looking for the fewest attackers…" />
      {victim !== undefined && fewest.value && !hidden && (
        <Fewest victim={victim} answer={fewest.value} extend={extend} />
      )}
      <DistanceNote />
      {map.value && !hidden && <Levels exposures={map.value} />}
    </>
  );
}
