import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { SearchLevel } from '../../engine/attack-types';
import type { Story } from '../../explain/attack-plan';
import { accountName, type Chapter, chaptersOf, PHASE_LEGENDS, withMatch } from '../../explain/attack-story';
import { people } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { useWorkspace } from '../context';
import { useFocusOnArrival, useViewOverrides } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { Pattern } from './Pattern';

function Victims({ story: { victims, attack }, chapter }: { story: Story; chapter: Chapter }): JSX.Element {
  const revealed = chapter.phase === 'Reveal';
  function outcome(index: number): JSX.Element {
    const count = attack.suspects[index]?.length ?? 0;
    if (!attack.finished) return <>not found</>;
    return count === 1 ? <b class="danger">identified</b> : <>one of {people(count)}</>;
  }
  return (
    <table aria-label="Victims">
      <thead>
        <tr>
          <th scope="col">Victim</th>
          <th scope="col">Linked to</th>
          {revealed && <th scope="col">Outcome</th>}
        </tr>
      </thead>
      <tbody>
        {victims.map((victim, index) => (
          <tr key={victim}>
            <td class="who">
              <Sentence words={who(chapter.scene.network, revealed ? (attack.publishedAs[victim] ?? 0) : victim)} />
            </td>
            <td>{attack.signatures[index]?.map(accountName).join(', ')}</td>
            {revealed && <td>{outcome(index)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Matches({
  level,
  shown,
  onShow,
}: {
  level: SearchLevel;
  shown: number;
  onShow: (match: number) => void;
}): JSX.Element | null {
  const count = level.kept.length;
  if (count < 2) return null;
  return (
    <div class="row tight matches">
      <IconButton icon="back" label="Previous match" onClick={() => onShow((shown + count - 1) % count)} />
      <span class="small" aria-live="polite">
        Match {shown + 1} of {count < level.tuples ? `the first ${formatNumber(count)}` : count}
      </span>
      <IconButton icon="next" label="Next match" onClick={() => onShow((shown + 1) % count)} />
    </div>
  );
}

function Phases({
  chapters,
  current,
  onGo,
}: {
  chapters: readonly Chapter[];
  current: Chapter;
  onGo: (index: number) => void;
}): JSX.Element {
  return (
    <ol class="phases" aria-label="Phases">
      {Object.keys(PHASE_LEGENDS).map((phase) => (
        <li key={phase}>
          <button
            type="button"
            aria-label={`Go to ${phase}`}
            aria-current={phase === current.phase ? 'step' : undefined}
            onClick={() => onGo(chapters.findIndex((other) => other.phase === phase))}
          >
            {phase}
          </button>
        </li>
      ))}
    </ol>
  );
}

export function AttackStory({ story }: { story: Story }): JSX.Element | null {
  const { editor, planting } = useWorkspace();
  const chapters = useMemo(() => chaptersOf(editor.doc.value, story), [story, editor.doc.value.positions]);
  const index = planting.place.value;
  const [chapter, following] = [chapters[index], chapters[index + 1]];
  const level = story.attack.levels[chapter?.account ?? -1];
  const [match, setMatch] = useState(0);
  useLayoutEffect(() => setMatch(0), [index]);
  function go(to: number): void {
    if (to < 0) planting.backToPlan();
    else planting.place.value = Math.min(to, chapters.length - 1);
  }
  function showMatchOf(node: number): void {
    const places = level?.kept.flatMap((tuple, place) => (tuple.at(-1) === node ? place : [])) ?? [];
    setMatch(places.find((place) => place > match) ?? places[0] ?? match);
  }
  useViewOverrides({
    scene: useMemo(
      () => (chapter && level ? withMatch(chapter.scene, story, level.kept[match] ?? []) : chapter?.scene),
      [chapter, match],
    ),
    legend: PHASE_LEGENDS[chapter?.phase ?? 'Plant'],
    hint:
      level && level.candidates.length > 1
        ? 'Pick a candidate to see a match that ends there.'
        : 'Your own network is not changed.',
    pick: showMatchOf,
    exhibit: planting.exhibit.value,
  });
  const nextButton = useFocusOnArrival<HTMLButtonElement>();
  if (!chapter) return null;
  const onward = following?.phase === chapter.phase ? 'Next account' : following?.phase;
  return (
    <>
      <Phases chapters={chapters} current={chapter} onGo={go} />
      <Results offer>
        <div class="chapter">
          <div class="verdict" role="status">
            <p class="headline">
              <Sentence words={chapter.headline} />
            </p>
            <p class="muted">
              <Sentence words={chapter.text} />
            </p>
            {level && <Matches level={level} shown={match} onShow={setMatch} />}
          </div>
          {(level || chapter.phase === 'Publish') && (
            <Pattern story={story} placing={chapter.account ?? story.accounts} />
          )}
        </div>
        {(chapter.phase === 'Plant' || chapter.phase === 'Reveal') && <Victims story={story} chapter={chapter} />}
      </Results>
      <div class="row spread dock">
        <button type="button" onClick={() => go(index - 1)}>
          Back
        </button>
        <button ref={nextButton} type="button" class="primary" onClick={() => go(following ? index + 1 : -1)}>
          {onward ?? 'Plan another'}
        </button>
      </div>
    </>
  );
}
