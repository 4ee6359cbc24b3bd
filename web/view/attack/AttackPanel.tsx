import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { usePage, useWorkspace } from '../context';
import { Segmented } from '../controls/Choices';
import { TooSmall } from '../explore/Verdict';
import { LabView } from '../lab/LabView';
import { PlantingView } from './PlantingView';

export function AttackPanel(): JSX.Element | null {
  const { network } = useWorkspace().editor;
  const { router } = usePage();
  const screen = router.screen.value;
  // A panel may be drawn once more after its tab has been left.
  if (screen.name !== 'attack') return null;
  if (network.value.names.length < 2) return <TooSmall />;
  return (
    <>
      <Segmented
        label={t`View`}
        choices={{ lab: t`Release lab`, attack: t`Attack step by step` }}
        value={screen.view}
        onChange={(view) => router.go({ ...screen, view })}
      />
      {screen.view === 'lab' ? <LabView address={screen} /> : <PlantingView />}
    </>
  );
}
