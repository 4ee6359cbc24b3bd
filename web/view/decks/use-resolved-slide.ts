import { useMemo } from 'preact/hooks';
import { resolve, withWords } from '../../slides/resolve';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Slide } from '../../slides/slide';
import type { Task } from '../../state/task';
import { useJob } from '../controls/hooks';
import { useDecks } from './use-decks';

export interface Resolution {
  /** With the question's usual wording. Undefined while the engine works. */
  readonly resolved: ResolvedSlide | undefined;
  /** With the teacher's words. It stays while the engine works on a change, so that the preview does not blink. */
  readonly shown: ResolvedSlide | undefined;
  readonly task: Task;
}

/** Works out the chosen slide. Words do not change a key, so typing them does not start the engine. */
export function useResolvedSlide(slide: Slide | undefined): Resolution {
  const place = useDecks().place.value;
  const { doc, second, exhibit, question, crowds, names, explains } = slide ?? {};
  const asked = question && { ...question, wording: undefined };
  const { value, latest, task } = useJob(
    slide ? async (ask) => ({ place, resolved: await resolve(ask, { ...slide, question: asked }) }) : null,
    [place, doc, second, exhibit, crowds, names, explains, JSON.stringify(asked)],
  );
  const shown = useMemo(
    () => (slide && latest?.place === place ? withWords(slide, latest.resolved) : undefined),
    [slide, latest, place],
  );
  return { resolved: value?.resolved, shown, task };
}
