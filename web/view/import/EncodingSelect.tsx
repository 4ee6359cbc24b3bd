import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { ReadRequest } from '../../formats/review';
import { dependsOnEncoding } from '../../state/importing';
import { Select } from '../controls/Choices';

/** By WHATWG label. */
const encodingNames = (): Record<string, string> => ({
  'utf-8': t`Unicode (UTF-8)`,
  'utf-16le': t`Unicode (UTF-16)`,
  'windows-1252': t`Western European (Windows-1252)`,
  macintosh: t`Western European (Mac)`,
  'windows-1250': t`Central European (Windows-1250)`,
  'windows-1257': t`Baltic (Windows-1257)`,
  'windows-1251': t`Cyrillic (Windows-1251)`,
  'windows-1253': t`Greek (Windows-1253)`,
  'windows-1254': t`Turkish (Windows-1254)`,
  'windows-1255': t`Hebrew (Windows-1255)`,
  'windows-1256': t`Arabic (Windows-1256)`,
  'windows-874': t`Thai (Windows-874)`,
  'windows-1258': t`Vietnamese (Windows-1258)`,
  gbk: t`Simplified Chinese (GBK)`,
  big5: t`Traditional Chinese (Big5)`,
  shift_jis: t`Japanese (Shift JIS)`,
  'euc-kr': t`Korean (EUC-KR)`,
});

interface Props {
  readonly request: ReadRequest;
  /** The encoding that the reading used. A failed reading has none. */
  readonly used: string | undefined;
  readonly onChange: (encoding: string | undefined) => void;
}

/** The choice of text encoding. Pasted text and workbooks have none. */
export function EncodingSelect({ request, used, onChange }: Props): JSX.Element | null {
  const encoding = request.encoding ?? used;
  if (encoding === undefined && !dependsOnEncoding(request.input)) return null;
  const names = encodingNames();
  const current = encoding === undefined ? { '': t`Choose…` } : { [encoding]: encoding.toUpperCase() };
  const choices = encoding !== undefined && encoding in names ? names : { ...current, ...names };
  return (
    <div class="row encoding">
      <span aria-hidden="true">{t`Text encoding`}</span>
      <Select
        label={t`Text encoding`}
        choices={choices}
        value={encoding ?? ''}
        onChange={(chosen) => onChange(chosen || undefined)}
      />
    </div>
  );
}
