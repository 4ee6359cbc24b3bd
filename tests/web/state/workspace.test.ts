import { expect, test } from 'vitest';
import { retyped } from '../../../web/drawing/retype';
import { EXAMPLES } from '../../../web/examples/gallery';
import { parseEditText, toEditText } from '../../../web/formats/edit/edit-text';
import { addFalseLinks, eraseNodes, removeLink, rename } from '../../../web/model/edits';
import { namesOf } from '../../../web/model/network';
import { readSaved, writeSaved } from '../../../web/model/saved';
import { showDoc } from '../../../web/state/importing';
import { applyLayout } from '../../../web/state/layouts';
import { Workspace } from '../../../web/state/workspace';
import { ask, browserProfile, settled } from '../in-process';

const KITE = await EXAMPLES.kite.build(ask);

test('edits, and a new network, are undone and redone in order; a question is no step', async () => {
  const page = await browserProfile().open();
  const { editor, tools } = page.own;
  const docs = [editor.doc.value];
  for (const change of [() => tools.activate(3), () => tools.erase([0]), () => showDoc(page, KITE)]) {
    change();
    docs.push(editor.doc.value);
  }
  expect(docs.map(({ attackers }) => attackers)).toEqual([[0], [0, 3], [2], []]);
  editor.setQuestion({ k: 5 });
  for (const doc of docs.toReversed().slice(1)) {
    editor.undo();
    expect(editor.doc.value).toBe(doc);
  }
  expect(editor.canUndo.value).toBe(false);
  editor.redo();
  expect(editor.doc.value).toBe(docs[1]);
});

test('two workspaces share nothing', async () => {
  const page = await browserProfile().open();
  const other = new Workspace(KITE, page);
  other.tools.activate(9);
  other.graphView.setMode('erase');
  await settled();
  page.autosave.flush();
  expect([other, page.own].map(({ graphView }) => graphView.crowds.measured.value.attackers)).toEqual([[9], [0]]);
  expect([page.own.editor.canUndo.value, page.own.graphView.mode.value, page.autosave.networks.entries.value]).toEqual([
    false,
    'pick',
    [],
  ]);
});

test('an answer that comes after the next question is dropped', async () => {
  const { own, workers } = await browserProfile().open();
  workers.quick.held = [];
  own.editor.setAttackers([1]);
  own.editor.setAttackers([2]);
  const waiting = workers.quick.held.toReversed();
  workers.quick.held = null;
  for (const release of waiting) release();
  await settled();
  expect(own.graphView.crowds.measured.value.attackers).toEqual([2]);
});

test('crowds, a search and a layout about an earlier network are not shown on the next', async () => {
  const { own, workers } = await browserProfile().open();
  own.search.solve();
  await settled();
  expect(own.search.spectrum.value.atLeast).toHaveLength(3);
  workers.quick.held = [];
  workers.files.held = [];
  const laidOut = applyLayout(own, 'force');
  own.tools.unlink([0, 1]);
  const { positions } = own.editor.doc.value;
  workers.files.held[0]();
  await laidOut;
  expect(own.search.spectrum.value).toBeNull();
  expect(own.graphView.scene.value.looks.filter(({ colour }) => colour)).toEqual([]);
  expect(own.editor.doc.value.positions).toBe(positions);
});

test('a preview leaves the document, and its crowds’ colours, as they were', async () => {
  const { editor, graphView } = (await browserProfile().open()).own;
  const [doc, looks] = [editor.doc.value, graphView.scene.value.looks];
  const overrides = { preview: { attackers: [7, 4] } };
  graphView.override(doc, overrides);
  await settled();
  expect(graphView.shownCrowds.value.attackers).toEqual([7, 4]);
  graphView.release(overrides);
  await settled();
  expect([editor.doc.value, graphView.scene.value.looks]).toEqual([doc, looks]);
});

test('victims stay the same people when others are erased, and go with their network', async () => {
  const page = await browserProfile().open();
  const { planting, tools } = page.own;
  planting.change({ victims: [3, 8], accounts: 1 });
  await planting.plant();
  expect(planting.story.value.accounts).toBe(2);
  tools.erase([0, 8]);
  expect([planting.plan.value.victims, planting.story.value]).toEqual([[2], null]);
  showDoc(page, KITE);
  expect(planting.plan.value.victims).toEqual([]);
});

test('overrides are not applied to another document than the one they were made for', async () => {
  const page = await browserProfile().open();
  const { editor, graphView, tools } = page.own;
  for (const change of [() => tools.addPerson({ x: 9, y: 9 }), () => editor.undo(), () => showDoc(page, KITE)]) {
    const doc = editor.doc.value;
    graphView.override(doc, { preview: addFalseLinks(doc, [[0, 9]]), marked: [11] });
    expect(graphView.scene.value.added).toEqual([[0, 9]]);
    change();
    const { network, marked } = graphView.scene.value;
    expect([network, marked]).toEqual([editor.network.value, undefined]);
  }
});

test('a renamed victim stays a victim, and a new person with an old name does not become one', async () => {
  const { editor, planting, tools } = (await browserProfile().open()).own;
  planting.change({ victims: [3, tools.addPerson({ x: 9, y: 9 })] });
  const { names } = editor.network.value;
  editor.edit((doc) => rename(doc, 3, 'Somebody new'));
  expect(planting.plan.value.victims).toEqual([3, 12]);
  tools.erase([12]);
  tools.addPerson({ x: 9, y: 9 });
  expect([editor.network.value.names[12], planting.plan.value.victims]).toEqual([names[12], [3]]);
  editor.undo();
  editor.undo();
  expect(planting.plan.value.victims).toEqual([3, 12]);
});

test('old crowds are not shown for another network, or after the new measurement is cancelled', async () => {
  const page = await browserProfile().open();
  const { crowds } = page.own.graphView;
  page.workers.quick.held = [];
  page.own.editor.setAttackers([1]);
  expect(crowds.measured.value.attackers).toEqual([0]);
  crowds.task.cancel();
  expect(crowds.measured.value).toBeNull();
  showDoc(page, { ...KITE, attackers: [1] });
  expect(crowds.measured.value).toBeNull();
});

test('the question for a new name closes when the people change', async () => {
  const { graphView, tools } = (await browserProfile().open()).own;
  graphView.renamed.value = 3;
  tools.erase([0]);
  expect(graphView.renamed.value).toBeNull();
});

test('added links stay marked through erasing, retyping and saving', () => {
  const marked = ({ network, added }) => added.map((edge) => namesOf(network, edge).sort().join());
  const doc = eraseNodes(
    addFalseLinks(KITE, [
      [7, 9],
      [0, 8],
    ]),
    [0],
  );
  const typed = retyped(doc, parseEditText(`Zed, Jane\n${toEditText(doc.network)}`), new Map());
  for (const changed of [doc, typed, readSaved(writeSaved({ doc: typed })).doc])
    expect(marked(changed)).toEqual(['Heather,Jane']);
  expect(marked(removeLink(doc, [8, 6]))).toEqual([]);
});
