import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { translate } from '../../i18n/translate';
import type { Page } from '../../state/page';
import { PageContext, WorkspaceContext } from '../context';
import { lazy, loadRest } from '../controls/lazy';
import { ExplorePanel } from '../explore/ExplorePanel';
import { Header } from './Header';
import { usePasteAndDrop } from './paste-and-drop';
import { Screen } from './Screen';
import { TextScreen } from './TextScreen';
import { TAB_NAMES } from './tab-names';

const PANELS = {
  explore: ExplorePanel,
  solve: lazy((rest) => rest.SolvePanel),
  attack: lazy((rest) => rest.AttackPanel),
};
const LearnPanel = lazy((rest) => rest.LearnPanel);
const DecksTab = lazy((rest) => rest.DecksTab);
const LessonPlayer = lazy((rest) => rest.LessonPlayer);
const OpenedDeck = lazy((rest) => rest.OpenedDeck);
const OpenedDialog = lazy((rest) => rest.OpenedDialog);
const ReadingDialog = lazy((rest) => rest.ReadingDialog);
const TableDialog = lazy((rest) => rest.TableDialog);
const CapturedPresentation = lazy((rest) => rest.CapturedPresentation);

function OwnScreen({ page, tab }: { page: Page; tab: keyof typeof PANELS }): JSX.Element {
  usePasteAndDrop(page);
  const Panel = PANELS[tab];
  return (
    <Screen workspace={page.own} header={<Header />} label={translate(TAB_NAMES[tab])}>
      <Panel />
    </Screen>
  );
}

function Shown({ page }: { page: Page }): JSX.Element {
  const [screen, presentation] = [page.router.screen.value, page.router.presentation.value];
  if (screen.name === 'lesson') return <LessonPlayer screen={screen} />;
  if (screen.name === 'play') return <OpenedDeck screen={screen} />;
  if (screen.name === 'decks' || screen.name === 'edit' || screen.name === 'mark') return <DecksTab screen={screen} />;
  if (presentation) return <CapturedPresentation id={presentation.of ?? ''} />;
  if (screen.name === 'learn')
    return (
      <TextScreen header={<Header />}>
        <LearnPanel />
      </TextScreen>
    );
  return <OwnScreen page={page} tab={screen.name === 'link' ? 'explore' : screen.name} />;
}

export function App({ page }: { page: Page }): JSX.Element {
  useEffect(() => void loadRest(import('../rest')), []);
  return (
    <PageContext value={page}>
      <WorkspaceContext value={page.own}>
        <Shown page={page} />
        {page.router.dialog.value && <OpenedDialog />}
        {page.own.checkedSource.value && (
          <ReadingDialog key={page.own.checkedSource.value} source={page.own.checkedSource.value} />
        )}
        {page.own.table.value && <TableDialog key={page.own.table.value} table={page.own.table.value} />}
      </WorkspaceContext>
    </PageContext>
  );
}
