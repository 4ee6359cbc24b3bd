import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Page, TABS } from '../../state/page';
import { PageContext } from '../context';
import { later, loadRest } from '../controls/later';
import { ExplorePanel } from '../explore/ExplorePanel';
import { Header } from './Header';
import { usePasteAndDrop } from './paste-and-drop';
import { useFullScreen } from './presenting';
import { Screen } from './Screen';

const PANELS = {
  explore: ExplorePanel,
  solve: later((rest) => rest.SolvePanel),
  attack: later((rest) => rest.AttackPanel),
  learn: later((rest) => rest.LearnPanel),
};
const CourseView = later((rest) => rest.CourseView);

export function App({ page }: { page: Page }): JSX.Element {
  usePasteAndDrop(page);
  useFullScreen(page.presenting);
  useEffect(() => void loadRest(), []);
  const Panel = PANELS[page.tab.value];
  const course = page.tab.value === 'learn' && page.course.value;
  return (
    <PageContext value={page}>
      {course ? (
        <CourseView course={course} />
      ) : (
        <Screen workspace={page.own} header={<Header />} label={TABS[page.tab.value]}>
          <Panel />
        </Screen>
      )}
    </PageContext>
  );
}
