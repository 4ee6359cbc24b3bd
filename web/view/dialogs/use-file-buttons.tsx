import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { WRITE_FORMATS, type WriteFormat } from '../../formats/write';
import { translate } from '../../i18n/translate';
import type { JobClient } from '../../jobs/bridge';
import type { Network } from '../../model/network';
import { download } from '../../state/files';
import { Task } from '../../state/task';
import { usePage } from '../context';
import { TaskStatus } from '../controls/TaskStatus';

type Make = (ask: JobClient) => string | Promise<string | Blob>;

interface FileButtons {
  /** `ending` follows the stem in the file's name. */
  readonly button: (label: string, ending: string, make: Make) => JSX.Element;
  /** A button for each format that a network can be written in. */
  readonly networkButtons: (network: Network) => JSX.Element[];
  /** The progress or the error of the last press. */
  readonly status: JSX.Element;
}

/** Buttons that each write and save a file whose name starts with `stem`. */
export function useFileButtons(stem: string): FileButtons {
  const { workers } = usePage();
  const task = useMemo(() => new Task(), []);
  function button(label: string, ending: string, make: Make): JSX.Element {
    const save = (): Promise<boolean> =>
      task.start(async (options) => download(stem + ending, await make(workers.files.client(options))));
    return (
      <button key={label} type="button" onClick={save}>
        {label}
      </button>
    );
  }
  const networkButtons = (network: Network): JSX.Element[] =>
    Object.entries(WRITE_FORMATS).map(([format, { label, extension }]) =>
      button(translate(label), `.${extension}`, (ask) =>
        ask('write', { network, format: format as WriteFormat, language: navigator.language }),
      ),
    );
  const status = (
    <>
      <TaskStatus task={task} label={t`Writing…`} />
      {task.error.value && (
        <p class="callout error" role="alert">
          {task.error}
        </p>
      )}
    </>
  );
  return { button, networkButtons, status };
}
