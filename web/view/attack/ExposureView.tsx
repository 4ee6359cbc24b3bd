import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Exposure } from '../../engine/attack-types';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { exposureMark, exposureStep } from '../../explain/exposure';
import { who } from '../../i18n/lists';
import type { Answer } from '../../model/results';
import { useWorkspace } from '../context';
import { useJob, usePeople, useTimeLimit, useViewOverrides } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { Members, PeopleRow, Swatch } from '../explore/Members';
import { SearchLonger } from '../solve/SearchLonger';

function Fewest({ victim, answer, extend }: { victim: number; answer: Answer; extend: () => void }): JSX.Element {
  const network = useWorkspace().editor.network.value;
  const [name, names, size] = [who(network, victim), who(network, answer.attackers), answer.attackers.length];
  return (
    <p class="callout" role="status">
      <Sentence
        words={msg`${name} is singled out by ${plural(size, { one: '# attacker', other: '# attackers' })}: ${names}.`}
      />{' '}
      {answer.status === 'optimal' ? (
        t`That is the fewest, proved.`
      ) : (
        <>
          {t`Time ran out before a proof. The fewest is between ${{ least: answer.lowerBound ?? 1 }} and ${size}.`}{' '}
          <SearchLonger extend={extend} />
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
    <table class="classes" aria-label={t`Exposure`}>
      <thead>
        <tr>
          <th scope="col">{t`Chance`}</th>
          <th scope="col">{t`Who`}</th>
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
  const step = useMemo(() => map.value && exposureStep(doc.value, map.value), [doc.value, map.value]);
  useViewOverrides({
    ...step,
    preview: { attackers: [] },
    victim,
    joining: hidden ? undefined : fewest.value?.attackers,
    exhibit: { kind: 'exposure' },
    hint: t`Pick a person to see the fewest attackers who single them out.`,
    pick: (node) => choose(node === victim ? [] : [node]),
  });
  return (
    <>
      <JobStatus job={map} label={t`Trying every attacker…`} />
      {hidden && <p class="headline">{t`Who can be singled out by one attacker?`}</p>}
      <Results offer />
      {step && !hidden && (
        <div class="verdict">
          <p class="headline">{step.words}</p>
          <p class="muted">
            {t`1/3 means that some single attacker can put that person in a crowd of 3, and none in a smaller one.`}
          </p>
        </div>
      )}
      <PeopleList kind="victim" nodes={chosen} onChange={(nodes) => choose(nodes.slice(-1))} />
      <JobStatus job={fewest} label={t`Looking for the fewest attackers…`} />
      {victim !== undefined && fewest.value && !hidden && (
        <Fewest victim={victim} answer={fewest.value} extend={extend} />
      )}
      <DistanceNote />
      {map.value && !hidden && <Levels exposures={map.value} />}
    </>
  );
}
