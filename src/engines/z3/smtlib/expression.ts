import { Declined } from '../../../support/errors.js';
import { Cursor, excerpt, lexerOf, MAX_DEPTH } from '../../parsing/cursor.js';

/** An S-expression: a word, or a list, whose `text` is empty. */
export interface Expression {
  readonly text: string;
  readonly items: readonly Expression[];
  readonly line: number;
}

const lexer = lexerOf({
  space: { match: /\s+/, lineBreaks: true },
  comment: /;[^\n]*/,
  bracket: ['(', ')'],
  word: [{ match: /[^\s()|";]+/ }, { match: /\|[^|]+\||(?:"[^"]*")+/, lineBreaks: true }],
});

const NO_ITEMS: readonly Expression[] = [];

function readExpression(cursor: Cursor): Expression {
  const { line } = cursor;
  if (!cursor.at('(')) {
    const { text } = cursor.expectType('word', 'an expression');
    return { text: text.startsWith('|') ? text.slice(1, -1) : text, items: NO_ITEMS, line };
  }
  const items: Expression[] = [];
  cursor.enclosed('(', ')', () => {
    while (!cursor.at(')') && !cursor.done) items.push(readExpression(cursor));
  });
  return { text: '', items, line };
}

export function* readExpressions(text: string): Generator<Expression, undefined> {
  const cursor = new Cursor(lexer, text);
  while (!cursor.done) yield readExpression(cursor);
}

/** The word itself, or the one that starts the list. An indexed name has its indices appended: `extract_3_0`. */
export function nameOf({ text, items: [first] }: Expression): string {
  if (!first) return text;
  const [mark, ...parts] = first.items.map((item) => item.text);
  return mark === '_' ? parts.join('_') : first.text;
}

export const argsOf = ({ items }: Expression): Expression[] => items.slice(1);

export function itemOf(expression: Expression, index: number): Expression {
  return expression.items[index] ?? decline(`${excerpt(nameOf(expression))} lacks an argument`, expression);
}

export function decline(message: string, { line }: Expression): never {
  throw new Declined(message, line);
}

/** A value with its width. A Boolean is 0 or 1, at width 0. */
export interface Bits {
  readonly value: bigint;
  readonly width: number;
}

export const MAX_BITS = 64;

export function literalOf({ text, items }: Expression): Bits | undefined {
  if (text === 'true' || text === 'false') return { value: BigInt(text === 'true'), width: 0 };
  if (/^#x[\da-fA-F]{1,16}$/.test(text)) return { value: BigInt(`0${text.slice(1)}`), width: (text.length - 2) * 4 };
  if (/^#b[01]{1,64}$/.test(text)) return { value: BigInt(`0${text.slice(1)}`), width: text.length - 2 };
  if (items[0]?.text !== '_') return undefined;
  const [, digits, bits] = /^_ bv(\d{1,20}) ([1-9]\d?)$/.exec(items.map((item) => item.text).join(' ')) ?? [];
  const width = Number(bits);
  return digits && width <= MAX_BITS ? { value: BigInt.asUintN(width, BigInt(digits)), width } : undefined;
}

/** Expanding shared terms can take space exponential in the text's. */
const MAX_EXPANSION = 1_000_000;

/** Replaces each name that a `let` binds by its definition. */
export function withoutLets(root: Expression): Expression {
  interface Expanded {
    readonly expression: Expression;
    readonly size: number;
    readonly depth: number;
  }
  const expand = (expression: Expression, scope: ReadonlyMap<string, Expanded>): Expanded => {
    if (expression.text) return scope.get(expression.text) ?? { expression, size: 1, depth: 0 };
    if (nameOf(expression) === 'let') {
      const bound = itemOf(expression, 1).items.map((pair) => [nameOf(pair), expand(itemOf(pair, 1), scope)] as const);
      return expand(itemOf(expression, 2), new Map([...scope, ...bound]));
    }
    const parts = expression.items.map((item) => expand(item, scope));
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth + 1), 0);
    if (size > MAX_EXPANSION || depth > MAX_DEPTH) decline('a formula that is too large once expanded', expression);
    return { expression: { ...expression, items: parts.map((part) => part.expression) }, size, depth };
  };
  return expand(root, new Map()).expression;
}
