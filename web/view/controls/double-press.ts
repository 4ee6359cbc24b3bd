// A double click or a double tap must act once. Its first press often replaces the control under the finger, and the
// second would then press something that the user has not seen. This drops that second press, for the whole page.

const DOUBLE_TAP_MS = 400;
/** In pixels. */
const DOUBLE_TAP_REACH = 24;
const CONTROLS = 'button, a, label, summary, input, select, textarea, .cytoscape, .picks tr';
const PRESS_EVENTS = ['touchstart', 'touchend', 'mousedown', 'mouseup', 'click', 'dblclick'] as const;

function controlAt(target: EventTarget | null): Element | null {
  return target instanceof Element ? target.closest(CONTROLS) : null;
}

/** What a press would do, as far as the user can tell. */
function meaningOf(control: Element | null): string | undefined {
  return control ? `${control.tagName} ${control.getAttribute('aria-label') ?? control.textContent}` : undefined;
}

/** The same for a control that has neither changed nor moved. */
function appearanceOf(control: Element | null): string {
  const { x = 0, y = 0 } = control?.getBoundingClientRect() ?? {};
  return `${meaningOf(control)} ${Math.round(x)} ${Math.round(y)}`;
}

/** The controls that a finger could reach from here. A quick tap on one of them is a new press, as in a table's next row. */
function controlsAround(x: number, y: number): Set<string> {
  const offsets = [-1, -0.5, 0, 0.5, 1].map((share) => share * DOUBLE_TAP_REACH);
  const controls = new Set(
    offsets.flatMap((dx) => offsets.map((dy) => controlAt(document.elementFromPoint(x + dx, y + dy)))),
  );
  return new Set([...controls].map(appearanceOf));
}

/** A control with `data-once`, such as one that adds or removes something, does not act twice even if it stays. */
export function guardDoublePresses(): void {
  let first = { time: -Infinity, x: 0, y: 0, meaning: undefined as string | undefined, around: new Set<string>() };
  let [isByMouse, isDropped] = [true, false];

  function mustDrop(control: Element | null): boolean {
    if (control === null) return false;
    return meaningOf(control) === first.meaning
      ? control.hasAttribute('data-once')
      : !first.around.has(appearanceOf(control));
  }
  function press({ target, timeStamp, clientX: x, clientY: y }: MouseEvent, isRepeat: boolean): void {
    isDropped = isRepeat && mustDrop(controlAt(target));
    // After a dropped press, the next one is meant for the new control.
    first = {
      time: timeStamp,
      x,
      y,
      meaning: meaningOf(controlAt(target)),
      around: isByMouse ? new Set() : controlsAround(x, y),
    };
  }
  const options = { capture: true };
  addEventListener(
    'pointerdown',
    (event) => {
      isByMouse = event.pointerType === 'mouse';
      // Browsers count a mouse's clicks by the user's own setting, but Safari does not count taps.
      const isNear = Math.hypot(event.clientX - first.x, event.clientY - first.y) <= DOUBLE_TAP_REACH;
      if (!isByMouse) press(event, isNear && event.timeStamp - first.time <= DOUBLE_TAP_MS);
    },
    options,
  );
  addEventListener('mousedown', (event) => isByMouse && press(event, event.detail > 1), options);
  for (const type of PRESS_EVENTS) {
    addEventListener(
      type,
      (event) => {
        // A click that the keyboard makes has no count.
        if (!isDropped || (type === 'click' && event.detail === 0)) return;
        event.stopPropagation();
        if (event instanceof MouseEvent) event.preventDefault();
      },
      options,
    );
  }
  // A held Enter key repeats in the same way.
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLButtonElement)) return;
      if (!event.repeat) first = { ...first, meaning: meaningOf(event.target) };
      else if (mustDrop(event.target)) event.preventDefault();
    },
    options,
  );
}
