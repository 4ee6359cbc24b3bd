import { expect, test } from 'vitest';
import { METHODS, PASSIVE_ATTACKERS } from '../../../web/engine/lab-types';
import { PUBLISHED, STEP_KINDS, THEOREMS } from '../../../web/engine/paper-types';
import { REFUSALS } from '../../../web/engine/refusals';
import { FEWEST_PROBLEMS, SEARCH_JOBS, SEARCH_STATES, STAGES } from '../../../web/engine/types';
import { InputError } from '../../../web/model/errors';
import { KINDS_OF_KNOWLEDGE } from '../../../web/model/network';
import { STATUSES } from '../../../web/model/results';
import { graphOf } from '../cases';
import { engine } from '../in-process';

const sorted = (lists) => Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list.toSorted()]));

test('C++ and TypeScript have the same names for every enum', () => {
  expect(sorted(engine.enumNames({}))).toEqual(
    sorted({
      ErrorCode: Object.keys(REFUSALS),
      Knowledge: KINDS_OF_KNOWLEDGE,
      Method: METHODS,
      Passive: PASSIVE_ATTACKERS,
      Problem: FEWEST_PROBLEMS,
      Published: PUBLISHED,
      SearchJob: SEARCH_JOBS,
      SearchState: SEARCH_STATES,
      Stage: STAGES,
      Status: STATUSES,
      StepKind: STEP_KINDS,
      Theorem: THEOREMS,
    }),
  );
});

const graph = graphOf(2, [[0, 1]]);

test.for([
  ['atLeast', { graph: { ...graph, knowledge: 'neighbours' } }, /knowledge must be one of distance, adjacency/],
  ['measure', { graph: { ...graph, knowledge: undefined }, attackers: [0] }, /knowledge must be one of/],
  ['fewest', { graph, problem: 'max', k: 1 }, /problem must be one of at-least, exactly/],
  ['published', { graph, algorithm: 0 }, /algorithm must be one of I, II/],
])('%s refuses a name that it does not know', ([name, request, cause]) => {
  expect(() => engine[name](request)).toThrow(InputError);
  expect(() => engine[name](request)).toThrow(cause);
});
