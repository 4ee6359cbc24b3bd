import { STUDY_GROUP } from '../../examples/study-group';
import { say } from '../../model/sentence';
import { people } from '../../model/words';
import { choice, type Lesson, measure, right, withAttackers, wrong } from '../activity';
import { goalActivity } from '../goals';

const SEEN_BY_TOVA = withAttackers(STUDY_GROUP, 'Tova');

export const CROWDS: Lesson = {
  id: 'crowds',
  title: 'Crowds and μ',
  summary: 'A guess is right at most 1 time in μ.',
  parts: [
    async (ask) => {
      const { mu, classes } = await measure(ask, SEEN_BY_TOVA);
      return {
        doc: SEEN_BY_TOVA,
        text: 'People with the same fingerprint form a crowd, and the attackers cannot tell them apart. Here each person shows their distance to Tova. The size of the smallest crowd is called μ (mu).',
        task: 'What is μ when Tova attacks?',
        hint: 'Count the people of each colour, and take the smallest count. Tova is in no crowd.',
        input: { kind: 'number', label: 'μ =' },
        async check(_ask, _doc, { value }) {
          if (value === undefined) return wrong('Type a number first.');
          if (value === mu)
            return right(
              say`Yes. The crowds have ${classes.map(({ nodes }) => nodes.length).join(', ')} people, so μ = ${mu}.`,
            );
          const exists = classes.some(({ nodes }) => nodes.length === value);
          return wrong(
            exists
              ? say`There is a crowd of ${value}, but another is smaller.`
              : say`No crowd has ${people(value)}. Count each colour again.`,
          );
        },
      };
    },
    async (ask) => {
      const { mu, classes } = await measure(ask, SEEN_BY_TOVA);
      const [largest, others] = [classes.at(-1)?.nodes.length ?? 0, SEEN_BY_TOVA.network.names.length - 1];
      return {
        doc: SEEN_BY_TOVA,
        text: 'Tova looks for one person. She knows their distance, so she finds their crowd. Inside it she can only guess.',
        task: 'For the person who is easiest to find, how often is her guess right?',
        hint: 'The smaller the crowd, the better the guess.',
        ...choice(
          [
            say`1 time in ${others}`,
            wrong(say`That is a blind guess among all ${others}. Tova need only guess within one crowd.`),
          ],
          [
            say`1 time in ${largest}`,
            wrong(say`That holds for the crowd of ${largest}. People in a smaller crowd are easier to find.`),
          ],
          [
            say`1 time in ${mu}`,
            right(
              say`Yes: 1/μ. Nobody can be guessed with a better chance, so μ measures the privacy of the most exposed person.`,
            ),
          ],
        ),
      };
    },
    async () =>
      goalActivity(
        { ...STUDY_GROUP, attackers: [] },
        { kind: 'exactly', k: 2 },
        {
          text: 'μ depends on where the attackers sit. Pick people to make them attackers, and again to release them.',
          hint: 'Try one attacker at a time, and watch μ below.',
        },
      ),
  ],
};
