import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { readTranslated, refusal, sketch } from './support';

describe('one path, written in many ways', () => {
  test.each([
    'a b\rb c\r',
    '  a   b\n\tb\tc',
    'a\t\tb\nb\t\tc',
    'a b;\nb c;',
    'a|b\nb|c',
    'a b,\nb c,',
    '- a -> b\n- b -> c',
    '1. a - b\n2. b - c',
    '```csv\na,b\nb,c\n```',
    'a:b\nb:c',
    'a: b\nb: c',
    'a::b::5\nb::c::3',
    '| from | to |\n|---|---|\n| a | b |\n| b | c |',
    '\ta\tb\n\tb\tc',
    'sep=;\na;b\nb;c',
    'a → b\nb ← c',
    'a<->b;\nb<->c;',
    'a -> b -> c',
    'a->b, b->c',
    'a-b, b-c',
    'a-b b-c',
    'a b, b c',
    'a-b-c',
    'a - b\nb – c',
    'a-b 3\nb-c 4',
    'a -> b 3\nb -> c 0.5',
    'a -> b: 3\nb -> c [weight=2]',
    '"a" -- "b"\n"b" -- "c"',
    '# one\n% two\n// three\na b # first, of two\nb c #second',
    "a b {'weight': 1, 'kind': 'x y'}\nb c {}",
    "a,b,{'weight': 1, 'kind': 2}\nb,c,{}",
    'a b 0,5\nb c 1,5',
    'a b\t3\nb c\t4',
    'a b -1 2024-01-01 10:00\nb c 1e-3 2024-01-02 11:00',
    'a b friend\nb c rival',
    'a b weight=2\nb c',
    'a,b,x;y\nb,c,z;w',
    'a,b,a->b\nb,c,b->c',
    'a knows b\nb knows c',
    'a > b\nb > c',
    '2024-01-01,a,b\n2024-01-02,b,c',
    '1,a,b\n2,b,c',
    'Weight,Target,Source\n1,b,a\n2,c,b',
    ',source,target\n0,a,b\n1,b,c',
    '"from" "to"\n"1" "a" "b"\n"2" "b" "c"',
    'Person 1,Person 2\na,b\nb,c',
    'year,giver,taker\n2020,a,b\n2021,b,c',
    'who,whom,strength\na,b,1\nb,c,2',
    '# weight source target\n7 a b\n8 b c',
    'source,target\na,b\nsource,target\nb,c',
    'Club\nExported,2024-01-01\n\nSource,Target\na,b\nb,c',
    'Friends in our class\na b\nb c',
    'Friends in our class\na,b\nb,c',
    'Letters from Ines to Omar\na b\nb c',
    'source,target,note\na,b,"two\n# lines, here"\nb,c,',
  ])('%j', (text) => {
    expect(sketch(text)).toBe('a~b b~c');
    expect(sketch(text, readNetwork(text).format)).toBe('a~b b~c');
  });
});

test.each([
  ['Ana-Lu Jean-Paul\nJean-Paul Bo', 'Ana-Lu~Jean-Paul Jean-Paul~Bo'],
  ['u-1,u-2\nu-2,u-3', 'u-1~u-2 u-2~u-3'],
  ['Ana-Lu - Omar Said\nOmar Said - Bo', 'Ana-Lu~Omar Said Omar Said~Bo'],
  ['Ines Roca-Omar Said\nOmar Said-Tova Ari', 'Ines Roca~Omar Said Omar Said~Tova Ari'],
  ['Ines -> Team 1\nOmar -> Team 2', 'Ines~Team 1 Omar~Team 2'],
  ['Room 1\tRoom 2\nRoom 2\tRoom 3', 'Room 1~Room 2 Room 2~Room 3'],
  ['Roca, Ines\tSaid, Omar\nSaid, Omar\tAri, Tova', 'Roca, Ines~Said, Omar Said, Omar~Ari, Tova'],
  ['"Bo Lind" Ines\nInes "Big"Al', 'Bo Lind~Ines Ines~"Big"Al'],
  ['"Big" Al,Room # 5', '"Big" Al~Room # 5'],
  ['#cats,#dogs\n# remark\n#dogs,#fish', '#cats~#dogs #dogs~#fish'],
  ['Ines,Omar\nBo Lind\nAl Fox', 'Ines~Omar Bo Lind Al Fox'],
  ['node1,node2\nnode3,node4', 'node1~node2 node3~node4'],
  ['start end\nend middle', 'start~end end~middle'],
  ['hub 1\nhub 2', 'hub~1 hub~2'],
  ['nd nw\n1 2 1082040961\n3 4 1082155839', '1~2 3~4'],
  ['Giver,Taker\nP01,P02\nP02,P03', 'P01~P02 P02~P03'],
  ['1\t2 1 99\n2\t3 1 98', '1~2 2~3'],
  ['4 2\n0 1 7\n1 2 7', '0~1 1~2 3'],
  ['% bip unweighted\n1 1\n2 1', '1~1 (2) 2~1 (2)'],
  ['a a\nb c', 'b~c a'],
  ['Ines', 'Ines'],
  ['"Al \\"Big\\"" "Bo"', 'Al "Big"~Bo'],
  [
    "<img onerror=alert(1)>,=1+1\n__proto__,🙂\n50%_a&b,O'Dea",
    "<img onerror=alert(1)>~=1+1 __proto__~🙂 50%_a&b~O'Dea",
  ],
])('%j is %s', (text, expected) => {
  expect(sketch(text)).toBe(expected);
});

test.each([
  ['a,b\nb,c\nc d', 3, /not separated like/],
  ['a b\nb c\nc d\nd,e', 4, /not separated like/],
  ['a b\nb c\nc d\nd, e', 4, /not separated like/],
  ['a b\nb c\nc d\nd e\ne -> f', 5, /not separated like/],
  ['a -> b\nb ->', 2, /lacks a name/],
  ['Ines-Omar\nAna-Lu-Omar', 2, /which dash/],
  ['a,b\n"b,c\nc,d', 2, /quote/],
  ['a,b,1\nb,c,1\n,,2', 3, /no name/],
  ['a b\nb c\nc Bo Lind', 3, /where one name ends/],
  ['Ines Roca Omar Said\nOmar Said Tova Ari', 1, /where one name ends/],
  ['4 3\n1 2 5\n2 3 5', 1, /declares 3 links, but 2 follow/],
  ['a, b, c, d', 1, /row of names/],
  ['Id,Label\n1,Ines\n2,Omar', 1, /table of nodes/],
])('%j is refused at line %i', (text, line, cause) => {
  expect(refusal(text)).toMatchObject({ line, message: expect.stringMatching(cause) });
});

test.each([
  [
    'Source,Target,Type\na,b,Directed\nb,a,Directed\na,a,Directed',
    /^CSV with a header; 1 loop and 1 repeat dropped; direction ignored; .*other columns ignored$/,
  ],
  ['a -- b\nb <-> c', /^Edge list of arrows$/],
  ['a -> b', /direction ignored/],
  ['# Directed graph\n# Nodes: 3 Edges: 5\n1\t2', /^SNAP edge list; direction ignored/],
  ['Ines,Omar\nines,Bo', /“Ines” and “ines” kept as two nodes/],
  ['Who,Whom\na,b\nb,c', /first row “Who Whom” read as a link/],
  ['Club report\na,b', /1 name alone on a line \(“Club report”\)/],
  ['a\nb', /no links found/],
])('the summary of %j', (text, summary) => {
  expect(readTranslated(text).summary).toMatch(summary);
});

test.each([
  ['Who,Whom\na,b\nb,c', 'edges-header', 'a~b b~c'],
  ['from,to\na,b', 'edges-no-header', 'from~to a~b'],
  ['3 2\n1 2\n1 3', 'edges-no-header', '3~2 1~2 1~3'],
  ['a,x;b\nb,y;c', 'commas', 'a~x;b b~y;c'],
  ['1-2,2-3\n3-4,4-5', 'dashes', '1~2 2~3 3~4 4~5'],
])('%j offers the reading %s', (text, format, expected) => {
  expect(readTranslated(text).alternatives).toContainEqual({ format, label: expect.any(String) });
  expect(sketch(text, format)).toBe(expected);
});

test('a named format overrules a refusal', () => {
  expect(sketch('1 2 5\n2 3', 'edges')).toBe('1~2 2~3');
  expect(sketch('a b close friend\nc d', 'spaces')).toBe('a~b c~d');
  expect(sketch('2 0', 'edges-counts')).toBe('1 2');
});
