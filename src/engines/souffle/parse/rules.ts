import {
  type Atom,
  call,
  type Comparator,
  COMPARATORS,
  COMPLEMENTS,
  constant,
  type Literal,
  type Rule,
  type Term,
  variable,
  WILDCARD,
} from '../../../datalog/program.js';
import { typeNamed } from '../../../datalog/rename.js';
import type { Type } from '../../../datalog/types.js';
import { NULL, symbol, type Value } from '../../../datalog/values.js';
import { excerpt } from '../../parsing/cursor.js';
import { type ExpressionGrammar, type Level, parseExpression } from '../../parsing/precedence.js';
import { AGGREGATES, FUNCTIONS, INFIX, POWER_LEVEL, PREFIX, PREFIX_LEVEL } from '../operators.js';
import { specialFloat } from '../read-value.js';
import type { Tokens } from './lexer.js';

const OPERATORS = [...INFIX, ...PREFIX];
const LEVELS = Array.from({ length: POWER_LEVEL + 1 }, (_, level): Level => ({
  operators: OPERATORS.filter((operator) => operator.level === level).map(({ token }) => token),
  kind: level === POWER_LEVEL ? 'right' : level === PREFIX_LEVEL ? 'prefix' : 'left',
}));

const AFTER_A_TERM = new Set<string>([...COMPARATORS, ...INFIX.map(({ token }) => token)]);

/** Terms that have no one right answer, or whose meaning is outside the program. */
const UNJUDGED = new Map([
  ['ord', 'ord, whose result depends on the order in which values were first seen'],
  ['autoinc', 'autoinc, whose result depends on the order of evaluation'],
  ['$', 'the counter $, whose result depends on the order of evaluation'],
  ['recursive_iteration_cnt', 'recursive_iteration_cnt, whose result depends on the order of evaluation'],
  ['@', 'a user-defined functor or aggregate'],
]);

/** Longer than the exact decimal form of any double. */
const MAX_NUMERAL = 1200;

const NUMERALS = new WeakMap<Value, string>();

/** How a numeral that was parsed was written, without any `u`, if not as its value is. */
export const numeralOf = (value: Value): string | undefined => NUMERALS.get(value);

export function parseType(tokens: Tokens): Type {
  return typeNamed(tokens.qualified('a type'));
}

/**
 * Reads facts and rules. Names stay as written, and a numeral keeps its text: one without a point or a
 * `u` is a `number` until its context says otherwise.
 */
export class RuleParser {
  /** Numerals that stand bare, and so take a minus sign into themselves. */
  private readonly bare = new WeakSet<Term>();

  private readonly expressions: ExpressionGrammar<Term> = {
    levels: LEVELS,
    operand: () => this.operand(),
    apply: ({ text }, args) => {
      const [first] = args;
      if (
        args.length === 1 &&
        text === '-' &&
        this.bare.has(first) &&
        first.kind === 'constant' &&
        'text' in first.value
      ) {
        const negated = { ...first.value, text: `-${first.value.text}` };
        const written = numeralOf(first.value);
        if (written !== undefined) NUMERALS.set(negated, `-${written}`);
        return constant(negated);
      }
      const name = (args.length === 1 ? PREFIX : INFIX).find(({ token }) => token === text)?.name ?? text;
      return call(name, ...args);
    },
  };

  constructor(private readonly tokens: Tokens) {}

  rule(): Rule {
    const { tokens } = this;
    const heads = tokens.separated(',', () => {
      tokens.skipAnnotations();
      return this.atom();
    });
    const dominator = heads.length === 1 && tokens.accept('<=') ? this.atom() : undefined;
    const hasBody = tokens.accept(':-');
    tokens.skipAnnotations();
    const body = hasBody ? this.body() : [];
    tokens.expect('.');
    return dominator ? { kind: 'subsume', dominated: heads[0], dominator, body } : { kind: 'derive', heads, body };
  }

  private atom(): Atom {
    return { relation: this.tokens.qualified("a relation's name"), args: this.arguments() };
  }

  private arguments(open = '(', close = ')'): Term[] {
    return this.tokens.list(open, close, () => this.term());
  }

  /** @param negated Whether a `!` stands before it. As in Soufflé, that moves inward to each literal. */
  private body(negated = false): Literal[] {
    const { tokens } = this;
    const either = (branches: Literal[][]): Literal[] =>
      branches.length === 1 ? branches.flat() : [{ kind: 'or', branches }];
    const branches = tokens.separated(';', () => tokens.separated(',', () => this.literal(negated)));
    return negated ? branches.flatMap(either) : either(branches.map((branch) => branch.flat()));
  }

  private literal(negated: boolean): Literal[] {
    const { tokens } = this;
    if (tokens.accept('!')) return tokens.nested(() => this.literal(!negated));
    if (tokens.at('(') && !AFTER_A_TERM.has(tokens.peekPastGroup().text))
      return tokens.enclosed('(', ')', () => this.body(negated));
    if (tokens.at('true', 'false')) return [{ kind: 'test', name: tokens.next().text, args: [], negated }];
    if (tokens.at('match', 'contains'))
      return [{ kind: 'test', name: tokens.next().text, args: this.arguments(), negated }];
    if (tokens.peek().type === 'word' && ['(', '.'].includes(tokens.peek(1).text))
      return [{ kind: 'atom', ...this.atom(), negated }];

    const left = this.term();
    const written = COMPARATORS.find((op) => op !== '==' && op === tokens.peek().text);
    const opposite = written && COMPLEMENTS[written];
    if (!opposite) return tokens.unexpected('a comparison');
    const op = tokens.next().text as Comparator;
    return [{ kind: 'compare', op: negated ? opposite : op, left, right: this.term() }];
  }

  private term(): Term {
    return parseExpression(this.tokens, this.expressions);
  }

  private operand(): Term {
    const { tokens } = this;
    const { type, text } = tokens.peek();
    if (type === 'string') return constant(symbol(tokens.string()));
    if (type === 'word' && tokens.peek(1).text === '(') tokens.fail(`Soufflé has no functor ${excerpt(text)}`);
    if (type === 'word') return variable(tokens.next().text);
    if (type === 'integer' || type === 'float' || type === 'address') return this.numeral();
    if (tokens.accept('_')) return WILDCARD;
    if (tokens.accept('nil')) return constant(NULL);
    if (text === '[') return { kind: 'pack', args: this.arguments('[', ']') };
    if (text === '(') return { ...tokens.enclosed('(', ')', () => this.term()) };
    if (text === '$' && tokens.peek(1).type === 'word') {
      tokens.next();
      return { kind: 'pack', branch: tokens.qualified('a branch'), args: this.arguments() };
    }
    if (tokens.accept('as')) return tokens.enclosed('(', ')', () => this.cast());
    if (AGGREGATES.has(text) && !this.atMinOrMaxCall()) return tokens.nested(() => this.aggregate());
    if (FUNCTIONS.has(text)) return this.call();
    const unjudged = UNJUDGED.get(text);
    return unjudged === undefined ? tokens.unexpected('a term') : tokens.fail(unjudged);
  }

  private numeral(): Term {
    const { type, text, line } = this.tokens.next();
    if (text.length > MAX_NUMERAL) this.tokens.fail(`a number of more than ${MAX_NUMERAL} digits`, line);
    const integer = () =>
      type === 'address'
        ? BigInt.asIntN(
            32,
            text.split('.').reduce((high, low) => high * 256n + BigInt(low), 0n),
          )
        : BigInt(text.replace('u', ''));
    const kind = type === 'float' ? type : text.endsWith('u') ? 'unsigned' : 'number';
    const value: Value = { kind, text: kind === 'float' ? text : integer().toString() };
    const term = constant(value);
    if (type === 'address') return term;
    if (/^0[\dxb]|\.\d+0$/.test(text)) NUMERALS.set(value, text.replace('u', ''));
    this.bare.add(term);
    return term;
  }

  private cast(): Term {
    const term = this.term();
    this.tokens.expect(',');
    return { kind: 'cast', args: [term], type: parseType(this.tokens) };
  }

  private call(): Term {
    const name = this.tokens.next().text;
    const args = this.arguments();
    const [first] = args;
    // This is how a program spells NaN and the infinities.
    const spelled = name === 'to_float' && first?.kind === 'constant' && first.value.kind === 'symbol' && first.value;
    const special = spelled && specialFloat(spelled.text);
    return special ? constant(special) : { kind: 'call', name, args };
  }

  /** Tells the functor `min(x, y)` from the aggregate `min (x + y) : …` by a comma within the parentheses. */
  private atMinOrMaxCall(): boolean {
    const { tokens } = this;
    if (!tokens.at('min', 'max') || tokens.peek(1).text !== '(') return false;
    const end = tokens.peekPastGroup(1).offset;
    for (let ahead = 2, depth = 0; tokens.peek(ahead).offset < end; ahead++) {
      const { text } = tokens.peek(ahead);
      if (text === ',' && depth === 0) return true;
      depth += Number(['(', '[', '{'].includes(text)) - Number([')', ']', '}'].includes(text));
    }
    return false;
  }

  private aggregate(): Term {
    const { tokens } = this;
    const name = tokens.next().text;
    const args = name === 'count' ? [] : [this.term()];
    tokens.expect(':');
    const body: Literal[] = tokens.at('{')
      ? tokens.enclosed('{', '}', () => this.body())
      : [{ kind: 'atom', ...this.atom(), negated: false }];
    return { kind: 'aggregate', name, args, body };
  }
}
