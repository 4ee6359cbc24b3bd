import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { sentences } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { rich } from '../../i18n/translate';
import { nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { numberQuestion } from '../../slides/judges/number';
import { peopleQuestion } from '../../slides/judges/people';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { fixedRng, networkWhere } from '../networks';
import { askForNumber, multipleChoice, withText } from '../questions';
import { decade, type Records, records } from '../records';
import { numberList } from '../shared-text';

const sizeOfCrowd = ({ crowds }: Records, row: number): number =>
  crowds.find((rows) => rows.includes(row))?.length ?? 0;
const sharedBy = (table: Records, row: number): string =>
  t`The details “${{ details: nameOf(table.slide.doc.network, row) }}” appear in ${plural({ count: sizeOfCrowd(table, row) }, { one: '# record', other: '# records' })}.`;

async function countLearnedLinks(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const marked = [0, 1, 2, 3];
  const [doc, count] = await networkWhere(ask, rng, 8, ({ network }) => {
    const { length } = network.edges.filter((link) => link.every((node) => marked.includes(node)));
    return length > 1 ? length : undefined;
  });
  const question = askForNumber(
    {
      task: t`A reader recognises the four people with rings, and learns the links between them. How many such links are there?`,
      hints: [t`Look for links that have a person with a ring at both ends.`],
      step: { hidesNames: true, marked, legend: { marked: t`recognised` } },
    },
    t`Links:`,
    count,
    t`${plural(count, { one: '# link has', other: '# links have' })} a ring at both ends. These links are no longer private.`,
    () => t`That is not the right number. Count a link only if both of its people have a ring.`,
  );
  return { doc, caption: '', steps: [], question };
}

function pickSingledOut(rng: Rng): ResolvedSlide {
  const table = records(rng, [1, 1, 2, 2, 3], [34, 37].map(formatNumber));
  const alone = table.crowds.filter(({ length }) => length === 1).flat();
  return {
    ...table.slide,
    question: peopleQuestion({
      task: t`A patient is singled out if no other record has the same town, sex and age. Pick the records of all these patients.`,
      hints: [
        t`Take one record. Look for another record with the same town, sex and age.`,
        t`If two records have the same details, neither patient is singled out. Check every record in this way.`,
      ],
      step: table.plain,
      shown: table.counted(alone),
      wanted: alone,
      reason: t`The details of each marked record appear only once. So a neighbour who knows these details can find the record and read the illness.`,
      whyNot: (row) =>
        sentences(sharedBy(table, row), t`A neighbour cannot tell which record belongs to which patient.`),
    }),
  };
}

/** `sizes` are the sizes of the table's crowds, the smallest first. */
function findK(rng: Rng, sizes: readonly number[]): ResolvedSlide {
  const table = records(rng, sizes, [30, 40].map(decade));
  const [k = 0] = sizes;
  return {
    ...table.slide,
    caption: t`This hospital does not publish exact ages. Records with the same details form a crowd. If the smallest crowd has k records, the table is called k-anonymous.`,
    question: numberQuestion({
      task: t`What is k for this table?`,
      hints: [
        t`Group the records that have exactly the same details.`,
        t`Count the records in each group. The people in the smallest group are the easiest to find.`,
      ],
      step: table.plain,
      shown: table.counted(table.crowds[0] ?? []),
      label: 'k =',
      answer: k,
      reason: rich(
        msg`The crowds have ${{ sizes: numberList(sizes) }} records. So a neighbour who knows the details must still choose between at least ${plural({ count: k }, { one: '# record', other: '# records' })}.`,
      ),
      whyNot: (number) =>
        sizes.includes(number)
          ? t`One crowd has that many records, but another crowd is smaller. The people in a smaller crowd are easier to find.`
          : number === sizes.length
            ? t`That is the number of crowds. Count the records in the smallest crowd.`
            : t`No crowd has that number of records. Group the records with the same details, and count each group.`,
    }),
  };
}

export const PRIVACY: Lesson = {
  id: 'privacy',
  title: msg`Why privacy matters`,
  summary: msg`People can be recognised in data that has no names.`,
  parts: [
    {
      id: 'stakes',
      teaches: ['network'],
      uses: [],
      fresh: countLearnedLinks,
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
            task: t`A reader recognises the two people with rings. What secret does the reader learn?`,
            hints: [t`Imagine that you know the names of these two people. What does the picture tell you about them?`],
            step: { hidesNames: true, marked: [8, 9], legend: { marked: t`recognised` } },
          },
          [
            t`That the two people trust each other`,
            t`The picture shows all the links. If a reader recognises two people, the reader also learns that they are linked.`,
          ],
          [
            t`None, because their names were not secret`,
            t`Their names were not secret, but their link was. Now the reader knows that they are linked.`,
          ],
          [
            t`None, until everybody is recognised`,
            t`It is enough to recognise two people. The picture shows whether they are linked, and the other names do not matter.`,
          ],
        ),
      }),
    },
    {
      id: 'tables',
      teaches: ['quasiIdentifier', 'singleOut'],
      uses: [],
      fresh: async (_ask, rng) => pickSingledOut(rng),
      async build() {
        const slide = pickSingledOut(fixedRng(3));
        const steps = [
          t`This problem first appeared in tables. Each row here is the record of one patient in a hospital. The record has no name. It has a town, a sex, an age and an illness. We do not show the illness.`,
          t`Your neighbours also know your town, sex and age. Such details are called quasi-identifiers. Together, they can show who you are.`,
          t`In 1990, 87% of Americans could be identified by their postal code, sex and birth date (Sweeney, 2000). A later study found 63% for the year 2000 (Golle, 2006).`,
        ].map((words) => ({ ...slide.question?.step, words }));
        return withText(slide, { steps });
      },
    },
    {
      id: 'k-anonymity',
      teaches: ['crowd', 'kAnonymity'],
      uses: [],
      fresh: async (_ask, rng, deal) =>
        findK(
          rng,
          deal([
            [3, 6],
            [2, 3, 4],
          ]),
        ),
      build: async () => findK(fixedRng(5), [4, 5]),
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
          ...table.slide,
          question: peopleQuestion({
            task: t`Pick all the records in the smallest crowd of this table.`,
            hints: [
              t`Records are in the same crowd if they have the same town, sex and age.`,
              t`Count the records in every crowd before you choose.`,
            ],
            step: table.plain,
            shown: table.counted(table.crowds[0] ?? []),
            wanted: table.crowds[0] ?? [],
            reason: rich(
              msg`The crowds have ${sizes} records. The smallest crowd is marked. So the table is ${{ k: table.crowds[0]?.length ?? 0 }}-anonymous.`,
            ),
            whyNot: (row) => sentences(sharedBy(table, row), t`Another crowd is smaller.`),
          }),
        };
      },
    },
  ],
};
