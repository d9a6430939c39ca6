import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cursor, lexerOf, MAX_DEPTH } from '../../../src/engines/parsing/cursor.js';
import { parseExpression } from '../../../src/engines/parsing/precedence.js';
import { Declined } from '../../../src/support/errors.js';

const lexer = lexerOf({
  space: { match: /\s+/, lineBreaks: true },
  comment: /#.*/,
  word: /\w+/,
  string: /"(?:\\.|[^"\\\n])*"/,
  mark: ['(', ')', '[', ']', ',', '+', '-', '*', '^'],
});
const over = (text) => new Cursor(lexer, text);

function expression(cursor) {
  return parseExpression(cursor, {
    levels: [
      { kind: 'left', operators: ['+', '-'] },
      { kind: 'left', operators: ['*'] },
      { kind: 'prefix', operators: ['-'] },
      { kind: 'right', operators: ['^'] },
    ],
    operand: () =>
      cursor.at('(') ? cursor.enclosed('(', ')', () => expression(cursor)) : cursor.expectType('word', 'a term').text,
    apply: ({ text }, args) => `(${text} ${args.join(' ')})`,
  });
}

function refusal(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(Declined);
    return `${error.line}: ${error.message}`;
  }
}

describe('Cursor', () => {
  it('skips spaces and comments, and counts their lines', () => {
    const cursor = over('a # one\n\n b');
    expect([cursor.next(), cursor.next()]).toMatchObject([
      { text: 'a', line: 1 },
      { text: 'b', line: 3 },
    ]);
    expect(cursor.done).toBe(true);
  });

  it('keeps its place while another cursor uses the same lexer', () => {
    const outer = over('a b');
    outer.next();
    over('x y').next();
    expect(outer.next().text).toBe('b');
  });

  it('takes a trailing comma only where asked to', () => {
    const read = (text, options) => {
      const cursor = over(text);
      return cursor.list('[', ']', () => cursor.expectType('word', 'a word').text, options);
    };
    expect(read('[]')).toEqual([]);
    expect(read('[a, b,]', { trailing: true })).toEqual(['a', 'b']);
    expect(refusal(() => read('[a,\n]'))).toBe('2: expected a word, but found "]"');
  });

  it('declines too long a series', () => {
    const cursor = over('a,'.repeat(2000));
    expect(refusal(() => cursor.separated(',', () => cursor.next()))).toBe('1: more than 1,000 items in a series');
  });

  it('looks past a group without consuming it', () => {
    const cursor = over('(a, [")"]) + b');
    expect(cursor.peekPastGroup().text).toBe('+');
    expect(cursor.next().text).toBe('(');
    expect(over('(a').peekPastGroup().type).toBe('end');
  });

  it('names what it cannot read, and where', () => {
    expect(refusal(() => expression(over('a +\n§ b\nc')))).toBe('2: cannot read "§ b…"');
    expect(refusal(() => expression(over('(a\n\n')))).toBe('1: expected ")", but found the end of the file');
  });
});

describe('parseExpression', () => {
  it.each([
    ['a - b - c', '(- (- a b) c)'],
    ['a ^ b ^ c', '(^ a (^ b c))'],
    ['a + b * (c + d)', '(+ a (* b (+ c d)))'],
    ['-a ^ b * c', '(* (- (^ a b)) c)'],
    ['a ^ -b + c', '(+ (^ a (- b)) c)'],
  ])('groups %s', (text, tree) => expect(expression(over(text))).toBe(tree));

  it.each(['(', '-', 'a+', 'a^'])('declines an endless run of %s', (piece) => {
    expect(refusal(() => expression(over(piece.repeat(100_000))))).toBe(`1: nesting deeper than ${MAX_DEPTH} levels`);
  });

  it('only ever declines', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab()[],+-*^"#\n\\§ ') });
    const property = fc.property(text, (source) => void refusal(() => expression(over(source))));
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
