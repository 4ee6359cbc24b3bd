import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Scene } from '../../drawing/scene';
import type { Beat } from '../../explain/step';
import { type Doc, EMPTY_DOC } from '../../model/document';
import { type Edge, hasEdge, sameEdge, toggled } from '../../model/network';
import { crowdOf } from '../../slides/questions/kind';
import type { PosedQuestion, PosedSlide, Reply } from '../../slides/resolved';
import { adorned } from '../../slides/still';
import type { Staging } from '../../state/view-overrides';
import { Workspace } from '../../state/workspace';
import { usePage, useWorkspace } from '../context';
import { useJob, useStaging } from '../controls/hooks';

/** A workspace of its own, for as long as `key` stays the same. */
export function useSlideWorkspace(doc: Doc | undefined, key: unknown = doc): Workspace {
  const page = usePage();
  const workspace = useMemo(() => new Workspace(doc ?? EMPTY_DOC, page), [key]);
  useLayoutEffect(() => () => workspace.close(), [workspace]);
  return workspace;
}

/** Puts a beat into the picture. */
export function useBeat(beat: Beat, more: Pick<Staging, 'pick' | 'hint'>): void {
  const { stage } = useWorkspace();
  const { preview, scene, legend, hidesCrowds, hidesNames, spotlight, victim, marked } = beat;
  function adorn(crowds: Scene): Scene {
    const measurement = stage.shownCrowds.value?.measurement;
    const lookalikes =
      measurement && victim !== undefined ? crowdOf(measurement, victim).nodes.filter((node) => node !== victim) : [];
    return adorned(crowds, { ...beat, marked: marked ?? lookalikes });
  }
  useStaging({
    preview,
    scene: useMemo(() => scene && adorned(scene, beat), [scene, marked?.join(), victim]),
    framing: scene?.positions ?? undefined,
    adorn,
    legend: { marked: 'looks like the victim', ...legend },
    hidesCrowds,
    hidesNames,
    spotlight,
    locked: true,
    hint: '',
    pick: 'inspect',
    ...more,
  });
}

/**
 * The slide as picks have steered it, and what a pick does at the beat `place`, if it steers there.
 * `onTurn` is told the place of the first new beat.
 */
export function useSteering<Slide extends PosedSlide | undefined>(
  posed: Slide,
  place: number,
  onTurn: (place: number) => void,
): [Slide, ((node: number) => void) | undefined] {
  const [steered, setSteered] = useState<{ posed: Slide; slide: Slide } | null>(null);
  const [picked, setPicked] = useState<{ beat: Beat; node: number } | null>(null);
  const slide = steered && steered.posed === posed ? steered.slide : posed;
  const beat = slide?.beats[place];
  const steer = beat?.steer;
  const later = useJob(steer && picked?.beat === beat ? (ask) => steer(ask, picked.node) : null, [picked]).value;
  useLayoutEffect(() => {
    setPicked(null);
    if (!slide || !later) return;
    setSteered({ posed, slide: { ...slide, beats: [...slide.beats.slice(0, place + 1), ...later] } });
    onTurn(place + 1);
  }, [later, beat]);
  return [slide, steer && ((node) => setPicked({ beat, node }))];
}

/** What a click on a person does to a reply; undefined where the picture is not how the question is answered. */
export function usePicking(
  slide: PosedSlide,
  question: PosedQuestion | undefined,
  reply: Reply,
  onReply: (reply: Reply) => void,
): ((node: number) => void) | undefined {
  const { stage, notices } = useWorkspace();
  if (!question) return undefined;
  const { input, beat } = question;
  function toggleLinkTo(node: number): void {
    const [source] = stage.selection.peek();
    stage.select(source === undefined ? [node] : []);
    if (source === undefined || source === node) return;
    const [link, links]: [Edge, readonly Edge[]] = [[source, node], reply.links ?? []];
    const others = links.filter((other) => !sameEdge(other, link));
    if (hasEdge(slide.doc.network, link)) notices.inform(`There is a link between ${stage.spoken(link)} already.`);
    else onReply({ links: others.length < links.length ? others : [...links, link] });
  }
  function toggle(node: number): void {
    // A slip of the finger must not cost the one try.
    if (input.kind === 'person' && beat.victim !== undefined && [beat.victim, ...slide.doc.attackers].includes(node)) {
      notices.inform('Pick somebody who is neither the victim nor an attacker yet.');
      return;
    }
    const nodes =
      input.kind === 'person'
        ? [node]
        : toggled(
            reply.nodes ?? (input.kind === 'attackers' ? (beat.preview?.attackers ?? slide.doc.attackers) : []),
            node,
          );
    // Where only so many attackers are allowed, a new one takes the place of the oldest.
    onReply(input.kind === 'number' ? { ...reply, nodes: nodes.slice(-(input.explore ?? 1)) } : { nodes });
    notices.announce(nodes.includes(node) ? 'Chosen.' : 'No longer chosen.');
  }
  if (input.kind === 'links') return toggleLinkTo;
  const picks =
    input.kind === 'number' ? input.explore && !beat.hidesCrowds : input.kind !== 'choice' && input.kind !== 'text';
  return picks ? toggle : undefined;
}
