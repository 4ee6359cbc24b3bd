// Files in the form that Moodle and Canvas give them, with made-up people.
import { strToU8, zipSync } from 'fflate';

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;

const MOODLE_WORDS = {
  en: {
    head: 'Identifier|Full name|Email address|Status|Grade|Maximum Grade|Grade can be changed|Last modified (submission)|Online text|Last modified (grade)|Feedback comments',
    participant: 'Participant ',
    status: ['No submission', 'Submitted for grading'],
    canChange: ['No', 'Yes'],
    time: 'Monday, 7 December 2026, 9:15 AM',
  },
  de: {
    head: 'ID|Vollständiger Name|E-Mail-Adresse|Status|Bewertung|Bestwertung|Bewertung kann geändert werden|Zuletzt geändert (Abgabe)|Texteingabe online|Zuletzt geändert (Bewertung)|Feedback als Kommentar',
    participant: 'Teilnehmer/in',
    status: ['Keine Abgabe', 'Zur Bewertung abgegeben'],
    canChange: ['Nein', 'Ja'],
    time: 'Montag, 7. Dezember 2026, 09:15',
  },
};

/**
 * A grading worksheet, as text. A person is `{ id, name, email, text?, grade?, feedback?, isLocked? }`, where `text` is
 * what they submitted online. To get the file that should come back, call it again with the grades, such as "7.50".
 */
export function moodleWorksheet(people, { maximum = '10.00', language = 'en' } = {}) {
  const { head, participant, status, canChange, time } = MOODLE_WORDS[language];
  const rows = people.map(({ id, name, email = '', text = '', grade = '', feedback = '', isLocked = false }) => [
    ...[participant + id, name, email, status[text ? 1 : 0], grade, maximum, canChange[isLocked ? 0 : 1]],
    ...[text ? time : '-', text && `<p>${text}</p>`, '-', feedback],
  ]);
  const line = (cells) => `${cells.map((cell) => (/[\s,"]/.test(cell) ? quoted(cell) : cell)).join(',')}\n`;
  return `\ufeff${[head.split('|'), ...rows].map(line).join('')}`;
}

/** A gradebook, as text. A person is `{ id, name, number, login, grade? }`. The grade is that of "Week 7 (502)", out of 20. */
export function canvasGradebook(people, { separator = ',', decimalSign = '.' } = {}) {
  const number = (text) => text.replace('.', decimalSign);
  const rows = [
    'Student|ID|SIS User ID|SIS Login ID|Section|Notes|Week 6 (501)|Week 7 (502)|Current Score|Final Score'.split('|'),
    ['', '', '', '', '', '', '', 'Manual Posting', '', ''],
    ['    Points Possible', '', '', '', '', '', number('5.00'), number('20.00'), '(read only)', '(read only)'],
    ...[...people, { id: 999, name: 'Student, Test' }].map((person) => [
      ...[person.name, String(person.id), person.number ?? '', person.login ?? '', 'Privacy', ''],
      ...[number('4.00'), person.grade ?? '', number('80.00'), number('16.00')],
    ]),
  ];
  return rows
    .map((cells) => `${cells.map((cell) => (cell.includes(separator) ? quoted(cell) : cell)).join(separator)}\n`)
    .join('');
}

export function zipOf(files) {
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))));
}
