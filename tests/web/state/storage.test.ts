import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { newDoc } from '../../../web/model/document';
import { newSlide } from '../../../web/slides/slide';
import { Decks } from '../../../web/state/decks';
import { showDoc } from '../../../web/state/importing';
import { leaveRealNames } from '../../../web/state/real-names';
import { readEntry } from '../../../web/storage/shelf';
import { browserProfile, settled } from '../in-process';

const titles = ({ shelf }) => shelf.entries().map((entry) => readEntry(entry).doc.title);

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
  const [{ id }] = page.shelf.entries();
  await open(page, 'New');
  profile.database.stalled = true;
  await edit(page, [5]);
  page.shelf.forget(id);
  profile.database.stalled = false;
  const next = await profile.open(page);
  expect([titles(next), next.own.editor.attackers.value, profile.database.size]).toEqual([['New'], [5], 1]);
});

test('when storage is full, removing an old network saves the new one', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  await open(page, 'Old');
  const [old] = page.shelf.entries();
  profile.database.room = 1.5 * old.text.length;
  profile.localStorage.room = 0;
  await open(page, 'New');
  const state = () => [page.autosave.standing.value, page.stores.vault.isAtRisk];
  expect([...state(), page.notices.latest.value.text]).toEqual(['unsaved', true, expect.stringContaining('full')]);
  page.shelf.forget(old.id);
  await settled();
  expect([...state(), titles(await profile.open(page))]).toEqual(['kept', false, ['New']]);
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
  expect([profile.database.size, profile.localStorage.length, second.autosave.standing.value]).toEqual([
    0,
    0,
    'removed',
  ]);
  first.autosave.keepAgain();
  await settled();
  expect([titles(second), first.autosave.standing.value]).toEqual([['Survey'], 'kept']);
});

test('a network that is not to be kept takes along the copy that a second tab has made', async () => {
  const profile = browserProfile();
  const first = await profile.open();
  await open(first, 'Other');
  await open(first, 'Survey');
  const second = await profile.open();
  await edit(second, [3]);
  expect(titles(first)).toHaveLength(3);
  first.autosave.forget();
  await edit(second, [4]);
  expect([titles(await profile.open()), second.autosave.standing.value]).toEqual([['Other'], 'removed']);
});

test('a deck follows the edits of another tab, and closes when that removes it', async () => {
  const profile = browserProfile();
  const decksOf = ({ stores, notices }) => new Decks(stores, notices);
  const first = decksOf(await profile.open());
  first.add(newSlide(STUDY_GROUP));
  const second = decksOf(await profile.open());
  second.open(second.shelf.entries()[0]);
  second.edit({ title: 'Week 3' });
  expect(first.deck.value.title).toBe('Week 3');
  second.remove(second.id.value);
  expect([first.deck.value, second.deck.value]).toEqual([undefined, undefined]);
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
