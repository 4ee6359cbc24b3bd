import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readNetwork, type TableChoices } from '../../../web/formats/read';
import { withMadeUpNames } from '../../../web/model/made-up-names';
import { namedEdges, readTranslated, sketch, testReadings, testRefusals } from './support';

const table = (...rows: string[]) => rows.join('\n');
const stamped = (header: string, ...rows: string[]) =>
  table(header, ...rows.map((row, at) => `2025/03/10 9:1${at}:05,${row}`));
const links = (text: string, choices: TableChoices) =>
  namedEdges(readNetwork(text, undefined, choices).network)
    .map((ends) => ends.join('~'))
    .join(' ');

describe('surveys', () => {
  testReadings([
    [
      stamped(
        'Zeitstempel,E-Mail,Name,Kurs,Mit wem lernst du?',
        'a@x.org,Al,1A,"Bo, Cy"',
        'b@x.org,Bo,1A,Cy und Di',
        'c@x.org,Cy,1B,niemand',
      ),
      'Al~Bo Al~Cy Bo~Cy Bo~Di',
      /^Survey.*column 3 “Name”, linked to 5 .*“niemand” skipped/,
    ],
    [
      stamped(
        'Time,Your full name,Your first choice,Your second choice,Any more comments',
        'Al,Bo,,',
        'Bo,Cy,Al,',
        'Cy,,,',
      ),
      'Al~Bo Bo~Cy',
    ],
    [stamped('Time,Name,Who? [Al],Who? [Bo],Who? [Cy]', 'Al,,Often,', 'Bo,No,,Sometimes'), 'Al~Bo Bo~Cy'],
    [
      stamped('Time,Name,Who?', '"Fox, Al","Li, Bo, Ng, Cy"', '"Li, Bo",', '"Ng, Cy",'),
      'Fox, Al~Li, Bo Fox, Al~Ng, Cy',
    ],
    [stamped('Time,Name,Who?', 'Al,"Cy, Di"', 'Bo,Di'), 'Al~Cy Al~Di Bo~Di'],
    [
      table(
        'ID\tHeure de début\tHeure de fin\tAdresse\tNom\tTon prénom\tAvec qui ?\tNote',
        '1\t45726.38\t45726.39\tanonymous\t\tAl\tBo;Cy;\t2',
        '2\t45726.4\t45726.41\tanonymous\t\tBo\tCy;\t3',
        '3\t45726.5\t45726.51\tanonymous\t\tCy\tAl;\t1',
      ),
      'Al~Bo Al~Cy Bo~Cy',
    ],
    [table('Student,Best friend,Runner-up', 'Al,Bo,Cy', 'Bo,Cy,', 'Cy,Di,Al'), 'Al~Bo Al~Cy Bo~Cy Cy~Di'],
    [table('Name,Class,Friend 1,Friend 2', 'Al,1A,Bo,Cy', 'Bo,1A,Cy,', 'Cy,1B,Di,Al'), 'Al~Bo Al~Cy Bo~Cy Cy~Di'],
    [stamped('date,sender,receiver,copy', 'Al,Bo,Cy', 'Bo,Cy,Al', 'Cy,Di,Bo'), 'Al~Bo Bo~Cy Cy~Di', /^CSV/],
    [stamped('Class survey\nExported,2025-03-11\n,About you,\nTime,Name,Who?', 'Al,"Bo, Cy"', 'Bo,Al'), 'Al~Bo Al~Cy'],
    [table('From,To', 'Al,Bo|Cy', 'Bo,Di'), 'Al~Bo Al~Cy Bo~Di'],
  ]);
});

const TRIANGLE = 'Al~Bo Al~Cy Bo~Cy';

describe('surveys in other shapes', () => {
  const grid = (heading: (name: string) => string, yes: string, no: string) =>
    stamped(
      `T,Name,${['Al', 'Bo', 'Cy'].map(heading)}`,
      `Al,${[no, yes, yes]}`,
      `Bo,${[no, no, yes]}`,
      `Cy,${[no, no, no]}`,
    );
  testReadings(
    [
      ...[' / ', '/', ' ', '、', '، ', ', and '].map((mark) =>
        stamped('T,Name,Who?', `Al,"Bo${mark}Cy"`, 'Bo,Cy.', 'Cy,None of the above'),
      ),
      stamped('T,Name,Who?', 'Al,"[""Bo"",""Cy""]"', 'Bo,"[""Cy""]"', 'Cy,'),
      stamped('T,Who?,Name', '"Bo, Cy",Al', 'Cy,Bo', 'Al,Cy'),
      stamped('T,First choice,Second choice,Name', 'Bo,Cy,Al', 'Cy,,Bo', 'Bo,,Cy'),
      stamped('T,Name,Erste Wahl,Zweite Wahl', 'Al,Bo,Cy', 'Bo,Cy,'),
      table('9:10:05,Al,"Bo, Cy"', '9:11:05,Bo,Cy'),
      table('#,Name,Who?', 'k1,Al,"Bo, Cy"', 'k2,Bo,Cy'),
      grid((name) => `Z kim? [${name}]`, 'Tak', 'Nie'),
      grid((name) => `Nani? [${name}]`, 'Ndiyo', 'Hapana'),
      grid((name) => `Who?/${name}`, '1', '0'),
      grid((name) => name, 'Often', 'Never'),
    ].map((text) => [text, TRIANGLE] as const),
  );
  testReadings([
    [stamped('T,First name,Surname,Who?', 'Al,Fox,Bo Li', 'Bo,Li,Cy Ng'), 'Al Fox~Bo Li Bo Li~Cy Ng'],
    [stamped('T,Your number,Friend 1,Friend 2,Rating', '1,2,3,4', '2,3,,1'), '1~2 1~3 2~3'],
    [stamped('T,Giver,Taker,Rating', '1,2,3', '2,4,1'), '1~2 2~4'],
  ]);
});

describe('a reading that makes no sense', () => {
  test.each([
    ['Nombre,Amigo\nAl,Bo\nBo,Cy', 'Al~Bo Bo~Cy', /^$/],
    ['0.1234,0.5678,Al,Bo\n0.4321,0.8765,Bo,Cy', 'Al~Bo Bo~Cy', /made “0.1234” a person, so another one was used/],
    ['Al :),Bo\nCy,Di\nDi,Ed', 'Al :)~Bo Cy~Di Di~Ed', /stray bracket/],
    ['Name,Al\nAl,Bo', 'Name~Al Al~Bo', /looks like a heading/],
    ['x|1\tx|2\tz\nx|2\tx|3\tx|1', 'x|1~x|2 x|2~x|3', /contains a separator/],
    ['51.5072,Al\n48.8566,Bo', '51.5072~Al 48.8566~Bo', /coordinate/],
  ])('%j is %s', (text, expected, doubt) => {
    expect([sketch(text), readTranslated(text).doubts.join(' ')]).toEqual([expected, expect.stringMatching(doubt)]);
  });

  test('is kept under a format that the user names, with a warning and the better one on offer', () => {
    const { doubt, alternatives } = readTranslated('a;b\nb;c\nc;d', 'tgf');
    expect(doubt).toBe('The name “a;b” contains a separator.');
    expect(alternatives.map(({ format }) => format)).toEqual(['csv']);
  });

  test('is pointed out in a file that declares its names, unless few are odd', () => {
    const gml = (...labels: string[]) =>
      `graph [ ${labels.map((label, id) => `node [ id ${id} label "${label}" ]`).join(' ')} ]`;
    const { doubt, alternatives } = readTranslated(gml('2025-03-10 9:10', '2025-03-10 9:11'));
    expect([doubt, alternatives.map(({ format }) => format)]).toEqual([expect.stringMatching(/is a date/), ['ids']]);
    expect(readTranslated(gml('Who are you, then?', 'Al', 'Bo')).doubts).toEqual(['3 people have no links, out of 3.']);
  });
});

describe('rows and cells that are no links', () => {
  testReadings([
    ['20 7 8\n20 8 9\n40 7 9\n60 9 5', '7~8 8~9 7~9 9~5'],
    ['from,to,hours\n,,[h]\na,b,2\nSum,,2', 'a~b', /units.*“Sum 2” skipped/],
    ['Al\u00a0Fox,Bo\nAl Fox,Cy', 'Al Fox~Bo Al Fox~Cy'],
    ...['a\tb;\nb\tc;', 'a\tb,\nb\tc,', 'a,b;\nb,c;', '"a"\t"b" ; \n"b"\t"c" ; '].map(
      (text) => [text, 'a~b b~c'] as const,
    ),
    ['t i j\n20 7 8\n20 8 9\n40 7 9\n60 9 5', '7~8 8~9 7~9 9~5'],
    ['20 20 8\n40 8 9\n60 20 9\n80 9 8', '20~8 8~9 20~9'],
    ['2025-03-10 9:10:00 a b\n2025-03-10 9:11:00 b c', 'a~b b~c'],
    ['0\tp1\t|\tp2\n1\tp2\t|\tp3', 'p1~p2 p2~p3'],
    ...[',,hours', '-,-,h', '(name),(name),(h)'].map(
      (units) => [`from,to,w\n${units}\na,b,2`, 'a~b', /units/] as const,
    ),
    ['from,to,w\na,b,2\nb,c,3\nc,d,1\nYhteensä,,6', 'a~b b~c c~d', /“Yhteensä 6” skipped/],
    ['from,to,w\na,b,2\nb,c,3\nc,d,1\ne,,5', 'a~b b~c c~d e'],
    [',a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,4', 'a~b b~c', /totals skipped/],
    [',,3,4\n,,,1\n3,,,\n4,1,,', '1~3 1~4 2~4'],
    ['w,from,to\n(h),,\n2,a,b', 'a~b', /units/],
    [',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nSum,1,2,1', 'a~b b~c', /totals skipped/],
    ['From,To\nAl,Bo|Cy\nDi,Ed', 'Al~Bo Al~Cy Di~Ed'],
    ['"Al\u00a0Fox","Bo\u200b"\n"Al\u2009Fox","Cy"', 'Al Fox~Bo Al Fox~Cy'],
    ['source,target\n"a,b",a\na,b', 'a,b~a a~b'],
  ]);
  testRefusals([
    ['name,role,town\nAl,pupil,Gent\nBo,pupil,Lund', 1, /table of nodes: it holds no links/],
    ['role,name,town\npupil,Al,Gent\npupil,Bo,Lund', 1, /table of nodes/],
    ['Student,Age,Town\nAl,20,Gent\nBo,21,Lund', 1, /table of nodes/],
    ['name,x,y\nAl,1.5,2\nBo,2,0.5', 1, /table of nodes/],
    ['2025-03-10,Al\n2025-03-11,Bo', undefined, /“2025-03-10” is a date/],
    ['f(a b)\ng(b c)', undefined, /stray bracket/],
  ]);
});

test('only a guess is doubtful', () => {
  const isDoubtful = (text: string) => readNetwork(text).doubts.length > 0;
  expect(['a,b\nb,c', 'a,b,2\nb,c,3', 'source,target,kind\na,b,x'].map(isDoubtful)).toEqual([false, false, false]);
  expect(['a,b,x\nb,c,x', 'who,whom\na,b\nb,c'].map(isDoubtful)).toEqual([true, true]);
});

test('columns are chosen by heading or by number', () => {
  const text = table('Club,Name,Friends', 'Go,Al,"Bo, Cy"', 'Go,Bo,Cy');
  expect(links(text, { columns: ['name', 'Club'] })).toBe('Al~Go Bo~Go');
  expect(links(text, { columns: ['2', '3'] })).toBe('Al~Bo Al~Cy Bo~Cy');
  expect(() => links(text, { columns: ['Name', '4'] })).toThrow(/no column “4”.*3 columns: “Club”/);
  expect(() => links('graph { a -- b }', { columns: ['1', '2'] })).toThrow(/Only a table/);
});

test('spellings are merged before links are tested for being mutual', () => {
  const text = stamped('T,Name,Who', 'jose  gil,Bo', 'Bo,"José Gil, Cy"', 'Cy,');
  expect(links(text, { mutualOnly: true })).toBe('');
  expect(links(text, { mergeNames: true })).toBe('José Gil~Bo Bo~Cy');
  expect(links(text, { mergeNames: true, mutualOnly: true })).toBe('José Gil~Bo');
});

test('spaces around a form’s questions and answers are no part of a name', () => {
  const text = stamped(
    '"T ","Mail ","Your name ","Who do you study with? "',
    'a@x.org,"Al ","Bo, Cy"',
    'b@x.org," Bo",Al',
  );
  expect(links(text, {})).toBe('Al~Bo Al~Cy');
});

test('names found only in the answers are listed, and can be corrected or left out', () => {
  const text = stamped('T,Name,Who', 'Al Ng,"Bo Li, Zoe"', 'Bo Li,"Al, cy wu"', 'Cy Wu,"Bo Li, ZOE"', 'Di,On my own');
  const { table: found, summary } = readTranslated(text);
  expect(found.strangers).toEqual(['Zoe', 'Al', 'On my own']);
  expect(summary).toContain('3 names found only in the answers, such as “Zoe”');
  const meant = new Map(Object.entries({ zoe: null, al: 'Al Ng', onmyown: null }));
  const choices = { meant, mergeNames: true, mutualOnly: true };
  expect(links(text, choices)).toBe('Al Ng~Bo Li Bo Li~Cy Wu');
  expect(readNetwork(text, undefined, choices).network.names).toEqual(['Al Ng', 'Bo Li', 'Cy Wu', 'Di']);
  expect(links(text, { meant })).toBe('Al Ng~Bo Li Bo Li~cy wu Cy Wu~Bo Li');
  expect(readNetwork('Al,Bo\nBo,Cy').table.strangers).toEqual([]);
});

test('a table of nodes gives names and lone nodes', () => {
  const [nodes, edges] = ['Id,Label\n1,Al\n2,Bo\n3,Cy', 'Source,Target\n1,2'];
  expect(sketch(zipSync({ 'a.csv': strToU8(edges), 'b.csv': strToU8(nodes) }))).toBe('Al~Bo Cy');
  expect(readNetwork([nodes, 'from,to\nAl,Cy']).network.names).toEqual(['Al', 'Cy', 'Bo']);
  expect(readNetwork(['Class 4B\n\n,Label,Id\n,Al,1\n,Bo,2', edges]).network.names).toEqual(['Al', 'Bo']);
  const answers = 'ID,Start,Name,Who?\n1,9:10:05,Al,Bo;\n2,9:11:05,Bo,Al;';
  expect(() => readNetwork([answers, edges])).toThrow(/open together only/);
  expect(() => readNetwork([`${nodes}`, edges, edges])).toThrow(/open together only/);
});

test('made-up names keep the shape and no name', () => {
  const { network } = readNetwork(Array.from({ length: 99 }, (_, at) => `hub,p${at}`).join('\n'));
  const { names, edges } = withMadeUpNames(network);
  expect(new Set([...names, ...network.names]).size).toBe(200);
  expect(Math.max(...names.map((_, node) => edges.filter((ends) => ends.includes(node)).length))).toBe(99);
});
