import type { Atom, Literal, Rule, Term } from '../../datalog/program.js';
import { type Type, typeName } from '../../datalog/types.js';
import { positional, type Scalar, type Value } from '../../datalog/values.js';
import {
  AGGREGATES,
  FUNCTIONS,
  identifier,
  INFIX,
  POWER_LEVEL,
  PREDICATES,
  PREFIX,
  PREFIX_LEVEL,
} from './operators.js';
import { complementOf, type Form, isSimple } from './spelling/rule-syntax.js';

/** Floats that have no literal, as Soufflé prints and reads them. */
export const SPECIAL_FLOATS: ReadonlyMap<string, string> = new Map([
  ['NaN', 'nan'],
  ['-NaN', '-nan'],
  ['Infinity', 'inf'],
  ['-Infinity', '-inf'],
]);

/** The characters that a string literal escapes, by the letter after the backslash. */
export const ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  '\\': '\\',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const ESCAPED = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`]));

export const printType = (type: Type): string => identifier(typeName(type));

function lacks(what: string): never {
  throw new Error(`Soufflé has no ${what}`);
}

function printScalar(value: Scalar): string {
  switch (value.kind) {
    case 'number':
      return value.text;
    case 'unsigned':
      return `${value.text}u`;
    case 'float': {
      const special = SPECIAL_FLOATS.get(value.text);
      return special ? `to_float("${special}")` : positional(value);
    }
    case 'symbol':
      return `"${value.text.replace(/["\\\p{Control}]/gu, (character) => ESCAPED.get(character) ?? character)}"`;
    case 'bool':
      return lacks('booleans');
  }
}

export const printPack = (branch: string | undefined, items: readonly string[]): string =>
  branch === undefined ? `[${items.join(', ')}]` : `$${identifier(branch)}(${items.join(', ')})`;

export function printValue(value: Value): string {
  if (value.kind === 'null') return 'nil';
  if ('text' in value) return printScalar(value);
  return printPack(value.kind === 'branch' ? value.name : undefined, value.items.map(printValue));
}

/** A string or a comment, or else a space that parts no two words. */
const NEEDLESS_SPACE = /("(?:[^"\\]|\\.)*"|\/\*.*?\*\/)|(?<![\w?]) | (?![\w?])/gs;

const withoutSpaces = (text: string) => text.replace(NEEDLESS_SPACE, '$1');

/** Prints rules, given how each relation is spelled where they stand. */
export class RulePrinter {
  /** @param printConstant Is called once for each constant, from left to right. */
  constructor(
    private readonly spell: (relation: string) => string,
    private readonly printConstant: (value: Value) => string = printValue,
    private readonly forms: ReadonlySet<Form> = new Set(),
  ) {}

  rule(rule: Rule): string {
    const heads =
      rule.kind === 'derive'
        ? rule.heads.map((head) => this.atom(head)).join(', ')
        : `${this.atom(rule.dominated)} <= ${this.atom(rule.dominator)}`;
    if (rule.kind === 'derive' && rule.heads.length === 1 && rule.body.length === 0) return `${heads}.`;
    const text = `${heads} :- ${this.wholeBody(rule.body)}.`;
    return this.forms.has('no-spaces') ? withoutSpaces(text) : text;
  }

  /** Without parentheses, the literals around a disjunction are written in each of its branches. */
  private wholeBody(body: readonly Literal[]): string {
    const isSpread = this.forms.has('no-parentheses') && body.filter(({ kind }) => kind === 'or').length === 1;
    if (!isSpread) return this.body(body);
    const parts = body.map((own) => (own.kind === 'or' ? own.branches.map((one) => this.body(one)) : this.body([own])));
    const branches = parts.find((part) => typeof part !== 'string') ?? [];
    return branches
      .map((branch) => parts.map((part) => (typeof part === 'string' ? part : branch)).join(', '))
      .join('; ');
  }

  private atom({ relation, args }: Atom): string {
    return `${this.spell(relation)}(${this.terms(args).join(', ')})`;
  }

  private body(body: readonly Literal[]): string {
    if (this.forms.has('de-morgan') && body.length > 1 && body.every(isSimple))
      return `!(${body.map((literal) => `!${this.grouped(literal)}`).join('; ')})`;
    const separator = this.forms.has('comments') ? ', /* a, "b". **/ ' : ', ';
    return body.map((literal) => this.inItsForm(literal)).join(separator) || 'true';
  }

  private grouped(literal: Literal): string {
    return literal.kind === 'compare' ? `(${this.inItsForm(literal)})` : this.inItsForm(literal);
  }

  private inItsForm(literal: Literal): string {
    const complement = this.forms.has('complement') && literal.kind === 'compare' && complementOf(literal);
    const text = complement ? `!(${this.literal(complement)})` : this.literal(literal);
    const inForm = this.forms.has('twice') && isSimple(literal) ? `!(!${text})` : text;
    return this.forms.has('more-parentheses') && literal.kind !== 'or' ? `(${inForm})` : inForm;
  }

  private literal(literal: Literal): string {
    switch (literal.kind) {
      case 'atom':
        return (literal.negated ? '!' : '') + this.atom(literal);
      case 'compare':
        if (literal.op === '==') lacks('==');
        return `${this.term(literal.left)} ${literal.op} ${this.term(literal.right)}`;
      case 'test': {
        if (!PREDICATES.has(literal.name)) lacks(`predicate ${literal.name}`);
        const args = literal.args.length > 0 ? `(${this.terms(literal.args).join(', ')})` : '';
        return `${literal.negated ? '!' : ''}${literal.name}${args}`;
      }
      case 'or':
        return `(${literal.branches.map((branch) => this.body(branch)).join('; ')})`;
      case 'member':
        return lacks('membership');
    }
  }

  private terms(terms: readonly Term[]): string[] {
    return terms.map((term) => this.term(term));
  }

  /** @param context The loosest operator that may stand here without parentheses. */
  private term(term: Term, context = 0): string {
    const isAmple = context > 0 && this.forms.has('more-parentheses');
    const grouped = (text: string, level: number) => (level < context || isAmple ? `(${text})` : text);
    switch (term.kind) {
      case 'variable':
        return identifier(term.name);
      case 'wildcard':
        return '_';
      case 'constant': {
        const text = this.printConstant(term.value);
        return text.startsWith('-') ? grouped(text, PREFIX_LEVEL) : text;
      }
      case 'call':
        return grouped(...this.call(term.name, term.args));
      case 'cast':
        return `as(${this.term(term.args[0])}, ${printType(term.type)})`;
      case 'pack':
        return printPack(term.branch, this.terms(term.args));
      case 'aggregate': {
        if (!AGGREGATES.has(term.name)) lacks(`aggregate ${term.name}`);
        const target = term.args.map((arg) => this.term(arg, POWER_LEVEL));
        const [only, other] = term.body;
        const isBare = this.forms.has('no-braces') && only?.kind === 'atom' && !only.negated && !other;
        const body = isBare ? this.atom(only) : `{ ${this.body(term.body)} }`;
        return grouped(`${[term.name, ...target].join(' ')} : ${body}`, 0);
      }
      case 'fold':
        return lacks('aggregates in a head');
    }
  }

  private call(name: string, args: readonly Term[]): [text: string, level: number] {
    if (FUNCTIONS.has(name) || name === 'ord') return [`${name}(${this.terms(args).join(', ')})`, Infinity];
    const [left, right] = args;
    const operator = (right ? INFIX : PREFIX).find((candidate) => candidate.name === name);
    if (!operator || !left || args.length > 2) return lacks(`functor ${name} with ${args.length} arguments`);
    const { token, level } = operator;
    if (right) {
      const [before, after] = level === POWER_LEVEL ? [level + 1, level] : [level, level + 1];
      return [`${this.term(left, before)} ${token} ${this.term(right, after)}`, level];
    }
    if (name !== 'neg') return [`${token} ${this.term(left, level + 1)}`, level];
    // Without parentheses, a negated constant would read back as a negative one.
    return [left.kind === 'constant' ? `-(${this.term(left)})` : `-${this.term(left, level + 1)}`, level];
  }
}
