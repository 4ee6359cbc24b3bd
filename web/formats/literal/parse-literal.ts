import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { nestedTooDeep, tooManyItems } from '../text/phrases';
import { EXPECTED_VALUE, expected, expectedEither, Scanner } from '../text/scanner';
import { unescapeBackslashes } from '../text/string-escapes';
import { isScalar, type Mapping, type Scalar, type Sequence, type Value } from './values';

/** A value at the top, with the variable that it is assigned to or the function that it is handed to. */
export interface Statement {
  readonly name: string;
  readonly value: Value;
  readonly line: number;
}

const COMMENT = /(#|\/\/).*|\/\*[\s\S]*?(\*\/|$)/y;
const PRELUDE = /(import|from) .*|>>>|(Out|In )\[\d+\]:|;|,/y;
const ASSIGNMENT = /((export|const|let|var) +){0,2}[\w.]+ *=/y;
const WORD = /[^\s,:;=()[\]{}"'“‘]+/y;
/** “dtype=int” and “<class 'list'>” in the calls that Python prints. */
const ARGUMENT_PREFIX = /\w+ *=|<class '\w+'>,/y;
/** MATLAB's mark for a statement that goes on in the next line. */
const CONTINUATION = /\.{3}(?= *\n)/y;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const CONSTANTS = new Map<string, Scalar>(
  Object.entries({ true: true, True: true, false: false, False: false, null: null, None: null, NaN: null, nan: null }),
);
const CLOSING_QUOTES = new Map(Object.entries({ '"': '"', "'": "'", '“': '”', '‘': '’' }));

/** Parses JSON, and the literals of Python and JavaScript. Nothing is run: a call stands for its argument. */
export const parseLiteral = (text: string): Statement[] => new LiteralParser(text, COMMENT, '#/').statements();

class LiteralParser extends Scanner {
  private containers = 0;

  statements(): Statement[] {
    const statements: Statement[] = [];
    while (this.peek() !== '') {
      if (this.match(PRELUDE) !== undefined) continue;
      const { line } = this;
      const variable = this.match(ASSIGNMENT)?.slice(0, -1).trim().split(/[ .]/).at(-1);
      const call = /^[\w.]*?(\w+)\(/.exec(this.text.slice(this.position, this.position + 60))?.[1];
      const value = this.value(0);
      if (isScalar(value) && !variable && !call) throw new InputError(msg`Expected a list or a dictionary here.`, line);
      statements.push({ name: variable ?? call ?? '', value, line });
    }
    return statements;
  }

  private value(depth: number): Value {
    const next = this.peek();
    if (next === '[') return this.sequence('list', ']', depth);
    if (next === '(') return this.sequence('tuple', ')', depth);
    if (next === '{') return this.braces(depth);
    const close = CLOSING_QUOTES.get(next);
    if (close) return unescapeBackslashes(this.quoted(close));
    const word = this.require(WORD, EXPECTED_VALUE);
    const following = this.text.charAt(this.position);
    if (following === '(') return this.call(word === 'range', depth);
    if (/^[ub]$/.test(word) && CLOSING_QUOTES.has(following)) return this.value(depth);
    if (word === '...' || word === '…') throw new InputError(msg`Part of the data is left out with “...”.`, this.line);
    return scalarOf(word);
  }

  private call(isRange: boolean, depth: number): Value {
    const args = this.sequence('tuple', ')', depth);
    if (isRange)
      throw new InputError(
        msg`“range” cannot be read, because Antidim does not run code. List the nodes instead.`,
        args.line,
      );
    const [first = args, second] = args.items;
    // “array([…], dtype=int)” and “int64(3)” wrap a value; “add_edge(1, 2)” and “c(1, 2)” list several.
    return isScalar(first) && second !== undefined ? args : first;
  }

  private open(depth: number): number {
    const { line } = this;
    if (depth === LIMITS.nesting) throw nestedTooDeep(line);
    if (++this.containers > LIMITS.items) throw tooManyItems(line);
    this.position++;
    return line;
  }

  private sequence(kind: Sequence['kind'], close: string, depth: number): Sequence {
    const line = this.open(depth);
    const rows: Sequence[] = [];
    let items: Value[] = [];
    while (!this.take(close)) {
      const isNamed = kind === 'tuple' && this.match(ARGUMENT_PREFIX)?.endsWith('=');
      const isBareWord = /\p{L}/u.test(this.peek());
      const item = this.value(depth + 1);
      if (!isNamed) items.push(item);
      // MATLAB ends each row of a matrix with a semicolon, and NumPy prints no commas.
      if (this.take(';')) {
        rows.push({ kind, items, line: this.line });
        items = [];
        this.match(CONTINUATION);
      } else if (!this.take(',') && isBareWord && typeof item === 'string') this.requireEnd(close);
      if (this.peek() === '') throw this.unexpected(expected(close));
    }
    if (rows.length > 0 && items.length > 0) rows.push({ kind, items, line: this.line });
    return { kind, items: rows.length > 0 ? rows : items, line };
  }

  private braces(depth: number): Mapping | Sequence {
    const line = this.open(depth);
    const keys: Value[] = [];
    const values: Value[] = [];
    while (!this.take('}')) {
      keys.push(this.value(depth + 1));
      const isSet = values.length === 0 && (keys.length > 1 || this.peek() !== ':');
      if (!isSet && !this.take(':')) throw this.unexpected(expected(':'));
      if (!isSet) values.push(this.value(depth + 1));
      if (!this.take(',')) this.requireEnd('}');
    }
    return values.length < keys.length ? { kind: 'set', items: keys, line } : { kind: 'mapping', keys, values, line };
  }

  private requireEnd(close: string): void {
    if (this.peek() !== close) throw this.unexpected(expectedEither(',', close));
  }
}

function scalarOf(word: string): Scalar {
  if (!NUMBER.test(word)) return CONSTANTS.has(word) ? (CONSTANTS.get(word) ?? null) : word;
  // As numbers, long ids would be rounded into one another.
  return /^-?(0\d+|\d{16,})$/.test(word) ? word : Number(word);
}
