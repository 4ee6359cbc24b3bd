import type { JSX } from 'preact';
import type { Page } from '../../state/page';
import { AttackPanel } from '../attack/AttackPanel';
import { PageContext } from '../context';
import { ExplorePanel } from '../explore/ExplorePanel';
import { CourseView } from '../learn/CourseView';
import { LearnPanel } from '../learn/LearnPanel';
import { SolvePanel } from '../solve/SolvePanel';
import { usePasteAndDrop } from './paste-and-drop';
import { useFullScreen } from './presenting';
import { Screen } from './Screen';

const PANELS = { explore: ExplorePanel, solve: SolvePanel, attack: AttackPanel, learn: LearnPanel };

export function App({ page }: { page: Page }): JSX.Element {
  usePasteAndDrop(page);
  useFullScreen(page.presenting);
  const Panel = PANELS[page.tab.value];
  const course = page.tab.value === 'learn' && page.course.value;
  return (
    <PageContext value={page}>
      {course ? (
        <CourseView course={course} />
      ) : (
        <Screen workspace={page.own}>
          <Panel />
        </Screen>
      )}
    </PageContext>
  );
}
