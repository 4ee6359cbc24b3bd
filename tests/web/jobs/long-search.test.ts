import { afterEach, expect, test, vi } from 'vitest';
import { loadEngine } from '../../../web/engine/engine';
import { helperCount, LongSearch } from '../../../web/jobs/long-search';
import { isProved } from '../../../web/model/results';
import { graphOf } from '../cases';

const engines = await Promise.all([loadEngine(), loadEngine(), loadEngine()]);
const { nodeCount, edges } = engines[0].generate({ family: 'erdos-renyi', parameters: [130, 0.5], seed: 4 });
const graph = graphOf(nodeCount, edges);
const verdicts = ({ exactly }) => exactly.map(({ status, size }) => [status, size]);
const RIGHT = verdicts(engines[0].analyze({ graph }));

/** Each look at the clock takes a tenth of a second, so that slices are short and the same on every machine. */
function hurryTheClock() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
}

afterEach(() => vi.restoreAllMocks());

function workerOn(engine, failsAfter = Infinity) {
  const worker = {
    slices: 0,
    isClosed: false,
    client: (options) => async (name, request) => {
      options.onSent?.();
      options.signal?.throwIfAborted();
      if (++worker.slices > failsAfter) throw new Error('The worker ran out of memory.');
      return engine[name](request);
    },
    close: () => {
      worker.isClosed = true;
    },
  };
  return worker;
}

test('a quick search starts no helper', async () => {
  const startHelpers = vi.fn(() => []);
  const search = new LongSearch('analyze', { graph: graphOf(3, [[0, 1, 1, 2]]) }, startHelpers);
  expect((await search.goOn(workerOn(engines[0]), 30)).exactly.map(({ size }) => size)).toEqual([1, 1]);
  expect(startHelpers).not.toHaveBeenCalled();
});

test.each([Infinity, 1])(
  'a long one shares its work, even with a helper that fails after %s slices',
  async (slices) => {
    hurryTheClock();
    const helpers = [workerOn(engines[1]), workerOn(engines[2], slices)];
    const search = new LongSearch('analyze', { graph }, () => helpers);
    expect(verdicts(await search.goOn(workerOn(engines[0]), 1e6))).toEqual(RIGHT);
    for (const helper of helpers)
      expect(helper).toMatchObject({ isClosed: true, slices: expect.toSatisfy((n) => n > 1) });
  },
);

test.each([0, 1])('turns that are each too short add up to a proof, with %i helpers', async (count) => {
  hurryTheClock();
  const search = new LongSearch('analyze', { graph }, () => engines.slice(1, 1 + count).map((each) => workerOn(each)));
  let [result, turns] = [undefined, 0];
  for (; turns < 300 && !result?.exactly.every(isProved); turns++) result = await search.goOn(workerOn(engines[0]), 1);
  expect(verdicts(result)).toEqual(RIGHT);
  expect(turns).toBeGreaterThan(5);
});

test('a cancelled search ends its helpers, and can go on', async () => {
  hurryTheClock();
  const controller = new AbortController();
  const helper = workerOn(engines[1]);
  const search = new LongSearch('analyze', { graph }, () => {
    controller.abort();
    return [helper];
  });
  await expect(search.goOn(workerOn(engines[0]), 1e6, { signal: controller.signal })).rejects.toThrow(/abort/);
  expect(helper.isClosed).toBe(true);
  expect(verdicts(await search.goOn(workerOn(engines[0]), 1e6))).toEqual(RIGHT);
});

test('helpers are as many as the other cores and the memory limit allow', () => {
  expect([1, 2].map((cores) => helperCount(500, 62_000, cores))).toEqual([0, 1]);
  expect([helperCount(200, 2000, 16), helperCount(4000, 88_000, 16), helperCount(20_000, 60_000, 16)]).toEqual([
    3, 0, 0,
  ]);
});
