import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { newDoc } from '../../../web/model/document';
import { summaryOf } from '../../../web/model/saved';
import { showDoc, startAfresh } from '../../../web/state/importing';
import { leaveRealNames } from '../../../web/state/real-names';
import { removeEverything } from '../../../web/state/remove-everything';
import { browserProfile, settled } from '../in-process';

const titles = ({ autosave }) => autosave.networks.entries.value.map(({ text }) => summaryOf(text).title);

async function open(page, title) {
  showDoc(page, { ...STUDY_GROUP, title });
  page.autosave.flush();
  await settled();
}

async function edit(page, attackers) {
  page.own.editor.setAttackers(attackers);
  page.autosave.flush();
  await settled();
}

test('version 1 work moves to the database unchanged, and stays where it is if that fails', async () => {
  const profile = browserProfile();
  const value = `1790000000000\n${readFileSync('tests/fixtures/released/version-1.antidim.json', 'utf8')}`;
  profile.localStorage.setItem('antidim.work.1-2', value);
  profile.database.room = 0;
  expect([titles(await profile.open()), profile.localStorage.length]).toEqual([['Lunch table'], 1]);
  profile.database.room = Infinity;
  expect(titles(await profile.open())).toEqual(['Lunch table']);
  expect([[...profile.database], profile.localStorage.length]).toEqual([[['antidim.work.1-2', value]], 0]);
});

test('an edit and a removal both outlast a tab that is closed before the database has them', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  await open(page, 'Old');
  const [{ id }] = page.autosave.networks.entries.value;
  await open(page, 'New');
  profile.database.stalled = true;
  await edit(page, [5]);
  page.autosave.networks.remove(id);
  profile.database.stalled = false;
  const next = await profile.open(page);
  expect([titles(next), next.own.editor.attackers.value, profile.database.size]).toEqual([['New'], [5], 1]);
});

test('when storage is full, removing an old network saves the new one', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  await open(page, 'Old');
  const [old] = page.autosave.networks.entries.value;
  profile.database.room = 1.5 * old.text.length;
  profile.localStorage.room = 0;
  await open(page, 'New');
  const state = () => [page.autosave.status.value, page.store.isAtRisk];
  expect([...state(), page.notices.latest.value.text]).toEqual(['unsaved', true, expect.stringContaining('full')]);
  page.autosave.networks.remove(old.id);
  await settled();
  expect([...state(), titles(await profile.open(page))]).toEqual(['saved', false, ['New']]);
});

test('an older value in the journal does not come back over one that was too large for it', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  profile.database.room = 0;
  await edit(page, [1]);
  [profile.database.room, profile.localStorage.room] = [Infinity, 0];
  await edit(page, [2]);
  expect((await profile.open(page)).own.editor.attackers.value).toEqual([2]);
});

test('a removed network is stored again by no tab, until the user asks', async () => {
  const profile = browserProfile();
  const first = await profile.open();
  await open(first, 'Survey');
  const second = await profile.open();
  first.autosave.forget();
  for (const tab of [first, second]) await edit(tab, [3]);
  expect([profile.database.size, profile.localStorage.length, second.autosave.status.value]).toEqual([0, 0, 'removed']);
  first.autosave.saveAgain();
  await settled();
  expect([titles(second), first.autosave.status.value]).toEqual([['Survey'], 'saved']);
});

test('tabs that show one network follow each other, and a reload returns each tab to its own', async () => {
  const profile = browserProfile();
  const [first, second] = [await profile.open(), await profile.open()];
  await edit(first, [1]);
  expect(second.own.editor.attackers.value).toEqual([1]);
  await edit(second, [2]);
  expect([first.own.editor.attackers.value, titles(first)]).toEqual([[2], ['Study group']]);
  await open(second, 'Other');
  const shown = async (tab) => (await profile.open(tab)).own.editor.doc.value.title;
  expect([await shown(first), await shown(second)]).toEqual(['Study group', 'Other']);
});

test('a tab that returns to a network by Undo takes in what another tab has done to it', async () => {
  const profile = browserProfile();
  const first = await profile.open();
  await open(first, 'Shared');
  const second = await profile.open();
  await open(first, 'Other');
  await edit(second, [7]);
  first.own.editor.undo();
  first.autosave.flush();
  expect([first.own.editor.attackers.value, titles(first).sort()]).toEqual([[7], ['Other', 'Shared']]);
});

test('when two tabs change a network at the same moment, both versions are saved', async () => {
  const profile = browserProfile();
  const first = await profile.open();
  await open(first, 'Shared');
  const second = await profile.open();
  for (const [tab, title] of [
    [first, 'A'],
    [second, 'B'],
  ])
    tab.own.editor.edit((doc) => ({ ...doc, title }));
  await settled();
  expect(titles(first).sort()).toEqual(['A', 'B']);
});

test('a network that is opened again, an unchanged example and an empty page add no record', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  await open(page, 'Link');
  await edit(page, [3]);
  await open(page, 'Link');
  showDoc(page, page.autosave.asDraft({ ...STUDY_GROUP, title: 'Example' }));
  await settled();
  const reloaded = await profile.open(page);
  expect(reloaded.own.editor.doc.value.title).toBe('Example');
  startAfresh(reloaded);
  await settled();
  const { own } = await profile.open(reloaded);
  expect([titles(reloaded), own.editor.network.value.names, own.graphView.mode.value]).toEqual([['Link'], [], 'draw']);
});

test('another reading of the same input takes over the record of the first', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  await open(page, 'First reading');
  showDoc(page, { ...STUDY_GROUP, title: 'Second reading' }, page.own.editor.work.value);
  await settled();
  expect(titles(page)).toEqual(['Second reading']);
  page.autosave.forget();
  page.own.editor.undo();
  await settled();
  expect(titles(await profile.open(page))).toEqual([]);
});

test('removing everything empties the store, and Undo brings all of it back', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  await open(page, 'Mine');
  page.progress.finish('crowds', 'mu');
  await settled();
  const before = new Map(profile.database);
  removeEverything(page);
  await settled();
  expect([profile.database.size, page.own.editor.doc.value.title]).toEqual([0, 'Study group']);
  page.notices.latest.value.actions[0].run();
  await settled();
  expect([new Map(profile.database), page.own.editor.doc.value.title]).toEqual([before, 'Mine']);
});

test('a network is listed from the start of its text alone', () => {
  const text = readFileSync('tests/fixtures/released/version-1.antidim.json', 'utf8');
  const cut = text.slice(0, text.indexOf('"links"') + 12);
  expect([text, cut, text.slice(0, 30)].map(summaryOf)).toEqual([
    ...Array(2).fill({ title: 'Lunch table', people: 4 }),
    undefined,
  ]);
});

test('once names are made up, Undo passes over the real ones, and their stored copy can be removed', async () => {
  const page = await browserProfile().open();
  const show = async (title, names) => {
    showDoc(page, newDoc(title, { names, edges: [[0, 1]] }, null));
    page.autosave.flush();
    await settled();
  };
  await show('Other', ['Ann', 'X', 'Y']);
  await show('Real', ['Ann', 'Bob', 'Cat', 'bob']);
  await show('Made up', ['Alder', 'Birch', 'Cedar']);
  leaveRealNames(page, ['Ann', 'Bob', 'Cat']);
  page.notices.latest.value.actions[0].run();
  await settled();
  expect(titles(page).sort()).toEqual(['Made up', 'Other']);
  page.own.editor.undo();
  expect(page.own.editor.doc.value.title).toBe('Other');
});
