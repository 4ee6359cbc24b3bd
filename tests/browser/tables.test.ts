import { expect } from 'vitest';
import { row, workbook } from '../web/formats/workbook';
import { test } from './fixture';

const SURVEY = `Marca temporal,Correo,¿Cómo te llamas?,¿Con quién estudias?,Curso
3/10/2025 9:10:05,a@example.org,Inés,"Omar, Yuki",<b>1A</b>
3/10/2025 9:11:05,b@example.org,Omar,"ines, Tova",1A
3/10/2025 9:12:05,c@example.org,Yuki,Tova,1B
3/10/2025 9:13:05,d@example.org,Tova,Yuki,1B`;

for (const [width, height] of [
  [1280, 720],
  [390, 664],
]) {
  test(`a survey is shown, changed and tidied before it opens, at ${width}×${height}`, async ({ arrive }) => {
    const user = await arrive({ viewport: { width, height } });
    await user.submit(SURVEY);
    await user.sees('5 people and 5 links', 'dialog');
    await user.sees('<b>1A</b>', 'dialog');
    expect(await user.field('Column 3').inputValue()).toBe('person');
    expect(await user.field('Column 4').inputValue()).toBe('list');
    await user.field('Column 4').selectOption('ignore');
    await user.sees('at least one column for the people they are linked to', 'dialog');
    expect(await user.button('Show this network').isDisabled()).toBe(true);
    await user.field('Column 4').selectOption('list');
    await user.page.getByLabel(/^Merge names/).check();
    await user.sees('4 people and 4 links', 'dialog');
    await user.field('Keep only mutual links').check();
    await user.sees('4 people and 2 links', 'dialog');
    await user.field('Replace names with made-up ones').check();
    await user.press('Show this network');
    await user.sees('Read 4 people and 2 links');
    await user.sees('Alder', '.overlay');
    expect(await user.text('body')).not.toMatch(/Inés|Omar/);
  });
}

test('another sheet is chosen in the dialog, and made-up names take the title too', async ({ user }) => {
  const answers = (...rows) => row('Time', 'Name', 'Who?') + rows.map((cells) => row('9:10:05', ...cells)).join('');
  const book = workbook({ March: answers(['Al', 'Bo'], ['Bo', 'Al']), May: answers(['Cy', 'Di, Ed'], ['Di', 'Ed']) });
  await user.openFile('Class 4B.xlsx', Buffer.from(book));
  await user.sees('2 people and 1 link', 'dialog');
  await user.page.getByRole('combobox', { name: 'Sheet' }).selectOption('2');
  await user.sees('Di, Ed', 'dialog');
  await user.field('Ed').selectOption('Leave out');
  await user.sees('2 people and 1 link', 'dialog');
  await user.field('Ed').selectOption('Keep');
  await user.field('Replace names with made-up ones').check();
  await user.press('Show this network');
  await user.sees('Read 3 people and 3 links');
  await user.press('Open');
  await user.sees('Network with made-up names', 'dialog');
  expect(await user.page.content()).not.toContain('Class 4B');
});

test('pairs open at once, and can still be checked', async ({ user }) => {
  await user.paste('Ines,Omar\nOmar,Yuki');
  await user.press('Read it another way…');
  await user.press('Check the table…');
  await user.sees('3 people and 2 links', 'dialog');
});

test('a table of nodes asks for its links, and opens with them', async ({ user }) => {
  const file = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  const nodes = file('nodes.csv', 'Id,Label\n1,Ines\n2,Omar\n3,Yuki');
  await user.openFile(nodes.name, nodes.buffer);
  await user.sees('it holds no links', 'dialog');
  await user.keys('Escape');
  await user.press('Open');
  await user.page.locator('input[type=file]').setInputFiles([file('edges.csv', 'Source,Target\n1,2'), nodes]);
  await user.sees('Read 3 people and 1 link');
  await user.sees('Yuki', '.overlay');
});

test('any two names of a survey can be merged, and pasting does not close the dialog', async ({ user }) => {
  const rows = ['Ines,"Omar, Zoey"', 'Omar,"Ines, Zoe"', 'Omra,Yuki', 'Yuki,Ines', 'Kiki,Omar'];
  await user.submit(['Time,Name,Friends', ...rows.map((cells, at) => `3/10/2025 9:1${at}:05,${cells}`)].join('\n'));
  await user.sees('7 people and 6 links', '.table-check');
  await user.press('Merge with Zoey');
  await user.press('Merge with Omar');
  await user.sees('5 people and 6 links', 'dialog');
  await user.button('Show this network').evaluate((button) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'a,b\nb,c');
    button.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await user.field('Merge or leave out a name').selectOption('Kiki');
  await user.field('Kiki').selectOption('is Yuki');
  await user.sees('4 people and 5 links', 'dialog');
  await user.press('Show this network');
  await user.sees('Read 4 people and 5 links');
});

test('the text encoding can be chosen after reading failed, and holds in the table dialog', async ({ user }) => {
  // UTF-8 by its mark, but the names are Аня, Боря and Вера in Windows-1251.
  const names = '\xc0\xed\xff,\xc1\xee\xf0\xff\n\xc1\xee\xf0\xff,\xc2\xe5\xf0\xe0';
  await user.openFile(
    'class.csv',
    Buffer.from(`\xef\xbb\xbfyear,source,target\n${names.replace(/^/gm, '2020,')}`, 'latin1'),
  );
  await user.sees('damaged', 'dialog');
  await user.field('Text encoding').selectOption('windows-1251');
  await user.sees('Боря', '.read-list');
  await user.press('Check the table…');
  await user.sees('Аня · Боря · Вера', 'dialog');
  await user.field('Text encoding').selectOption('windows-1252');
  await user.sees('Àíÿ', '.role-table');
});
