import type { Engine } from './engine';

/** Runs one job from a table of jobs, in a worker or in this thread. */
export type Client<Table extends Record<keyof Table, (request: never) => unknown>> = <Name extends keyof Table>(
  name: Name,
  request: Parameters<Table[Name]>[0],
) => Promise<Awaited<ReturnType<Table[Name]>>>;

export type EngineClient = Client<Engine>;
