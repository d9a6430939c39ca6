import { call, constant, type Term, variable, WILDCARD } from '../../../datalog/program.js';
import { bool, float, list, NEGATIVE_NAN, NULL, number, type Value } from '../../../datalog/values.js';
import type { Cursor } from '../../parsing/cursor.js';
import { type Level, parseExpression } from '../../parsing/precedence.js';
import { KNOWN_FUNCTIONS } from '../functions.js';
import { CONVERTED, INFIX, PREFIX } from '../spelling.js';
import { numberOf, readName, stringOf } from './tokens.js';

const INFIX_NAMES = new Map([...INFIX].map(([name, { sign }]) => [sign, name]));
const PREFIX_NAMES = new Map([...PREFIX].map(([name, sign]) => [sign, name]));

const LEVELS: readonly Level[] = [...new Set([...INFIX.values()].map(({ level }) => level))].map((wanted) => {
  const operators = [...INFIX.values()].filter(({ level }) => level === wanted).map(({ sign }) => sign);
  return { operators, kind: operators.includes('^') ? 'right' : 'left' };
});

/** Cozo's functions that go by another name here. */
const RENAMED = new Map(
  Object.entries({
    div: 'ratio',
    pow: 'power',
    minus: 'neg',
    negate: 'lnot',
    and: 'land',
    or: 'lor',
    str_includes: 'contains',
  }),
);
const NOT_COZO = new Set([...RENAMED.values(), 'cat', 'holds']);
/** Cozo takes any number of arguments where the shared functor takes two. */
const VARIADIC = new Set(['add', 'mul', 'min', 'max', 'land', 'lor']);

const KEYWORDS = new Map(Object.entries<Value>({ null: NULL, true: bool(true), false: bool(false) }));
const UNSUPPORTED = new Map(Object.entries({ $: 'a parameter', '{': 'a JSON object', '~': 'a proximity search' }));

export const isOperator = (text: string): boolean => INFIX_NAMES.has(text);

export function readTerm(cursor: Cursor): Term {
  const term = parseExpression<Term>(cursor, {
    levels: LEVELS,
    operand: () => readOperand(cursor),
    apply: ({ text }, args) => call(INFIX_NAMES.get(text) ?? text, ...args),
  });
  if (cursor.at('->')) cursor.fail('JSON field access with -> is not supported');
  if (cursor.at('@')) cursor.fail('time travel with @ is not supported');
  return term;
}

export const readTerms = (cursor: Cursor, open: string, close: string): Term[] =>
  cursor.list(open, close, () => readTerm(cursor), { trailing: true });

function readOperand(cursor: Cursor): Term {
  const { type, text } = cursor.peek();
  const prefix = PREFIX_NAMES.get(text);
  if (prefix) return readPrefixed(cursor, prefix);
  if (type === 'integer' || type === 'float') return constant(numberOf(cursor, cursor.next()));
  if (type === 'string') return constant(stringOf(cursor, cursor.next()));
  if (text === '(') return cursor.enclosed('(', ')', () => readTerm(cursor));
  if (text === '[') return { kind: 'pack', args: readTerms(cursor, '[', ']') };
  const unsupported = UNSUPPORTED.get(text);
  if (unsupported) cursor.fail(`${unsupported} is not supported`);
  if (type === 'word' && cursor.peek(1).text === '(') return readCall(cursor);
  const name = readName(cursor, 'an expression');
  const keyword = KEYWORDS.get(name);
  if (keyword) return constant(keyword);
  return name === '_' ? WILDCARD : variable(name);
}

/** A minus sign right before a number is part of the constant. */
function readPrefixed(cursor: Cursor, name: string): Term {
  cursor.next();
  const bare = !cursor.at('(', '-');
  const operand = cursor.nested(() => readOperand(cursor));
  const value = name === 'neg' && bare && operand.kind === 'constant' ? operand.value : undefined;
  if (value?.kind === 'float') return constant(value.text === 'NaN' ? NEGATIVE_NAN : float(-Number(value.text)));
  if (value?.kind === 'number' && !value.text.startsWith('-')) return constant(number(-BigInt(value.text)));
  return call(name, operand);
}

function readCall(cursor: Cursor): Term {
  const { line } = cursor;
  const written = readName(cursor, 'a function');
  const name = RENAMED.get(written) ?? written;
  if (/^(rand_|now$)/.test(name)) cursor.fail(`the function ${name} has no one right answer`, line);
  if (name !== 'list' && (NOT_COZO.has(written) || !KNOWN_FUNCTIONS.has(name)))
    cursor.fail(`the function ${written} is not supported`, line);
  const args = readTerms(cursor, '(', ')');
  if (name === 'list') return { kind: 'pack', args };
  if (VARIADIC.has(name)) {
    if (args.length < 2) cursor.fail(`${written} with fewer than two arguments is not supported`, line);
    // Cozo gathers the integers of a longer sum or product apart from its floats, and so rounds otherwise.
    if (name === 'add' || name === 'mul') return { kind: 'call', name, args };
    cursor.checkDepth(args.length);
    return args.reduce((left, right) => call(name, left, right));
  }
  return converted(name, args) ?? { kind: 'call', name, args: name === 'contains' ? args.toReversed() : args };
}

function converted(name: string, [first, ...others]: readonly Term[]): Term | undefined {
  if (first?.kind !== 'constant' || first.value.kind !== 'symbol' || others.length > 0) return undefined;
  const { text } = first.value;
  const match = CONVERTED.find((conversion) => conversion.name === name && conversion.text === text);
  return match && constant(match.value);
}

/** The value of a term that is made of constants and lists alone. */
export function valueOf(term: Term): Value | undefined {
  if (term.kind === 'constant') return term.value;
  if (term.kind !== 'pack') return undefined;
  const items = term.args.map(valueOf);
  return items.every((item) => item !== undefined) ? list(items) : undefined;
}
