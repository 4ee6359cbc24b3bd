import type { JSX } from 'preact';
import { type Activity, crowdOf, type Reply } from '../../lessons/activity';
import { type Scene, withRole } from '../../model/scene';
import { plain } from '../../model/sentence';
import type { Staging } from '../../state/staging';
import type { Workspace } from '../../state/workspace';
import { useWorkspace } from '../context';
import { useStaging } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
import { Sentence } from '../controls/Sentence';
import { ClassTable } from '../explore/ClassTable';
import { DistanceNote } from '../explore/DistanceNote';
import { Verdict } from '../explore/Verdict';
import { ReductionLab } from './ReductionLab';

interface Props {
  readonly activity: Activity;
  readonly reply: Reply;
  readonly solved: boolean;
  readonly onReply: (reply: Reply) => void;
}

function withVictim({ stage }: Workspace, scene: Scene, victim: number): Scene {
  if (scene.looks[victim]?.role === 'attacker') return scene;
  const measurement = stage.shownCrowds.value?.measurement;
  const marked = measurement ? crowdOf(measurement, victim).nodes.filter((node) => node !== victim) : [];
  return { ...scene, looks: withRole(scene.looks, [victim], 'victim'), marked };
}

function stagingFor(workspace: Workspace, { activity, reply: { value }, solved, onReply }: Props): Staging {
  const { input } = activity;
  const scene = solved ? activity.solvedScene : activity.scene;
  const base = { scene, framing: scene && activity, locked: true, hint: '' };
  if (input.kind === 'links') {
    return {
      ...base,
      hint: 'Pick two people to link them, and the same two to take the link away.',
      legend: { 'new-link': 'your link' },
      pick: (node) => workspace.tools.toggleFalseLinkTo(node),
    };
  }
  if (input.kind === 'person' && !solved) {
    function pick(node: number): void {
      onReply({ value: node });
      workspace.notices.announce('Chosen. Press Check.');
    }
    return {
      ...base,
      scene: scene && { ...scene, marked: value === undefined ? [] : [value] },
      pick,
      legend: { marked: 'your choice' },
    };
  }
  if (input.kind !== 'attackers') return { ...base, pick: 'inspect' };
  const { victim } = input;
  if (victim === undefined) return base;
  return {
    ...base,
    adorn: (crowds) => withVictim(workspace, crowds, victim),
    legend: { marked: 'in the victim’s crowd' },
  };
}

function Fields(props: Props): JSX.Element | null {
  const workspace = useWorkspace();
  const { activity, reply, onReply } = props;
  const { input } = activity;
  useStaging(stagingFor(workspace, props));
  if (input.kind === 'number') {
    return (
      <label class="inline">
        {input.label}
        <input
          type="number"
          onInput={({ currentTarget }) =>
            onReply({ value: currentTarget.value === '' ? undefined : Number(currentTarget.value) })
          }
        />
      </label>
    );
  }
  if (input.kind !== 'choice') return null;
  return (
    <fieldset class="options" aria-label="Answers">
      {input.options.map((option, index) => (
        <label key={plain(option)}>
          <input
            type="radio"
            name="option"
            checked={reply.value === index}
            onChange={() => onReply({ value: index })}
          />
          <span>
            <Sentence words={option} inert />
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** The canvas and the fields with which the student answers. */
export function ActivityInput(props: Props): JSX.Element {
  const { input } = props.activity;
  if (input.kind !== 'cover') return <Fields {...props} />;
  return <ReductionLab draft={props.reply.cover ?? input.start} onChange={(cover) => props.onReply({ cover })} />;
}

export function LiveCrowds(): JSX.Element {
  const { editor, stage } = useWorkspace();
  const { attackers, graph } = editor;
  const shown = stage.shownCrowds.value;
  return (
    <div class="stack tight live">
      {shown && <Verdict measured={shown} />}
      <PeopleList kind="attacker" nodes={attackers.value} onChange={(nodes) => editor.setAttackers(nodes)} />
      {graph.value.knowledge === 'adjacency' && <DistanceNote />}
      <ClassTable />
    </div>
  );
}
