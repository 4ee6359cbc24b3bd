import type { JSX } from 'preact';
import type { CoverDraft } from '../../lessons/activity';
import { elementName, setName, studyCover } from '../../lessons/cover-graph';
import { toggled } from '../../model/network';
import { counted, people } from '../../model/words';
import { useJob, useStaging } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Mu } from '../controls/Term';

const MOST = { elements: 7, sets: 6 };

/** A new element goes into the first set, so that a cover still exists. */
function resized(draft: CoverDraft, elementCount: number, setCount: number): CoverDraft {
  const added = [...Array(elementCount).keys()].slice(draft.elementCount);
  const sets = Array.from({ length: setCount }, (_, set) => [
    ...(draft.sets[set] ?? []).filter((element) => element < elementCount),
    ...(set === 0 ? added : []),
  ]);
  return { ...draft, elementCount, sets, chosen: draft.chosen.filter((set) => set < setCount) };
}

export function ReductionLab({
  draft,
  onChange,
}: {
  draft: CoverDraft;
  onChange: (draft: CoverDraft) => void;
}): JSX.Element {
  const { elementCount, sets, chosen } = draft;
  const job = useJob((ask) => studyCover(ask, draft), [draft]);
  const [fault, study] = [job.task.error.value, job.latest];
  const choose = (set: number): void => onChange({ ...draft, chosen: toggled(chosen, set) });
  useStaging({
    scene: study?.scene,
    framing: study?.scene.network.names.join() ?? '',
    hint: 'Each node stands for a group of clones. Pick a set to put an attacker in it.',
    legend: { attacker: 'set with an attacker', victim: 'hubs', marked: 'the hubs’ crowd' },
    pick: (node) => node > elementCount && node - elementCount <= sets.length && choose(node - elementCount - 1),
  });
  const elements = [...Array(elementCount).keys()];
  return (
    <div class="stack tight">
      <table class="membership">
        <thead>
          <tr>
            <th scope="col">Choose</th>
            {elements.map((element) => (
              <th key={element} scope="col">
                {elementName(element)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sets.map((members, set) => (
            <tr key={setName(set)}>
              <th scope="row">
                <button type="button" aria-pressed={chosen.includes(set)} onClick={() => choose(set)}>
                  {setName(set)}
                </button>
              </th>
              {elements.map((element) => (
                <td key={element}>
                  <input
                    type="checkbox"
                    aria-label={`${setName(set)} holds ${elementName(element)}`}
                    checked={members.includes(element)}
                    onChange={() => onChange({ ...draft, sets: sets.with(set, toggled(members, element)) })}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="row small">
        <NumberField
          name="Elements"
          value={elementCount}
          most={MOST.elements}
          onChange={(count) => onChange(resized(draft, count, sets.length))}
        >
          Elements
        </NumberField>
        <NumberField
          name="Sets"
          value={sets.length}
          most={MOST.sets}
          onChange={(count) => onChange(resized(draft, elementCount, count))}
        >
          Sets
        </NumberField>
      </div>
      {fault && (
        <p class="callout error" role="alert">
          {fault}
        </p>
      )}
      {study && !fault && (
        <p class="small">
          {people(study.nodeCount)}, {counted(study.edgeCount, 'link')}.{' '}
          {study.mu !== undefined && (
            <b>
              {counted(chosen.length, 'attacker')}: <Mu /> = {study.mu}.{' '}
            </b>
          )}
          <button type="button" class="link" onClick={() => onChange({ ...draft, chosen: study.optimum })}>
            Turn the solver’s attackers into a cover
          </button>
        </p>
      )}
    </div>
  );
}
