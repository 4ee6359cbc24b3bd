import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { isPlanted } from '../../explain/lab/attackers';
import { promiseOf } from '../../explain/lab/defences';
import { joined, who } from '../../i18n/lists';
import type { ScreenNamed } from '../../state/route';
import { usePage, useWorkspace } from '../context';
import { IconButton } from '../controls/Icon';
import { PeopleList } from '../controls/PeopleList';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { Members } from '../explore/Members';
import { SearchLonger } from '../solve/SearchLonger';
import { CompareDialog } from './CompareDialog';
import { DefenceFields } from './DefenceFields';
import { LabNotes } from './LabNotes';
import { OwnChangesList } from './OwnChangesList';
import { ReleaseCost } from './ReleaseCost';
import { ReleaseDialog } from './ReleaseDialog';
import { RiskTable } from './RiskTable';
import { type Lab, useLab } from './use-lab';
import { type LabPicture, useLabPicture } from './use-lab-picture';

/** The chosen cell's people by name: the only way to them in a network that has no picture. */
function Names({ lab: { row, column, scores }, picture }: { lab: Lab; picture: LabPicture }): JSX.Element {
  const risk = isPlanted(row) ? undefined : scores[column]?.risks.value[row];
  const groups = [
    { title: t`Singled out:`, nodes: risk?.singledOut ?? [] },
    { title: t`Undecided:`, nodes: risk?.undecided ?? [] },
  ];
  return (
    <details>
      <summary>{t`People by name`}</summary>
      <div class="stack tight">
        {groups
          .filter(({ nodes }) => nodes.length > 0)
          .map(({ title, nodes }) => (
            <p key={title} class="who">
              {title} <Members network={picture.network} nodes={nodes} />
            </p>
          ))}
        <PeopleList kind="victim" nodes={[]} onChange={([node]) => node !== undefined && picture.pick(node)} />
      </div>
    </details>
  );
}

function Why({ picture: { network, person, reason, unpick } }: { picture: LabPicture }): JSX.Element | null {
  const { namesHidden } = useWorkspace().graphView;
  if (person === undefined || !reason) return null;
  return (
    <div class="reason" role="status">
      <p>
        <Sentence words={namesHidden.value ? reason.words : joined([who(network, person), reason.words], ': ')} />
      </p>
      <IconButton icon="close" label={t`Close`} onClick={unpick} />
    </div>
  );
}

/** One bar at a time: the defence's, until the release is there. */
function Status({ lab: { defence, scores, applying, scoring } }: { lab: Lab }): JSX.Element {
  return defence && !scores.release ? (
    <JobStatus job={applying} label={'k' in defence ? t`Looking for links to add…` : t`Making the release…`} />
  ) : (
    <JobStatus job={scoring} label={t`Trying the attackers…`} />
  );
}

/** The release lab: every attacker, before and after one defence. */
export function LabView({ address }: { address: ScreenNamed<'attack'> }): JSX.Element {
  const { router } = usePage();
  const lab = useLab(address);
  const picture = useLabPicture(lab);
  const { defence, released, changes, scores } = lab;
  const ranOutOfTime = !lab.scoring.task.running.value && Object.values(scores).some((column) => column?.ranOutOfTime);
  return (
    <>
      <DefenceFields lab={lab} />
      <Results offer>
        <RiskTable lab={lab} />
        {ranOutOfTime && (
          <p class="small muted">
            {t`The time ran out before everything was decided.`} <SearchLonger extend={lab.searchLonger} />
          </p>
        )}
        {defence && !lab.applying.task.error.value && (
          <p class="small promise">
            <Sentence words={promiseOf(defence)} />{' '}
            {defence.method === 'noise' &&
              t`The counts assume that attackers know how you look in the release, so noise does not usually lower them. It makes their knowledge wrong, as the last two rows and the cost show.`}
          </p>
        )}
        {defence && <ReleaseCost defence={defence} release={released?.release} cost={lab.defended?.cost.value} />}
        {changes && <OwnChangesList changes={changes} />}
        <div class="row">
          <button type="button" onClick={() => router.openDialog('compare')}>
            {t`Compare all`}
          </button>
          {released && (
            <button type="button" onClick={() => router.openDialog('release')}>
              {t`Export the release…`}
            </button>
          )}
        </div>
        <DistanceNote />
        <div class="stack tight">
          <LabNotes />
          <Names lab={lab} picture={picture} />
        </div>
        <div class="stack tight dock lab-dock">
          <Why picture={picture} />
          <Status lab={lab} />
        </div>
      </Results>
      {router.dialog.value === 'compare' && <CompareDialog own={defence} />}
      {router.dialog.value === 'release' && defence && released && scores.release && (
        <ReleaseDialog network={released.network} defence={defence} />
      )}
    </>
  );
}
