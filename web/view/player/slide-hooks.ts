import { t } from '@lingui/core/macro';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Step } from '../../explain/step';
import { type Doc, EMPTY_DOC } from '../../model/document';
import { type Edge, hasEdge, sameEdge, toggled } from '../../model/network';
import type { Reply, ResolvedQuestion, ResolvedSlide } from '../../slides/resolved';
import type { ViewOverrides } from '../../state/view-overrides';
import { Workspace } from '../../state/workspace';
import { usePage, useWorkspace } from '../context';
import { useJob, useViewOverrides } from '../controls/hooks';

/** A workspace of its own, for as long as `key` stays the same. */
export function useSlideWorkspace(doc: Doc | undefined, key: unknown = doc): Workspace {
  const page = usePage();
  const workspace = useMemo(() => new Workspace(doc ?? EMPTY_DOC, page), [key]);
  useLayoutEffect(() => () => workspace.close(), [workspace]);
  return workspace;
}

/** Puts a step into the picture. */
export function useStep(step: Step, more: Pick<ViewOverrides, 'pick' | 'hint'>): void {
  useViewOverrides({
    ...step,
    legend: { marked: t`looks like the victim`, ...step.legend },
    locked: true,
    hint: '',
    pick: 'inspect',
    ...more,
  });
}

/**
 * The slide as picks have steered it, and what a pick does at the step `place`, if it steers there.
 * `onTurn` is told the place of the first new step.
 */
export function useSteering<Slide extends ResolvedSlide | undefined>(
  resolved: Slide,
  place: number,
  onTurn: (place: number) => void,
): [Slide, ((node: number) => void) | undefined] {
  const [steered, setSteered] = useState<{ resolved: Slide; slide: Slide } | null>(null);
  const [picked, setPicked] = useState<{ step: Step; node: number } | null>(null);
  const slide = steered && steered.resolved === resolved ? steered.slide : resolved;
  const step = slide?.steps[place];
  const steer = step?.steer;
  const later = useJob(steer && picked?.step === step ? (ask) => steer(ask, picked.node) : null, [picked]).value;
  useLayoutEffect(() => {
    setPicked(null);
    if (!slide || !later) return;
    setSteered({ resolved, slide: { ...slide, steps: [...slide.steps.slice(0, place + 1), ...later] } });
    onTurn(place + 1);
  }, [later, step]);
  return [slide, steer && ((node) => setPicked({ step, node }))];
}

/** The people in a reply. Attackers who were there from the start are part of it, until the student changes them. */
export function pickedIn({ doc, question }: ResolvedSlide, reply: Reply): readonly number[] {
  if (reply.nodes || question?.input.kind !== 'attackers') return reply.nodes ?? [];
  return question.step.preview?.attackers ?? doc.attackers;
}

/** What a click on a person does to a reply; undefined where the picture is not how the question is answered. */
export function usePicking(
  slide: ResolvedSlide,
  question: ResolvedQuestion | undefined,
  reply: Reply,
  onReply: (reply: Reply) => void,
): ((node: number) => void) | undefined {
  const { graphView, notices } = useWorkspace();
  if (!question) return undefined;
  const { input, step } = question;
  function toggleLinkTo(node: number): void {
    const [source] = graphView.selection.peek();
    graphView.select(source === undefined ? [node] : []);
    if (source === undefined) notices.announce(t`The link starts here. Now pick the person at its other end.`);
    if (source === undefined || source === node) return;
    const [link, links]: [Edge, readonly Edge[]] = [[source, node], reply.links ?? []];
    const others = links.filter((other) => !sameEdge(other, link));
    const isLink = hasEdge(slide.doc.network, link);
    if (isLink && input.kind === 'links') {
      notices.inform(t`These two people are already linked. Pick two people who are not linked.`);
      return;
    }
    const isUndone = others.length < links.length;
    if (!isUndone && input.kind === 'changes' && links.length >= input.most) {
      notices.inform(t`You have no changes left. To undo a change, pick its two people again.`);
      return;
    }
    onReply({ links: isUndone ? others : [...links, link] });
    notices.announce(isUndone !== isLink ? t`You removed the link.` : t`You added the link.`);
  }
  function toggle(node: number): void {
    const given = step.preview?.attackers ?? slide.doc.attackers;
    // A slip of the finger must not cost the one try.
    if (input.kind === 'person' && step.victim !== undefined && [step.victim, ...given].includes(node)) {
      notices.inform(t`You cannot pick the victim or an attacker here. Pick somebody else.`);
      return;
    }
    const nodes = toggled(pickedIn(slide, reply), node);
    // Where only so many people are allowed, a new one takes the place of the oldest.
    if (input.kind === 'person') onReply({ nodes: [node] });
    else if (input.kind === 'number') onReply({ ...reply, nodes: nodes.slice(-(input.explore ?? 1)) });
    else onReply({ nodes: input.kind === 'attackers' && input.most ? nodes.slice(-input.most) : nodes });
    notices.announce(input.kind === 'person' || nodes.includes(node) ? t`Chosen.` : t`No longer chosen.`);
  }
  if (input.kind === 'links' || input.kind === 'changes') return toggleLinkTo;
  const picks =
    input.kind === 'number' ? input.explore && !step.hidesCrowds : input.kind !== 'choice' && input.kind !== 'text';
  return picks ? toggle : undefined;
}
