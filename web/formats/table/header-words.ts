// Column headings that the readers recognise. Surveys come in any language, so they are recognised by their cells.

/** The columns that hold a link's two ends. */
export interface Ends {
  readonly source: number;
  readonly target: number;
}

export interface NamedEnds extends Ends {
  /** "source" and "target" head a table even where nodes bear those names; "start" and "end" do not. */
  readonly isCertain: boolean;
  readonly isNumbered?: boolean;
}

const CERTAIN_SOURCE = /^(source|src|from)$/;
const CERTAIN_TARGET = /^(target|tgt|trg|to|dst|dest|destination)$/;
const SOURCE =
  /^(sender|origin|start|ego|follower|parent|tail|citing|caller|von|quelle|origen?|origem|fuente|de|da|van)$/;
const TARGET =
  /^(receiver|recipient|end|sink|alter|followee|followed|child|head|cited|callee|nach|ziel|destino|cible|vers|para|[aà]|naar)$/;
/** Two headings that differ only in a closing 1 and 2, or A and B, in any language. */
const NUMBERED = /^([vn]|\p{L}{2,}?)(?:(1|a|one)|2|b|two)$/u;
const AFFIX = /node|vertex|user|name|label|id$|^id/g;
const ATTRIBUTE = /^(|id|index|edge(id)?|key|row|weight|value|count|type|time(stamp)?|date|year|label)$/;

function simplified(cell: string): string {
  return cell.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** The two columns that `cells` names as the ends of a link, in whatever order they stand. */
export function namedEnds(cells: readonly string[]): NamedEnds | undefined {
  const words = cells.map(simplified);
  // Bare words first, so that "source" wins over "source label".
  for (const stems of [words, words.map((word) => word.replace(AFFIX, ''))]) {
    const find = (pattern: RegExp) => stems.findIndex((stem) => pattern.test(stem));
    const [source, target] = [find(CERTAIN_SOURCE), find(CERTAIN_TARGET)];
    if (source >= 0 && target >= 0) return { source, target, isCertain: true };
    const likely = { source: source >= 0 ? source : find(SOURCE), target: target >= 0 ? target : find(TARGET) };
    if (likely.source >= 0 && likely.target >= 0) return { ...likely, isCertain: false };
  }
  const parts = words.map((word) => NUMBERED.exec(word.replace(/(?<=..)(id|name)/, '')) ?? []);
  const target = parts.findIndex(
    ([, stem, isFirst]) => stem && !isFirst && parts.some((other) => other[1] === stem && other[2]),
  );
  const source = parts.findIndex(([, stem, isFirst]) => isFirst && stem === parts[target]?.[1]);
  return target < 0 ? undefined : { source, target, isCertain: false, isNumbered: true };
}

/** The ends under a header that does not name them: the first two columns that are no weight, time or index. */
export function unnamedEnds(cells: readonly string[]): Ends {
  const [source, target] = cells.flatMap((cell, index) => (ATTRIBUTE.test(simplified(cell)) ? [] : [index]));
  return source === undefined || target === undefined ? { source: 0, target: 1 } : { source, target };
}

/** Matches any one of these words, which are separated by spaces. An underscore in one stands for a space. */
function anyOf(words: string): (cell: string) => boolean {
  const pattern = new RegExp(`^(${words.replace(/\s+/g, '|').replaceAll('_', '[-_ ]?')})[.:]?$`, 'i');
  return (cell) => pattern.test(cell);
}

export const isNameHeading = anyOf(`((full|display|first|your)_)?(label|name) vorname nombre naam (pré)?nom nome navn
  namn nimi imię имя 姓名 名前 이름`);
export const isIdHeading = anyOf('((node|vertex|person)_)?id node vertex person key');
export const isPersonHeading = anyOf('student pupil alumn[oa] estudiante aluno élève étudiant schüler leerling');
export const isTotal =
  anyOf(`(grand_|sub)?totals? total\\s\\w+ sum summe gesamt totaal totale somme suma razem итого 合计
  合計 average mean`);
export const isNobody =
  anyOf(`[-–—/?.0∅✗✘❌]+ \\(none\\) no_friends n/?a no none(_of_the\\s?\\w+)? no_one nobody never not_at_all false falsch falso faux
  nein nee nej nei nie non não niemand keiner? nooit nadie ningun[oa] nunca personne aucun jamais nessuno ninguém nikt
  nigdy ingen hayır нет никто никого 無し 没人 لا_أحد いいえ なし 否 无 没有 아니요 없음 لا`);
const isOtherHeading = anyOf('timestamp weight source target total person friends? amig[oa]s freunde?');

/** A word that heads columns, or a question. */
export const isHeading = (cell: string): boolean =>
  [isNameHeading, isPersonHeading, isOtherHeading].some((is) => is(cell)) || /\S \S+ .*\?$/.test(cell.slice(0, 200));
