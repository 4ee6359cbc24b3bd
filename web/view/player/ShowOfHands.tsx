import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { letters } from '../../model/names';
import { wholeNumber } from '../../model/schema';
import type { ResolvedQuestion } from '../../slides/resolved';
import { contentId } from '../../storage/repository';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';

const MOST_HANDS = 9999;

interface ShowOfHands {
  /** By option. */
  readonly counts: readonly number[];
  set(place: number, count: number): void;
}

/** A poll's counts. They stay for as long as the tab is open. The same poll on another slide has its own. */
export function useShowOfHands({ task, input }: ResolvedQuestion): ShowOfHands {
  const { router, tabState } = usePage();
  const options = input.kind === 'choice' ? input.options : [];
  const id = contentId(JSON.stringify([router.presentation.value?.slide, task, options]));
  const saved = tabState.signal<number[]>(`hands.${id}`, v.array(wholeNumber(0, MOST_HANDS)), []);
  return {
    counts: saved.value,
    set(place, count) {
      const within = Math.max(0, Math.min(MOST_HANDS, count));
      saved.value = options.map((_, other) => (other === place ? within : (saved.peek()[other] ?? 0)));
    },
  };
}

/** It is a text field, because a clicker's arrow keys would change a number field. */
/** Enter and Tab go from count to count, so that a row of numbers can be typed. In the last count, Enter selects the number. */
function goToNextCount(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
  const { key, shiftKey, currentTarget } = event;
  const fields = [...currentTarget.ownerDocument.querySelectorAll<HTMLInputElement>('.hands input')];
  const next = fields[fields.indexOf(currentTarget) + (shiftKey ? -1 : 1)];
  if (key !== 'Enter' && !(key === 'Tab' && next)) return;
  event.preventDefault();
  event.stopPropagation();
  if (next) next.focus();
  else currentTarget.select();
}

export function HandsField({ hands, place }: { hands: ShowOfHands; place: number }): JSX.Element {
  const [count, letter] = [hands.counts[place] ?? 0, letters(place)];
  return (
    <span class="hands">
      <input
        type="text"
        inputmode="numeric"
        aria-label={t`Hands for ${letter}`}
        placeholder="0"
        maxLength={String(MOST_HANDS).length}
        value={count || ''}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onKeyDown={goToNextCount}
        onInput={({ currentTarget }) =>
          hands.set(place, Number(currentTarget.value.normalize('NFKC').replace(/\D/g, '')))
        }
      />
      <IconButton icon="plus" label={t`One more hand for ${letter}`} onClick={() => hands.set(place, count + 1)} />
    </span>
  );
}
