import { plural, t } from '@lingui/core/macro';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { plainLooks, type Scene } from '../../drawing/scene';
import type { Risk } from '../../engine/lab-types';
import { isPlanted, riskLooks } from '../../explain/lab/attackers';
import { MOST_IN_LAB_STEP } from '../../explain/lab/lab-step';
import { releasedPositions } from '../../explain/lab/released';
import { type Reason, whyExposed } from '../../explain/lab/why-exposed';
import { sentences } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { type Edge, hasEdge, type Network } from '../../model/network';
import { useWorkspace } from '../context';
import { useJob, usePeople, useViewOverrides } from '../controls/hooks';
import type { Lab } from './use-lab';

export interface LabPicture {
  readonly network: Network;
  /** The person who was picked. */
  readonly person: number | undefined;
  readonly reason: Reason | undefined;
  readonly pick: (node: number) => void;
  readonly unpick: () => void;
}

function hintFor({ column, released, changes }: Lab, risk: Risk | undefined, isPicked: boolean): RichText {
  if (column === 'release' && changes) {
    return isPicked
      ? t`Now pick a second person, to add or remove the link between the two.`
      : t`This is your release. Pick two people to add or remove the link between them.`;
  }
  if (column === 'release' && !released) return t`This is the original. The release is not ready.`;
  if (!risk) return column === 'release' ? t`This is the release.` : t`This is the original.`;
  const [count, undecided] = [risk.singledOut.length, risk.undecided.length];
  const found =
    column === 'release'
      ? t`In the release, the chosen attacker singles out ${plural(count, { 0: 'nobody', one: '# person', other: '# people' })}.`
      : t`In the original, the chosen attacker singles out ${plural(count, { 0: 'nobody', one: '# person', other: '# people' })}.`;
  return undecided > 0
    ? t`The chosen attacker singles out between ${count} and ${{ most: count + undecided }} people. The time ran out for the undecided.`
    : sentences(found, t`Pick a person to see why.`);
}

/** Shows the chosen cell of the table in the picture, and answers a pick there. */
export function useLabPicture(lab: Lab): LabPicture {
  const { editor, graphView, notices } = useWorkspace();
  const { row, column } = lab;
  const doc = editor.doc.value;
  const isHidden = graphView.resultsHidden.value;
  const isRelease = column === 'release' && !isHidden;
  const changes = isRelease ? lab.changes : undefined;
  const released = isRelease ? lab.released : undefined;
  const network = released?.network ?? doc.network;
  const scores = isHidden ? undefined : lab.scores[column];
  const risk = isPlanted(row) ? undefined : scores?.risks.value[row];

  const positions = useMemo(
    () => (released ? releasedPositions(doc.positions, network) : doc.positions),
    [doc.positions, network],
  );
  const added = released ? released.release.added : doc.added;
  const scene = useMemo(
    (): Scene => ({
      network,
      positions,
      added,
      looks: risk ? riskLooks(network.names, risk) : plainLooks(network.names.length),
    }),
    [network, positions, added, risk],
  );

  const [picked, setPicked] = usePeople();
  // Somebody who was picked for a question must not become one end of a new link.
  useLayoutEffect(() => setPicked([]), [changes]);
  const person = picked.find((node) => node < network.names.length);
  const isFalse = person !== undefined && person >= doc.network.names.length;
  const why = useJob(
    person === undefined || isFalse || !risk || !scores || isPlanted(row)
      ? null
      : (ask) => whyExposed(ask, { network, graph: scores.graph, attacker: row, risk, person }),
    [risk, person],
    'quick',
  );
  function reasonNow(): Reason | undefined {
    if (isFalse) return { words: t`The defence added this false person. False people are not counted.` };
    if (person === undefined || isHidden) return undefined;
    if (isPlanted(row))
      return { words: t`The trials choose their victims at random. To ask about one person, choose a row above them.` };
    return why.task.error.value ? { words: why.task.error.value } : why.value;
  }
  const reason = reasonNow();

  function flip(pair: Edge): void {
    const names = graphView.spoken(pair);
    const wasLinked = hasEdge(network, pair);
    changes?.flip(pair);
    notices.announce(
      wasLinked ? t`Removed the link between ${names} from the release.` : t`Linked ${names} in the release.`,
    );
  }
  function pick(node: number): void {
    const isSecond = changes && person !== undefined;
    if (isSecond && node !== person) flip([person, node]);
    setPicked(isSecond || node === person ? [] : [node]);
  }
  useViewOverrides({
    scene,
    preview: { attackers: [] },
    victim: person,
    marked: reason?.marked,
    joining: reason?.joining,
    legend: {
      victim: t`picked`,
      badge: t`undecided`,
      'new-link': released ? t`added by this defence` : t`added earlier`,
      ...reason?.legend,
    },
    hint: isHidden ? '' : hintFor(lab, risk, person !== undefined),
    pick,
    exhibit:
      doc.network.names.length <= MOST_IN_LAB_STEP
        ? { kind: 'lab', attacker: isPlanted(row) ? undefined : row, defence: lab.defence }
        : undefined,
    // The drawing tools change the user's network, which is not what the picture shows here.
    locked: isRelease,
    history: changes,
  });
  return { network, person, reason, pick, unpick: () => setPicked([]) };
}
