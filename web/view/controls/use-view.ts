import { type Screen, tabScreen } from '../../state/route';
import { usePage } from '../context';

type WithViews = Extract<Screen, { view: string }>;
type ViewOf<Name> = Extract<WithViews, { name: Name }>['view'];

/** The view that the address names within a tab, and a way to go to another. */
export function useView<Name extends WithViews['name']>(name: Name): [ViewOf<Name>, (view: ViewOf<Name>) => void] {
  const { router } = usePage();
  const shown = router.screen.value;
  // A panel may be drawn once more after its tab has been left.
  const { view } = (shown.name === name ? shown : tabScreen(name)) as WithViews;
  return [view as ViewOf<Name>, (next) => router.go(tabScreen(name, { view: next }))];
}
