import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Select } from '../controls/Choices';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

/** The pages of docs/ that are for users. The build turns them into HTML. */
export function Manual(): JSX.Element {
  const job = useJob(async () => (await import('virtual:manual')).default, []);
  const [{ page, section }, setPlace] = useState({ page: 'user-guide', section: '' });
  const article = useRef<HTMLElement>(null);
  const pages = job.value;
  useLayoutEffect(() => {
    article.current
      ?.querySelector(section ? `[data-section="${section}"]` : 'h2')
      ?.scrollIntoView({ block: section ? 'start' : 'nearest' });
  }, [page, section]);
  function follow({ target }: Event): void {
    const link = target instanceof HTMLElement ? target.closest<HTMLElement>('[data-page]') : null;
    if (link) setPlace({ page: link.dataset.page ?? page, section: link.dataset.to ?? '' });
  }
  if (!pages) return <JobStatus job={job} label={t`Loading…`} />;
  const titles = Object.fromEntries(Object.entries(pages).map(([name, { title }]) => [name, title]));
  return (
    <>
      <Select
        label={t`Page of the manual`}
        choices={titles}
        value={page}
        onChange={(name) => setPlace({ page: name, section: '' })}
      />
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the clicks come from buttons inside it, which keys press too. */}
      <article
        ref={article}
        class="manual"
        lang="en"
        onClick={follow}
        dangerouslySetInnerHTML={{ __html: pages[page]?.html ?? '' }}
      />
    </>
  );
}
