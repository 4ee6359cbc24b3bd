import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTikz } from '../../web/drawing/tikz';
import { writeFamilyTex } from '../../web/examples/write-family-table';
import { antidimensionLines } from '../../web/formats/write/write-antidimensions';
import { drawingOf, LATIN, MARKUP, OTHER_SCRIPTS } from '../web/formats/awkward';
import { folderWith, runIn } from './programs';

function range(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
}

/** The log of a run that made one page. */
function compile(tex: string): string {
  const folder = folderWith({ 'export.tex': tex });
  runIn(folder, 'pdflatex', '-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'export.tex');
  const log = readFileSync(join(folder, 'export.log'), 'utf8');
  expect(log).toContain('Output written on export.pdf (1 page');
  return log;
}

test.each([
  ['as installed', 'lmodern'],
  ['without lmodern', 'not-installed'],
])('pdflatex sets markup, Latin names and all of Vietnamese, %s', (_, font) => {
  const tex = writeTikz(drawingOf([...MARKUP, ...LATIN, range(0x1ea0, 0x1ef9).join('')]));
  expect(compile(tex.replaceAll('lmodern', font))).not.toMatch(/Missing character|Overfull|needs LuaLaTeX/);
});

test('pdflatex compiles other scripts, and says what they need', () => {
  const log = compile(writeTikz(drawingOf(OTHER_SCRIPTS)));
  for (const code of ['674E', '041E', '0396', '1F338']) expect(log).toContain(`U+${code} needs LuaLaTeX`);
});

test('no letter, accent or symbol stops pdflatex', () => {
  const characters = [...range(0, 0x36f), ...range(0x1e00, 0x22ff), '\ufe0f', '\ud800'].join('');
  compile(writeTikz(drawingOf(characters.match(/.{1,20}/gsu) ?? [])));
});

test('pdflatex sets a family’s table within the page, with every kind of cell', () => {
  const exactly = Array.from({ length: 23 }, (_, at) => ({
    status: ['optimal', 'feasible', 'none', 'unknown'][at % 4],
    size: 12,
    lowerBound: 3,
  }));
  const rows = [{ parameters: [12, 12], people: 144, exactly }];
  for (const family of ['rook', 'generalised-petersen']) {
    expect(compile(writeFamilyTex({ family, rows }))).not.toMatch(/Missing character|Overfull/);
  }
});

test('pdflatex sets the table of pasted graphs, whose names are full of markup', () => {
  const exactly = [{ status: 'optimal', size: 2, lowerBound: 2 }];
  const rows = ['I\\^_`{|}~[]@?', '~'.repeat(99)].map((code) => ({ code, parameters: [1], people: 10, exactly }));
  expect(compile(writeFamilyTex({ rows }))).not.toMatch(/Missing character|Overfull/);
});

test('pdflatex sets Solve’s table without any package', () => {
  const answer = { status: 'optimal', size: 1, lowerBound: 1 };
  const rows = MARKUP.map((name, at) => ({ k: at + 1, atLeast: answer, exactly: { ...answer, attackers: [name] } }));
  const table = [...antidimensionLines(rows, 'latex')].join('');
  expect(compile(`\\documentclass{article}\\begin{document}\n${table}\\end{document}`)).not.toMatch(/Missing char/);
});
