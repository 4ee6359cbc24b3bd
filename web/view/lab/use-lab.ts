import { useMemo, useState } from 'preact/hooks';
import type { DefenceSettings } from '../../engine/lab-types';
import { ATTACKERS, isPlanted, type RiskRow } from '../../explain/lab/attackers';
import { defenceAt, type LabAddress, type LabColumn } from '../../state/lab/address';
import { OwnChanges } from '../../state/lab/own-changes';
import { type Defended, LabResults, type Released, type Scores } from '../../state/lab/results';
import type { ScreenNamed } from '../../state/route';
import { usePage, useWorkspace } from '../context';
import { type Job, useJob } from '../controls/hooks';

export interface Lab {
  readonly defence: DefenceSettings | undefined;
  /** The cell that the picture shows. */
  readonly row: RiskRow;
  readonly column: LabColumn;
  readonly choose: (change: LabAddress) => void;
  /** Only while they are the chosen defence. */
  readonly changes: OwnChanges | undefined;
  readonly defended: Defended | undefined;
  /** After one of the user's own changes, the last release stays until the next is ready, so that nothing flickers. */
  readonly released: Released | undefined;
  readonly scores: Readonly<Record<LabColumn, Scores | undefined>>;
  readonly applying: Job<void>;
  readonly scoring: Job<void>;
  readonly searchLonger: () => void;
}

/** The lab's settings and results. Long work runs in the lab's own worker, so that a change of links is counted at once. */
export function useLab(address: ScreenNamed<'attack'>): Lab {
  const { tabState, workers, router } = usePage();
  const { editor, graphView } = useWorkspace();
  const network = editor.network.value;
  const isEdited = address.defence === 'edits';
  const changes = useMemo(() => (isEdited ? new OwnChanges(network, tabState) : undefined), [network, isEdited]);
  const defence = defenceAt(address, changes?.flips.value ?? []);
  const results = LabResults.of(network, editor.graph.value);
  const defended = defence && results.defendedBy(defence);
  const released = defended?.released.value;
  const last = useMemo(() => ({ released }), [changes ?? defended]);
  last.released = released ?? last.released;
  const { row = 'degree', column = 'release' } = address;
  // Compare all needs the worker that the counts use.
  const isPaused = graphView.resultsHidden.value || router.dialog.value === 'compare';

  const applying = useJob(
    defended && !released && !isPaused ? (ask) => defended.apply(ask) : null,
    [defended],
    defence && 'k' in defence ? 'lab' : 'side',
  );
  const isAwaited = defended && !released && !applying.task.cancelled.value && !applying.task.error.value;
  const columns = released ? [results.original, released.scores] : [results.original];
  const [round, setRound] = useState(0);
  const scoring = useJob(
    isPaused
      ? null
      : async (ask, _runner, options) => {
          // The picture's row comes first.
          for (const attacker of isPlanted(row) ? ATTACKERS : [row, ...ATTACKERS]) {
            for (const scores of columns) await scores.count(ask, attacker);
            await defended?.measureCost(ask);
          }
          if (isAwaited) return;
          for (const scores of columns) await scores.runTrials(workers.lab.client(options));
        },
    [results, released, isAwaited, round],
  );
  return {
    defence,
    row,
    column: defence ? column : 'original',
    // Back returns to the previous defence, and not to each row and number that was tried with it.
    choose: (change) => router['defence' in change ? 'go' : 'redirect']({ ...address, ...change }),
    changes,
    defended,
    released: last.released,
    scores: { original: results.original, release: released?.scores },
    applying,
    scoring,
    searchLonger() {
      for (const scores of columns) scores.allowMoreTime();
      setRound(round + 1);
    },
  };
}
