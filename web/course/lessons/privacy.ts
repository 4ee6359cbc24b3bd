import { msg } from '@lingui/core/macro';
import { EXAMPLES } from '../../examples/gallery';
import { counted, say } from '../../i18n/legacy';
import { joined } from '../../i18n/lists';
import { nameOf } from '../../model/network';
import { choosing, counting, picking, settled } from '../asking';
import type { Lesson } from '../lesson';
import { type Records, records } from '../records';

const sizeOfCrowd = ({ crowds }: Records, row: number): number =>
  crowds.find((rows) => rows.includes(row))?.length ?? 0;
const sharedBy = (table: Records, row: number): string =>
  `“${nameOf(table.doc.network, row)}” stands in ${counted(sizeOfCrowd(table, row), 'record')}.`;

export const PRIVACY: Lesson = {
  id: 'privacy',
  title: msg`Why privacy matters`,
  summary: msg`People can be recognised in data that has no names.`,
  parts: [
    {
      id: 'stakes',
      teaches: ['network'],
      uses: [],
      build: async (ask, rng) => ({
        doc: await EXAMPLES.kite.build(ask),
        caption: '',
        steps: [
          {
            words:
              'This is a network. Each circle is a person, and a link joins two people who confide in each other. Researchers publish such networks so that others can study how news, or a disease, spreads.',
          },
          {
            words:
              'They remove the names first, because links are private: they may show who sees a counsellor, or who talks to a journalist.',
            hidesNames: true,
          },
        ],
        question: choosing(
          rng,
          {
            task: 'A reader works out who the two ringed people are. What do those two lose?',
            hints: ['Look at what the picture shows about the two, once you know who they are.'],
            step: { hidesNames: true, marked: [8, 9], legend: { marked: 'recognised' } },
          },
          [
            'The secret that they are linked',
            'The links were published all along. Once two people are recognised, the link between them is known.',
          ],
          [
            'Nothing, as their names were no secret',
            'Their names were known, but not their links. Now the two can be put together.',
          ],
          [
            'Nothing, until everybody is recognised',
            'Two are enough: the picture shows whether they are linked, whoever the rest are.',
          ],
        ),
      }),
    },
    {
      id: 'tables',
      teaches: ['quasiIdentifier', 'singleOut'],
      uses: [],
      async build() {
        const table = records(settled(3), [1, 1, 2, 2, 3], ['34', '37']);
        const alone = table.crowds.filter(({ length }) => length === 1).flat();
        return {
          doc: table.doc,
          caption: '',
          steps: [
            {
              ...table.plain,
              words:
                'It first went wrong with tables. Each circle here stands for one patient’s record in a hospital’s table. The name is gone, but beside the illness, which we do not show, are a town, a sex and an age.',
            },
            {
              ...table.plain,
              words:
                'Your neighbours know such details too. They are called quasi-identifiers. ZIP code, sex and birth date were unique for 87% of Americans by the 1990 census (Sweeney, 2000), and for 63% by that of 2000 (Golle, 2006).',
            },
          ],
          question: picking({
            task: 'Somebody is singled out when no other record has their quasi-identifiers. Pick every such record.',
            hints: [
              'Take one record, and look for another with the same town, sex and age.',
              'Records that have such a double are safe. Go through them all.',
            ],
            step: table.plain,
            shown: table.coloured,
            wanted: alone,
            reason: 'Nobody shares their details, so a neighbour who knows those details learns their illness.',
            whyNot: (row) => `${sharedBy(table, row)} A neighbour cannot tell which is whose.`,
          }),
        };
      },
    },
    {
      id: 'k-anonymity',
      teaches: ['crowd', 'kAnonymity'],
      uses: [],
      async build() {
        const table = records(settled(5), [4, 5], ['30s', '40s']);
        const [small = 0, large = 0] = table.crowds.map(({ length }) => length);
        return {
          doc: table.doc,
          caption:
            'Another hospital blurs the ages. Records with the same details now form a crowd. A table is called k-anonymous, where k is the number of records in its smallest crowd.',
          steps: [],
          question: counting(
            {
              task: 'What is k for this table?',
              hints: [
                'Group the records that read exactly alike.',
                'Count each group. The people in the smallest are easiest to find.',
              ],
              step: table.plain,
            },
            'k =',
            small,
            `The crowds have ${small} and ${large} records. So the details narrow nobody down to fewer than ${small}.`,
            (number) =>
              number === large
                ? 'One crowd has that many, but the people in the other are easier to find.'
                : number === table.crowds.length
                  ? 'That is how many crowds there are. Count the records in the smallest.'
                  : 'No crowd has that many records. Group the records that read alike, and count.',
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'rows',
      title: msg`Find the smallest crowd in a table`,
      uses: ['crowd', 'kAnonymity'],
      inARow: 2,
      async build(_ask, rng, deal) {
        const table = records(
          rng,
          deal([
            [2, 3, 4],
            [3, 4, 4],
          ]),
          ['20s', '30s'],
        );
        const sizes = joined(
          table.crowds.map(({ length }) => String(length)),
          ', ',
          ' and ',
        );
        return {
          doc: table.doc,
          caption: '',
          steps: [],
          question: picking({
            task: 'Pick all the records of the smallest crowd in this table.',
            hints: ['Records form a crowd when town, sex and age all agree.', 'Count every crowd before you choose.'],
            step: table.plain,
            shown: table.coloured,
            wanted: table.crowds[0] ?? [],
            reason: say`The crowds have ${sizes} records, so the table is ${table.crowds[0]?.length ?? 0}-anonymous.`,
            whyNot: (row) => `${sharedBy(table, row)} There is a smaller crowd.`,
          }),
        };
      },
    },
  ],
};
