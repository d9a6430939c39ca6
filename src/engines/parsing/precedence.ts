import type { Cursor, Token } from './cursor.js';

/** Operators that bind equally tightly. */
export interface Level {
  readonly operators: readonly string[];
  /** `left` and `right` are infix operators that group that way. */
  readonly kind: 'left' | 'right' | 'prefix';
}

export interface ExpressionGrammar<T> {
  /** Loosest first. */
  readonly levels: readonly Level[];
  /** Reads what has no operator outside brackets. */
  operand(): T;
  /** Builds the node for an operator with its one or two arguments. */
  apply(operator: Token, args: readonly [T] | readonly [T, T]): T;
}

/** Reads an expression by precedence climbing, with no infix operator looser than `levels[loosest]`. */
export function parseExpression<T>(cursor: Cursor, grammar: ExpressionGrammar<T>, loosest = 0): T {
  const levelAhead = (prefix: boolean) => {
    const { text } = cursor.peek();
    return grammar.levels.findIndex(
      ({ kind, operators }) => (kind === 'prefix') === prefix && operators.includes(text),
    );
  };
  const tighter = (level: number) => cursor.nested(() => parseExpression(cursor, grammar, level));

  const prefix = levelAhead(true);
  let result = prefix < 0 ? grammar.operand() : grammar.apply(cursor.next(), [tighter(Math.max(prefix, loosest))]);
  let length = 0;
  for (let level = levelAhead(false); level >= loosest; level = levelAhead(false)) {
    // A chain such as `1 + 1 + …` is read in a loop, but its tree is as deep as it is long.
    cursor.checkDepth(++length);
    const operator = cursor.next();
    result = grammar.apply(operator, [result, tighter(grammar.levels[level]?.kind === 'right' ? level : level + 1)]);
  }
  return result;
}
