import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Page, TABS } from '../../state/page';
import { PageContext, WorkspaceContext } from '../context';
import { lazy, loadRest } from '../controls/lazy';
import { ExplorePanel } from '../explore/ExplorePanel';
import { Header } from './Header';
import { usePasteAndDrop } from './paste-and-drop';
import { Screen } from './Screen';

const PANELS = {
  explore: ExplorePanel,
  solve: lazy((rest) => rest.SolvePanel),
  attack: lazy((rest) => rest.AttackPanel),
  learn: lazy((rest) => rest.LearnPanel),
};
const DecksTab = lazy((rest) => rest.DecksTab);
const OpenedCourse = lazy((rest) => rest.OpenedCourse);
const OpenedDialog = lazy((rest) => rest.OpenedDialog);
const TableDialog = lazy((rest) => rest.TableDialog);
const Projector = lazy((rest) => rest.Projector);
const Resumed = lazy((rest) => rest.Resumed);

function OwnScreen({ page, tab }: { page: Page; tab: keyof typeof PANELS }): JSX.Element {
  usePasteAndDrop(page);
  const Panel = PANELS[tab];
  return (
    <Screen workspace={page.own} header={<Header />} label={TABS[tab]}>
      <Panel />
    </Screen>
  );
}

function Shown({ page }: { page: Page }): JSX.Element {
  const [presented, course, tab] = [page.presented.value, page.course.value, page.tab.value];
  if (page.interrupted.value) return <Resumed bookmark={page.interrupted.value} />;
  if (presented) return <Projector {...presented} />;
  if (course) return <OpenedCourse course={course} />;
  return tab === 'decks' ? <DecksTab /> : <OwnScreen page={page} tab={tab} />;
}

export function App({ page }: { page: Page }): JSX.Element {
  useEffect(() => void loadRest(import('../rest')), []);
  return (
    <PageContext value={page}>
      <WorkspaceContext value={page.own}>
        <Shown page={page} />
        {page.dialog.value && <OpenedDialog />}
        {page.own.table.value && <TableDialog key={page.own.table.value} table={page.own.table.value} />}
      </WorkspaceContext>
    </PageContext>
  );
}
