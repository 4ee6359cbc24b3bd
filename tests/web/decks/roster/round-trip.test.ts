import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codesIn, writeHandIn } from '../../../../web/decks/hand-in';
import { filledFile, rowResults } from '../../../../web/decks/roster/fill';
import { choiceOf, matchStudents, plainNameMatches } from '../../../../web/decks/roster/matching';
import { readRoster } from '../../../../web/decks/roster/read-roster';
import { InputError, unlessRefused } from '../../../../web/model/errors';
import * as records from '../../../../web/state/roster';
import { Repository } from '../../../../web/storage/repository';
import { browserProfile } from '../../in-process';
import { canvasGradebook, moodleWorksheet, zipOf } from './course-files';

let writers = 0;
function student(name, points, more = {}) {
  const code = writeHandIn({ homework: 'h', name, writer: ++writers, time: 1, replies: [] });
  const fields = { identifier: '', maxPoints: 4, isComplete: true, isLate: false, comment: '' };
  return {
    key: String(writers),
    keys: [String(writers)],
    name,
    code,
    codes: codesIn(code),
    points,
    ...fields,
    ...more,
  };
}

/** Does what the panel does, for these students and files. */
async function teacher(students, ...files) {
  const { store } = await browserProfile().open();
  const added = [];
  const book = { add: (text) => added.push(...codesIn(text)), roster: new Repository(store, 'antidim.test.') };
  const drop = (file) => records.takeRosterFile(book, 'file.csv', Buffer.from(file));
  for (const file of files) expect(drop(file)).toBe(true);
  const roster = () => records.openFileRecord(records.fileRecord(book)).roster;
  const matches = (of = roster()) =>
    matchStudents(of, students, records.savedOrigins(book), records.savedChoices(book));
  const offered = () => records.offeredColumns(roster(), 'Week 7', 4);
  const column = () => records.chosenColumn(book, roster(), offered());
  const results = (of = roster()) => rowResults(of, column(), matches(of), records.savedOrigins(book));
  return {
    ...{ added, drop, matches, offered, column, results },
    states: () => matches().map(({ state }) => state),
    grades: () => results().map(({ grade, state }) => grade ?? state),
    pick: (place) => records.chooseColumn(book, offered()[place]),
    choose: (index, id) => records.saveChoices(book, [choiceOf(roster(), matches()[index], id && { id })]),
    file: (of = roster()) => Buffer.from(filledFile(of, column(), results(of))),
  };
}

const ANA = { id: 11, name: 'Ana Ruiz', email: 'ana@example.edu' };
const ZOE = { id: 12, name: 'Zoë Lind', email: 'zoe@example.edu' };
const OMAR = { id: 13, name: 'Omar Said', email: 'omar@example.edu' };
const OTHER_ANA = { id: 14, name: 'Ana Ruiz', email: 'ruiz@example.edu' };

describe('a Moodle worksheet', () => {
  const [ana, zoe] = [student('Ana', 3, { comment: 'Good, "mostly"' }), student('Zoë Lind', 1)];
  const wrapped = `Hello,<br>\n${zoe.code.replace(' ', '&nbsp;').replace(/.{9}$/, '<span class="x">$&</span>')}`;
  const people = [
    { ...ANA, text: ana.code },
    { ...ZOE, text: wrapped },
    { ...OMAR, grade: '2' },
  ];
  const FORMS = {
    'as it came': (text) => Buffer.from(text),
    'without a mark or a last line end': (text) => Buffer.from(text.slice(1, -1)),
    'with CRLF and empty rows': (text) => Buffer.from(`${text}\n,,,\n`.replaceAll('\n', '\r\n')),
    'with a separator line': (text) => Buffer.from(`sep=,\n${text.slice(1)}`),
    'with a title row': (text) => Buffer.from(`Privacy,,,,,,,,,,\n${text.slice(1)}`),
    'in UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
    'in UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
    'in Windows-1252': (text) => Buffer.from(text.slice(1), 'latin1'),
  };
  describe.each([
    ['en', '10.00', '7.50', '2.50'],
    ['de', '15,00', '11,25', '3,75'],
  ])('in the language %s', (language, maximum, first, second) => {
    test.each(Object.keys(FORMS))('%s comes back with only its grades and comments changed', async (form) => {
      const file = (rows) => FORMS[form](moodleWorksheet(rows, { language, maximum }));
      const course = await teacher([ana, zoe], file(people));
      expect(course.added).toEqual([...ana.codes, ...zoe.codes]);
      expect(course.grades()).toEqual([first, second, 'absent']);
      const graded = [
        { ...people[0], grade: first, feedback: ana.comment },
        { ...people[1], grade: second },
        people[2],
      ];
      expect(course.file().toString('latin1')).toBe(file(graded).toString('latin1'));
    });
  });

  test('a comment stays text in Moodle, in a spreadsheet and in any encoding', async () => {
    const noted = [{ ...ana, comment: '=1 <b>&\nμ é' }];
    const sheet = moodleWorksheet(people);
    expect(String((await teacher(noted, sheet)).file())).toContain(',"&#61;1 &lt;b&gt;&amp;<br>μ é"\n');
    expect(String((await teacher(noted, FORMS['in Windows-1252'](sheet))).file())).toContain('<br>&#956; &#233;"\n');
  });

  test('grades are rounded to the nearest hundredth, and halves go up', async () => {
    for (const [points, maxPoints, maximum, grade] of [
      [2, 3, '10.00', '6.67'],
      [201, 2000, '10', '1.01'],
      [0, 3, '100,00', '0,00'],
      [3, 3, '6.667', '6.667'],
    ]) {
      const course = await teacher([{ ...ana, points, maxPoints }], moodleWorksheet([people[0]], { maximum }));
      expect(course.grades()).toEqual([grade]);
    }
  });

  test('unmarked and locked rows stay, and what is replaced is reported', async () => {
    const omar = student('Omar Said', 4, { comment: 'New' });
    const rows = [{ ...people[0], isLocked: true }, people[1], { ...people[2], text: omar.code, feedback: 'Old' }];
    const course = await teacher([ana, { ...zoe, isComplete: false }, omar], moodleWorksheet(rows));
    expect(course.grades()).toEqual(['locked', 'unmarked', '10.00']);
    expect(course.results()[2]).toMatchObject({ replacedGrade: '2', replacesComment: true });
    expect(String(course.file())).toBe(
      moodleWorksheet([rows[0], rows[1], { ...rows[2], grade: '10.00', feedback: 'New' }]),
    );
  });

  test('its ZIP may come first or last, with folders or without', async () => {
    const zip = zipOf({
      'Ana Ruiz_11_assignsubmission_onlinetext/onlinetext.html': `<body>${ana.code}</body>`,
      'Zoë Lind_12_assignsubmission_file_Omar Said_13_assignsubmission_.txt': zoe.code,
      'Omar Said_13_assignsubmission_file/photo.jpg': 'x',
      '__MACOSX/Omar Said_13_assignsubmission_file/._a.txt': ana.code,
    });
    const sheet = moodleWorksheet([ANA, ZOE, OMAR]);
    expect((await teacher([ana, zoe], zip, sheet)).grades()).toEqual(['7.50', '2.50', 'no-code']);
    expect((await teacher([ana, zoe], sheet, zip)).grades()).toEqual(['7.50', '2.50', 'no-code']);
  });
});

describe('a Canvas gradebook', () => {
  const people = [
    { id: 7, name: 'Ruiz, Ana', number: '0042', login: 'aruiz' },
    { id: 8, name: 'Lind, Zoë', number: '7', login: 'zlind' },
    { id: 9, name: 'Said, Omar', number: '0044', login: 'osaid', grade: 'EX' },
  ];
  const students = [student('Ana Ruiz', 3), student('Zoe Lind', 1, { identifier: '7' }), student('Omar', 4)];
  const zip = zipOf({ 'ruizana_LATE_7_8_9_code.txt': students[0].code, 'saidomar_9_text.html': students[2].code });

  test.each([
    [',', '.'],
    [';', ','],
    [',', ','],
    [';', '.'],
  ])('with the separator %s and the decimal sign %s', async (separator, decimalSign) => {
    const dialect = { separator, decimalSign };
    const course = await teacher(students, canvasGradebook(people, dialect), zip);
    expect(course.offered().map(({ heading }) => heading)).toEqual([
      'Week 6 (501)',
      'Week 7 (502)',
      'Week 7 [Antidim]',
    ]);
    expect(course.column()).toBeUndefined();
    course.pick(1);
    const grades = [`15${decimalSign}00`, `5${decimalSign}00`];
    expect(course.grades()).toEqual([...grades, 'locked']);
    expect(String(course.file())).toBe(
      canvasGradebook(
        people.map((one, at) => ({ grade: grades[at], ...one })),
        dialect,
      ),
    );
  });

  test('a new column adds one cell to every row, under a heading that is not taken', async () => {
    const gradebook = canvasGradebook(people).replace('Week 6', 'Week 7 [Antidim]');
    const course = await teacher(students, zip, gradebook);
    course.pick(2);
    const added = ['"Week 7 [Antidim] 2"', '', '4.00', '3.00', '1.00', '4.00', ''];
    expect(String(course.file())).toBe(gradebook.replaceAll('\n', () => `,${added.shift()}\n`));
  });

  test('with separate columns for the names', () => {
    const text =
      'LastName,FirstName,ID,SIS Login ID,Section,A (1)\n    Points Possible,,,,,"1,000.00"\nRuiz,Ana,7,ar,S,\n';
    expect(readRoster(Buffer.from(text))).toMatchObject({
      rows: [{ id: '7', name: 'Ruiz, Ana', identifiers: ['ar'] }],
      columns: [{ index: 5, maximum: 1000 }],
    });
  });
});

describe('matching', () => {
  const sheet = moodleWorksheet([ANA, ZOE, OMAR, OTHER_ANA]);

  test('a name needs confirmation, and a typed identifier does not', async () => {
    const typed = student('Ana Ruiz', 4, { identifier: ' RUIZ@example.edu' });
    const course = await teacher([student('lind, zoe', 2), typed, student('Ana Ruiz', 1), student('Yuki', 1)], sheet);
    expect(course.states()).toEqual(['name', 'matched', 'namesakes', 'nobody']);
    expect(course.grades()).toEqual(['undecided', 'undecided', 'absent', '10.00']);
    expect(plainNameMatches(course.matches())).toHaveLength(1);
    course.choose(0, '12');
    course.choose(2, '11');
    expect(course.grades()).toEqual(['2.50', '5.00', 'absent', '10.00']);
  });

  test('names that differ in a vowel sign are different names', async () => {
    const course = await teacher([student('रीमा', 1)], moodleWorksheet([{ id: 1, name: 'रमा' }]));
    expect(course.states()).toEqual(['nobody']);
  });

  test('a row with two hand-ins has no grade until the teacher chooses', async () => {
    const identifier = OMAR.email;
    const course = await teacher([student('Omar Said', 1, { identifier }), student('Omar Said', 4)], sheet);
    expect([course.grades()[2], plainNameMatches(course.matches())]).toEqual(['undecided', []]);
    course.choose(1, '13');
    expect([course.grades()[2], ...course.states()]).toEqual(['undecided', 'shared', 'shared']);
    course.choose(0, null);
    expect(course.grades()[2]).toBe('10.00');
  });

  const omar = student('Omar Said', 4);
  const folder = (name, code = omar.code) => ({ [`${name}_assignsubmission_file/a.txt`]: code });
  test.each([
    [
      'a copied code with an edited label',
      omar,
      { ...folder('Omar Said_13'), ...folder('Zoë Lind_12', omar.code.replace('Omar Said', 'Zoe')) },
      'conflict',
    ],
    ['a code in another person’s folder', omar, folder('Zoë Lind_12'), 'conflict'],
    ['another person’s address', { ...omar, identifier: ZOE.email }, folder('Omar Said_13'), 'conflict'],
    ['a group’s folder with a participant’s number', omar, folder('Team A_13'), 'other-account'],
    ['a ZIP of another assignment', { ...omar, identifier: OMAR.email }, folder('Omar Said_77'), 'other-account'],
    [
      'an address under an unknown name',
      { ...omar, name: 'Yuki Said', identifier: OMAR.email },
      { 'a.txt': omar.code },
      'other-name',
    ],
  ])('%s gives nobody a grade', async (_, handIn, files, state) => {
    const course = await teacher([handIn], sheet, zipOf(files));
    expect(course.states()).toEqual([state]);
    expect(String(course.file())).toBe(sheet);
  });

  test('a hand-in stays left out when an earlier code gives its student another key', async () => {
    const students = [student('Omar Said', 4, { identifier: OMAR.email })];
    const course = await teacher(students, sheet);
    course.choose(0, null);
    students[0] = { ...students[0], key: 'earlier', keys: ['earlier', students[0].key] };
    expect(course.grades()[2]).toBe('left-out');
    course.choose(0, '13');
    expect(course.grades()[2]).toBe('10.00');
  });

  test('the teacher is asked again when a later file contradicts a choice', async () => {
    const ana = student('Ana Ruiz', 4);
    const course = await teacher([ana], sheet);
    course.choose(0, '11');
    course.drop(zipOf(folder('Ana Ruiz_14', ana.code)));
    expect(course.grades()).toEqual(['undecided', 'absent', 'absent', 'undecided']);
    course.choose(0, '11');
    expect(course.grades()[0]).toBe('10.00');
  });
});

describe('other files', () => {
  const sheet = moodleWorksheet([ANA, ZOE]);
  const { code } = student('Ana', 1);

  test.each(['', code, `name,code\nAna,${code}`, `id,a,b,c,d,code\nab1,x,y,1,2,${code}`])(
    '%j is left for the caller',
    async (text) => {
      expect((await teacher([])).drop(text)).toBe(false);
    },
  );

  test.each([
    [sheet.slice(0, -8), /Line 3: The number of cells/],
    [`${sheet}"Participant 5`, /Line 4: A cell begins with a quotation/],
    [moodleWorksheet([ANA, ANA]), /Line 3: Two rows/],
    [moodleWorksheet([]), /no students/],
    [sheet.replace('10.00', '20.00'), /maximum grade differs/],
    [sheet.replace('Maximum Grade', 'Scale'), /no maximum grade/],
    [moodleWorksheet([ANA, ZOE], { language: 'de', maximum: 'gut\nschlecht' }), /no maximum grade/],
    [canvasGradebook([]).replace(/.*Points.*\n/, ''), /Points Possible/],
    [zipOf({}), /no hand-in code/],
    [zipOf({ '[Content_Types].xml': '' }), /Office/],
    [zipOf({ 'a.txt': code }).subarray(0, 60), /damaged/],
  ])('a bad one is refused, and the earlier file stays: %#', async (file, message) => {
    const course = await teacher([], sheet);
    expect(() => course.drop(file)).toThrow(message);
    expect(() => course.drop(file)).toThrow(InputError);
    expect(String(course.file())).toBe(sheet);
  });

  test('a damaged file is refused, or is written back byte for byte', () => {
    const texts = fc.constantFrom(sheet, moodleWorksheet([ANA, ZOE], { language: 'de' }), canvasGradebook([ANA]));
    fc.assert(
      fc.property(
        texts,
        fc.nat(),
        fc.constantFrom(...Buffer.from('",;\n\r\0 1\xff', 'latin1')),
        (text, place, byte) => {
          const bytes = Buffer.from(text);
          bytes[place % bytes.length] = byte;
          const roster = unlessRefused(() => readRoster(bytes));
          if (roster) expect(bytes.equals(filledFile(roster, { index: 4 }, []))).toBe(true);
        },
      ),
      { seed: 17, numRuns: 500 },
    );
  });
});
