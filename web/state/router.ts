import { computed, signal } from '@preact/signals';
import {
  type DialogName,
  formatRoute,
  type Presentation,
  type Route,
  type Screen,
  TABS,
  type Tab,
  tabScreen,
} from './route';

/** Which screen is shown. `browser-history.ts` keeps the address and Back and Forward in step with it. */
export class Router {
  /** With `isRedirect`, the route replaces the one before it in the browser's history. */
  readonly latest = signal<{ readonly route: Route; readonly isRedirect?: boolean }>({
    route: { screen: tabScreen('explore') },
  });
  readonly route = computed(() => this.latest.value.route);
  readonly screen = computed(() => this.route.value.screen);
  readonly dialog = computed(() => this.route.value.dialog);
  readonly dialogPath = computed(() => this.route.value.dialogPath ?? []);
  readonly presentation = computed(() => this.route.value.presentation);
  /** Undefined in a lesson, and in a deck that is open. */
  readonly tab = computed(() => {
    const { name } = this.screen.value;
    return name === 'link' ? 'explore' : TABS.find((tab) => tab === name);
  });
  /** So that a tab opens with the view in which it was left. */
  readonly #lastOfTab = new Map<string, Screen>();

  /** Shows exactly this route, as Back does. */
  show(route: Route, isRedirect = false): void {
    const before = this.screen.peek();
    // An equal screen keeps its identity, so that nothing which follows it starts again.
    const screen = formatRoute({ screen: before }) === formatRoute({ screen: route.screen }) ? before : route.screen;
    this.#lastOfTab.set(screen.name, screen);
    this.latest.value = { route: { ...route, screen }, isRedirect };
  }

  /** Also closes the dialog and ends the presentation. */
  go(screen: Screen): void {
    this.show({ screen, embedded: this.route.peek().embedded });
  }

  /** Like `go`, for leaving a screen that Back should not return to. */
  redirect(screen: Screen): void {
    this.show({ screen, embedded: this.route.peek().embedded }, true);
  }

  goToTab(tab: Tab): void {
    this.go(this.#lastOfTab.get(tab) ?? tabScreen(tab));
  }

  /** Moves to another slide or part of the screen. */
  goToPlace(place: number | undefined): void {
    const route = this.route.peek();
    const { screen } = route;
    if (screen.name === 'lesson' || screen.name === 'play' || screen.name === 'edit')
      this.show({ ...route, screen: { ...screen, place } });
  }

  openDialog(dialog: DialogName, dialogPath?: readonly string[]): void {
    this.show({ ...this.route.peek(), dialog, dialogPath });
  }

  closeDialog(): void {
    this.show({ ...this.route.peek(), dialog: undefined, dialogPath: undefined });
  }

  /** Starts a presentation, or moves within it. */
  present({ of, slide = 0, press = 0 }: Partial<Presentation>): void {
    this.show({ ...this.route.peek(), dialog: undefined, dialogPath: undefined, presentation: { of, slide, press } });
  }

  endPresentation(): void {
    this.show({ ...this.route.peek(), presentation: undefined });
  }
}
