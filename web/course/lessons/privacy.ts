import { msg, plural, t } from '@lingui/core/macro';
import { EXAMPLES } from '../../examples/gallery';
import { sentences } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { rich } from '../../i18n/translate';
import { nameOf } from '../../model/network';
import { peopleQuestion } from '../../slides/judges/people';
import type { Lesson } from '../lesson';
import { fixedRng } from '../networks';
import { askForNumber, multipleChoice } from '../questions';
import { decade, type Records, records } from '../records';
import { numberList } from '../shared-text';

const sizeOfCrowd = ({ crowds }: Records, row: number): number =>
  crowds.find((rows) => rows.includes(row))?.length ?? 0;
const sharedBy = (table: Records, row: number): string =>
  t`The details “${{ details: nameOf(table.doc.network, row) }}” appear in ${plural({ count: sizeOfCrowd(table, row) }, { one: '# record', other: '# records' })}.`;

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
            words: t`This is a network. Each circle is a person. A link joins two people who trust each other. Researchers publish such networks so that others can study how news or a disease spreads.`,
          },
          {
            words: t`The researchers remove the names first, because links are private. A link may show who visits a doctor, or who talks to a journalist.`,
            hidesNames: true,
          },
        ],
        question: multipleChoice(
          rng,
          {
            task: t`A reader finds out who the two people with rings are. What do these two people lose?`,
            hints: [t`Imagine that you know the names of these two people. What does the picture tell you about them?`],
            step: { hidesNames: true, marked: [8, 9], legend: { marked: t`recognised` } },
          },
          [
            t`The secret that they are linked`,
            t`The picture shows all the links. If a reader recognises two people, the reader also learns that they are linked.`,
          ],
          [
            t`Nothing, because their names were not secret`,
            t`Their names were known, but their links were not. Now the reader knows both.`,
          ],
          [
            t`Nothing, until everybody is recognised`,
            t`It is enough to recognise two people. The picture shows whether they are linked, and the other names do not matter.`,
          ],
        ),
      }),
    },
    {
      id: 'tables',
      teaches: ['quasiIdentifier', 'singleOut'],
      uses: [],
      async build() {
        const table = records(fixedRng(3), [1, 1, 2, 2, 3], [34, 37].map(formatNumber));
        const alone = table.crowds.filter(({ length }) => length === 1).flat();
        return {
          doc: table.doc,
          caption: '',
          steps: [
            {
              ...table.plain,
              words: t`This problem first appeared in tables. Each circle here is one patient’s record in a hospital’s table. The record has no name. It has a town, a sex, an age and an illness. We do not show the illness.`,
            },
            {
              ...table.plain,
              words: t`Your neighbours know your town, sex and age too. Such details are called quasi-identifiers. In the 1990 census, 87% of Americans shared their ZIP code, sex and birth date with nobody else (Sweeney, 2000). In the 2000 census, the figure was 63% (Golle, 2006).`,
            },
          ],
          question: peopleQuestion({
            task: t`A patient is singled out if no other record has the same quasi-identifiers. Pick every such record.`,
            hints: [
              t`Take one record. Look for another record with the same town, sex and age.`,
              t`If two records have the same details, neither is singled out. Check every record in this way.`,
            ],
            step: table.plain,
            shown: table.coloured,
            wanted: alone,
            reason: t`No other record has the same details. So a neighbour who knows these details can find the record and read the illness.`,
            whyNot: (row) =>
              sentences(sharedBy(table, row), t`A neighbour cannot tell which record belongs to which patient.`),
          }),
        };
      },
    },
    {
      id: 'k-anonymity',
      teaches: ['crowd', 'kAnonymity'],
      uses: [],
      async build() {
        const table = records(fixedRng(5), [4, 5], [30, 40].map(decade));
        const [small = 0, large = 0] = table.crowds.map(({ length }) => length);
        return {
          doc: table.doc,
          caption: t`Another hospital does not publish exact ages. Records with the same details form a crowd. If the smallest crowd has k records, the table is called k-anonymous.`,
          steps: [],
          question: askForNumber(
            {
              task: t`What is k for this table?`,
              hints: [
                t`Group the records that have exactly the same details.`,
                t`Count the records in each group. The people in the smallest group are the easiest to find.`,
              ],
              step: table.plain,
            },
            'k =',
            small,
            rich(
              msg`The crowds have ${{ sizes: numberList([small, large]) }} records. So a neighbour who knows the details must still choose between at least ${plural({ count: small }, { one: '# record', other: '# records' })}.`,
            ),
            (number) =>
              number === large
                ? t`One crowd has that many records, but the other crowd is smaller. Its people are easier to find.`
                : number === table.crowds.length
                  ? t`That is the number of crowds. Count the records in the smallest crowd.`
                  : t`No crowd has that number of records. Group the records with the same details, and count each group.`,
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
          [20, 30].map(decade),
        );
        const sizes = numberList(table.crowds.map(({ length }) => length));
        return {
          doc: table.doc,
          caption: '',
          steps: [],
          question: peopleQuestion({
            task: t`Pick all the records in the smallest crowd of this table.`,
            hints: [
              t`Records are in the same crowd if they have the same town, sex and age.`,
              t`Count the records in every crowd before you choose.`,
            ],
            step: table.plain,
            shown: table.coloured,
            wanted: table.crowds[0] ?? [],
            reason: rich(
              msg`The crowds have ${sizes} records. So the table is ${{ k: table.crowds[0]?.length ?? 0 }}-anonymous.`,
            ),
            whyNot: (row) => sentences(sharedBy(table, row), t`Another crowd is smaller.`),
          }),
        };
      },
    },
  ],
};
