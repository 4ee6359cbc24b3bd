import { useMemo, useState } from 'preact/hooks';
import { type Build, taskOf } from '../../course/lesson';
import { hashOf } from '../../model/rng';
import type { Reply, ResolvedSlide } from '../../slides/resolved';
import { type Job, useJob } from '../controls/hooks';

/** The seed in the link, by which a class can share its tasks; or else a new one. */
export function useSeed(): { seed: number; fixed: string | null } {
  return useMemo(() => {
    const fixed = new URLSearchParams(location.hash.slice(1)).get('seed');
    return { seed: fixed === null ? (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) : hashOf(fixed), fixed };
  }, []);
}

export interface Tries {
  readonly job: Job<ResolvedSlide>;
  readonly reply: Reply;
  readonly onReply: (reply: Reply) => void;
}

/** A task of a run, as `taskOf` makes it, with the student's reply to it. */
export function useTries(build: Build | undefined, run: string, turn = 0): Tries {
  const job = useJob(build ? (ask) => taskOf(ask, build, run, turn) : null, [run, turn]);
  const [replied, setReplied] = useState<{ slide?: ResolvedSlide | undefined; reply: Reply }>({ reply: {} });
  const blank = useMemo((): Reply => ({}), []);
  return {
    job,
    reply: replied.slide === job.value ? replied.reply : blank,
    onReply: (reply) => setReplied({ slide: job.value, reply }),
  };
}
