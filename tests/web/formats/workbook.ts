import { strToU8, zipSync } from 'fflate';

export function workbook(sheets: Record<string, string>, strings: readonly string[] = [], styles = ''): Uint8Array {
  const entries = Object.entries(sheets);
  const each = (write: (name: string, at: number) => string) => entries.map(([name], at) => write(name, at)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Target="worksheets/${at}.xml"/>`)}</Relationships>`,
    ...(styles && { 'xl/styles.xml': `<styleSheet>${styles}</styleSheet>` }),
    'xl/sharedStrings.xml': `<sst>${strings.map((item) => `<si>${item}</si>`).join('')}</sst>`,
    ...Object.fromEntries(entries.map(([, rows], at) => [`xl/worksheets/${at}.xml`, `<worksheet>${rows}</worksheet>`])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

export const row = (...cells: string[]) =>
  `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;
