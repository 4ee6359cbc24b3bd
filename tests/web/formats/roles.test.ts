import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readNetwork, type TableChoices } from '../../../web/formats/read';
import { withMadeUpNames } from '../../../web/model/made-up-names';
import { namedEdges, sketch, testReadings, testRefusals } from './support';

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

describe('rows and cells that are no links', () => {
  testReadings([
    ['20 7 8\n20 8 9\n40 7 9\n60 9 5', '7~8 8~9 7~9 9~5'],
    ['from,to,hours\n,,[h]\na,b,2\nSum,,2', 'a~b', /units.*“Sum 2” skipped/],
    ['Al\u00a0Fox,Bo\nAl Fox,Cy', 'Al Fox~Bo Al Fox~Cy'],
    ['a\tb;\nb\tc;', 'a~b b~c'],
    ['source,target\n"a,b",a\na,b', 'a,b~a a~b'],
    ['51.5072,Al\n48.8566,Bo', '51.5072~Al 48.8566~Bo', /check the reading.*coordinate/],
  ]);
  testRefusals([
    ['name,role,town\nAl,pupil,Gent\nBo,pupil,Lund', 1, /table of nodes: it holds no links/],
    ['name,x,y\nAl,1.5,2\nBo,2,0.5', 1, /table of nodes/],
    ['2025-03-10,Al\n2025-03-11,Bo', undefined, /“2025-03-10” is a date/],
    ['f(a b)\ng(b c)', undefined, /stray bracket/],
  ]);
});

test('only a guess is doubtful', () => {
  const isDoubtful = (text: string) => readNetwork(text).table?.isDoubtful;
  expect(['a,b\nb,c', 'a,b,2\nb,c,3', 'source,target,kind\na,b,x'].map(isDoubtful)).toEqual([false, false, false]);
  expect(['a,b,x\nb,c,x', stamped('T,Name,Who', 'a,b', 'b,a')].map(isDoubtful)).toEqual([true, true]);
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

test('a table of nodes gives names and lone nodes', () => {
  const [nodes, edges] = ['Id,Label\n1,Al\n2,Bo\n3,Cy', 'Source,Target\n1,2'];
  expect(sketch(zipSync({ 'a.csv': strToU8(edges), 'b.csv': strToU8(nodes) }))).toBe('Al~Bo Cy');
  expect(readNetwork([nodes, 'from,to\nAl,Cy']).network.names).toEqual(['Al', 'Cy', 'Bo']);
  expect(() => readNetwork([`${nodes}`, edges, edges])).toThrow(/open together only/);
});

test('made-up names keep the shape and no name', () => {
  const { network } = readNetwork(Array.from({ length: 99 }, (_, at) => `hub,p${at}`).join('\n'));
  const { names, edges } = withMadeUpNames(network);
  expect(new Set([...names, ...network.names]).size).toBe(200);
  expect(Math.max(...names.map((_, node) => edges.filter((ends) => ends.includes(node)).length))).toBe(99);
});
