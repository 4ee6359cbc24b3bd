import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Activity, crowdOf, type Reply } from '../../lessons/activity';
import { type Scene, withRole } from '../../model/scene';
import type { Staging } from '../../state/stage';
import type { Workspace } from '../../state/workspace';
import { useWorkspace } from '../context';
import { useStaging } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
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

function withVictim(
  { editor: { attackers, graph }, crowds: { measured } }: Workspace,
  scene: Scene,
  victim: number,
): Scene {
  if (attackers.value.includes(victim)) return scene;
  const measurement = measured.value?.graph === graph.value && measured.value.measurement;
  const marked = measurement ? crowdOf(measurement, victim).nodes.filter((node) => node !== victim) : [];
  return { ...scene, looks: withRole(scene.looks, [victim], 'victim'), marked };
}

function stagingFor(workspace: Workspace, { activity, reply: { value }, solved, onReply }: Props): Staging {
  const { input } = activity;
  const own = solved ? activity.solvedScene : activity.scene;
  const scene = own ?? workspace.stage.classScene.value;
  const base = { scene, ...(own && { framing: activity }) };
  if (input.kind === 'links')
    return {
      modes: ['draw', 'erase'],
      legend: [['new-link', 'your link']],
      scene: { ...scene, firstNewEdge: activity.doc.network.edges.length },
    };
  if (input.kind === 'person') {
    function pick(node: number): void {
      onReply({ value: node });
      workspace.notices.announce('Chosen. Press Check.');
    }
    return {
      ...base,
      scene: { ...scene, marked: value === undefined ? [] : [value] },
      modes: ['pick'],
      pick,
      hint: 'Click a person, then press Check.',
      legend: [
        ['attacker', 'attacker'],
        ['marked', 'your choice'],
      ],
    };
  }
  if (input.kind !== 'attackers') return { ...base, modes: [], hint: '' };
  if (input.victim === undefined) return { modes: ['pick'] };
  return {
    modes: ['pick'],
    scene: withVictim(workspace, scene, input.victim),
    legend: [
      ['attacker', 'attacker'],
      ['victim', 'victim'],
      ['marked', 'in the victim’s crowd'],
    ],
  };
}

function Fields(props: Props): JSX.Element | null {
  const workspace = useWorkspace();
  const { activity, reply, solved, onReply } = props;
  const { input } = activity;
  useStaging(useMemo(() => stagingFor(workspace, props), [activity, reply, solved, workspace.stage.classScene.value]));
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
        <label key={option}>
          <input
            type="radio"
            name="option"
            checked={reply.value === index}
            onChange={() => onReply({ value: index })}
          />
          {option}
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
  const {
    editor,
    crowds: { measured },
  } = useWorkspace();
  const { attackers, graph } = editor;
  const shown = measured.value?.graph === graph.value && measured.value;
  return (
    <div class="stack tight live">
      {shown && <Verdict measured={shown} />}
      <PeopleList kind="attacker" nodes={attackers.value} onChange={(nodes) => editor.setAttackers(nodes)} />
      {graph.value.knowledge === 'adjacency' && <DistanceNote />}
      {shown && <ClassTable measured={shown} />}
    </div>
  );
}
