import { expect, test } from 'vitest';
import { toGraph } from '../../../web/engine/types';
import { whyExposed } from '../../../web/explain/lab/why-exposed';
import { plain } from '../../../web/i18n/translate';
import { LabResults } from '../../../web/state/lab/results';
import { ask } from '../in-process';

const pathOf = (names) => ({ names, edges: names.slice(1).map((_, node) => [node, node + 1]) });

test('an undecided person is called so, and more time is spent only on what is undecided', async () => {
  const network = pathOf([...'abcde']);
  const graph = toGraph(network);
  const scores = LabResults.of(network, graph).original;
  const asked = [];
  async function hurried(name, request) {
    asked.push(`${name} ${request.timeLimit}`);
    const risk = await ask(name, request);
    return name === 'activeRisk' && request.timeLimit < 20 ? { ...risk, singledOut: [], undecided: [2] } : risk;
  }
  const countBoth = () => scores.count(hurried, 'degree').then(() => scores.count(hurried, 'active-2'));
  const why = async () => {
    const risk = scores.risks.value['active-2'];
    return plain((await whyExposed(ask, { network, graph, attacker: 'active-2', risk, person: 2 })).words);
  };
  await countBoth();
  expect([scores.ranOutOfTime, await why()]).toEqual([
    true,
    expect.stringContaining('do not know whether they can be singled out'),
  ]);
  scores.allowMoreTime();
  await countBoth();
  expect([scores.ranOutOfTime, await why()]).toEqual([false, expect.stringContaining('this person is singled out')]);
  expect(asked).toEqual(['passiveRisk 10', 'activeRisk 10', 'activeRisk 20']);
});

test('a false person takes no real person’s name, and is not counted', async () => {
  const network = pathOf(['False 1', 'b', 'c']);
  const defence = { method: 'edits', flips: [[2, 3]], falsePeople: 1 };
  const defended = LabResults.of(network, toGraph(network)).defendedBy(defence);
  await defended.apply(ask);
  const { network: released, scores } = defended.released.value;
  expect(released.names).toEqual(['False 1', 'b', 'c', 'False 2']);
  // On a path, an attacker at one end singles out everybody else.
  await scores.count(ask, 'active-1');
  expect(scores.risks.value['active-1'].singledOut).toEqual([0, 1, 2]);
});
