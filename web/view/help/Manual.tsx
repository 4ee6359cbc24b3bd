import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { usePage } from '../context';
import { Select } from '../controls/Choices';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

/** The pages of docs/ that are for users. The build turns them into HTML. */
export function Manual(): JSX.Element {
  const job = useJob(async () => (await import('virtual:manual')).default, []);
  const { router } = usePage();
  const article = useRef<HTMLElement>(null);
  const pages = job.value;
  const [, wanted = '', section = ''] = router.dialogPath.value;
  const page = pages && Object.hasOwn(pages, wanted) ? wanted : 'user-guide';
  const goTo = (name: string, part?: string): void =>
    router.openDialog('help', ['manual', name, ...(part ? [part] : [])]);
  useLayoutEffect(() => {
    article.current
      ?.querySelector(section ? `[data-section="${CSS.escape(section)}"]` : 'h2')
      ?.scrollIntoView({ block: section ? 'start' : 'nearest' });
  }, [pages, page, section]);
  function follow({ target }: Event): void {
    const link = target instanceof HTMLElement ? target.closest<HTMLElement>('[data-page]') : null;
    if (link) goTo(link.dataset.page ?? page, link.dataset.to);
  }
  if (!pages) return <JobStatus job={job} label={t`Loading…`} />;
  const titles = Object.fromEntries(Object.entries(pages).map(([name, { title }]) => [name, title]));
  return (
    <>
      <Select label={t`Page of the manual`} choices={titles} value={page} onChange={(name) => goTo(name)} />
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
