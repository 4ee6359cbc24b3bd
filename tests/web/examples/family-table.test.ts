import { expect, test } from 'vitest';
import { FAMILIES } from '../../../web/examples/families';
import { firstRange, growingTable, hasTable } from '../../../web/examples/family-table';
import { pastedGraphs, pastedTable } from '../../../web/examples/pasted-table';
import { familyCsvRows, writeFamilyTex } from '../../../web/examples/write-family-table';
import { csvForSpreadsheet } from '../../../web/formats/write/write-table';
import { translate } from '../../../web/i18n/translate';
import { ask } from '../in-process';

async function tableOf(familyRange, timeLimit = 30) {
  const stages = [];
  for await (const table of growingTable(ask, familyRange, timeLimit)) stages.push(table);
  return stages.at(-1);
}

test.for(Object.keys(FAMILIES).filter(hasTable))('the table of %s starts with no size left out', async (family) => {
  const usual = FAMILIES[family].parameters.map((parameter) => parameter.usual);
  for (const place of usual.keys()) {
    const familyRange = firstRange(family, usual, [place]);
    expect((await tableOf(familyRange, 0)).rows).toHaveLength(familyRange.to - familyRange.from + 1);
  }
});

test('a table names the sizes that it leaves out', async () => {
  const table = await tableOf({ family: 'torus', parameters: [1, 1], growing: [0, 1], from: 1, to: 30 }, 0);
  expect(table).toMatchObject({
    refused: { sizes: [1, 2] },
    tooLargeFrom: 17,
  });
  expect(translate(table.refused.cause)).toContain('from 3');
  expect(table.rows.map(({ people }) => Math.sqrt(people))).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
});

test('a table searches again only where it has more time for a row that is not proved', async () => {
  const [familyRange, known, searches] = [
    { family: 'hypercube', parameters: [1], growing: [0], from: 5, to: 5 },
    new Map(),
    [],
  ];
  const counting = (name, request) => {
    if (name === 'analyze') searches.push(request.timeLimit);
    return ask(name, request);
  };
  for (const timeLimit of [0, 0, 30, 60, 0]) await growingTable(counting, familyRange, timeLimit, known).next();
  expect(searches).toEqual([0, 30]);
});

test('a table is written as CSV and LaTeX', async () => {
  const table = await tableOf({ family: 'grid', parameters: [1, 5], growing: [0], from: 4, to: 5 });
  expect(csvForSpreadsheet(familyCsvRows(table), 'en').slice(1)).toBe(
    'Rows,Columns,People,"k = 1","k = 2","k = 3","k = 4"\n4,5,20,1,1,none,none\n5,5,25,1,1,none,1\n',
  );
  expect(writeFamilyTex(table)).toContain('4 & 5 & 20 & 1 & 1 & -- & -- \\\\\n5 & 5 & 25 & 1 & 1 & -- & 1 \\\\');
  expect(writeFamilyTex(table)).not.toContain('?');
});

test('a table marks in its exports what is not proved', () => {
  const exactly = [
    { status: 'feasible', size: 5, lowerBound: 3 },
    { status: 'unknown', size: null, lowerBound: 2 },
  ];
  const table = { family: 'cycle', rows: [{ parameters: [9], people: 9, exactly }] };
  expect(csvForSpreadsheet(familyCsvRows(table), 'en').slice(1)).toContain('\n9,3 to 5,"unknown (2 or more)"\n');
  expect(writeFamilyTex(table)).toMatch(/not proved.*9 & 3\\ldots5\? & \? /s);
});

test('pasted graphs get a row each, and lines that cannot be used are named', async () => {
  const tables = [];
  for await (const grown of pastedTable(ask, pastedGraphs('>>graph6<<Dhc\n@\n\nDh\n:Bd\nDhc'), 30)) tables.push(grown);
  const table = tables.at(-1);
  expect(familyCsvRows(table).map(String)).toEqual([
    'graph6,People,k = 1,k = 2',
    'Dhc,5,2,1',
    ':Bd,3,1,1',
    'Dhc,5,2,1',
  ]);
  expect(table.refused.sizes).toEqual([2, 4]);
  expect(pastedGraphs('Dhc\n'.repeat(300))).toMatchObject({ count: 300, lines: { length: 200 } });
});
