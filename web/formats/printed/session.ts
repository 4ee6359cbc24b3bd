import { hasStrayBracket } from '../table/cells';
import { blank } from '../text/text-lines';

/** The prompts of R, MATLAB, Python, Sage, Julia, IPython and Mathematica. */
const PROMPT = /^(?:>{1,3}|sage:|julia>|In ?\[\d+\]:=?)(?: (.*)|$)/gm;
const OUTPUT_LABEL = /^Out\[\d+\](\/\/\w+)?[=:] ?/gm;
/** R Markdown sets this before each line of output. */
const OUTPUT_MARK = /^#[#>]( |$)/gm;
const QUOTED_GRAPH6 = /^\s*b?'(:?[?-~]+)'\s*$/;
const MATHEMATICA_COMMENT = /^\s*\(\*[\s\S]*?\*\)/;

/** The output in a pasted console session. If there is no output, the commands, which then hold the data. */
export function withoutPrompts(session: string): string {
  const start = session.trimStart().slice(0, 40);
  const opensWith = (pattern: RegExp) => start.search(pattern) === 0;
  if (opensWith(OUTPUT_MARK) && !/^(?!#[#>]) *\S/m.test(session)) return session.replace(OUTPUT_MARK, '');
  if (/^(\w+ = )?AdjacencyGraph\[\{\{/.test(start)) return /\{\{[^\]]*?\}\}/.exec(session)?.[0] ?? session;
  if (opensWith(/^\(\*/)) return session.replace(MATHEMATICA_COMMENT, blank);
  if (!opensWith(PROMPT) && !opensWith(OUTPUT_LABEL)) return session;
  const text = session.replace(OUTPUT_LABEL, '');
  const answers = text.replace(PROMPT, '');
  const runsOn = [...text.matchAll(PROMPT)].some(([, command = '']) => hasStrayBracket(command));
  return answers.trim() === '' || runsOn ? text.replace(PROMPT, '$1') : (QUOTED_GRAPH6.exec(answers)?.[1] ?? answers);
}
