import { type Atom, constant, type Literal, type Rule, type Term } from '../../../datalog/program.js';
import { headsOf, walkRule, walkTerm, walkBody } from '../../../datalog/traverse.js';
import type { Type } from '../../../datalog/types.js';
import { float, number, unsigned, type Value } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { SPECIAL_FLOATS } from '../print-rule.js';
import type { Schema } from './schema.js';
import { representative, type Root, type Slot, unify } from './slots.js';

/** Functors with fixed types. In all the others, the arguments and the result have one type. */
const FIXED = new Map<string, { readonly args: readonly Root[]; readonly result: Root }>([
  ['strlen', { args: ['symbol'], result: 'number' }],
  ['substr', { args: ['symbol', 'number', 'number'], result: 'symbol' }],
  ['to_number', { args: [], result: 'number' }],
  ['to_unsigned', { args: [], result: 'unsigned' }],
  ['to_float', { args: [], result: 'float' }],
  ['to_string', { args: [], result: 'symbol' }],
]);
const RESULTS = new Map<string, Root>([
  ['cat', 'symbol'],
  ['count', 'number'],
  ['mean', 'float'],
]);

type Variables = ReadonlyMap<string, Slot>;
/** Builds a node once all of the rule's types are known. */
type Later<T> = () => T;

const all = <T>(items: readonly Later<T>[]): T[] => items.map((item) => item());

/** Gives each numeral the type that its context calls for, as Soufflé does, and tells `+` on symbols from addition. */
export function typeRule(rule: Rule, schema: Schema, line: number): Rule {
  const variables = new Map<string, Slot>();
  walkRule(rule, { term: (term, depth) => term.kind === 'variable' && depth === 0 && variables.set(term.name, {}) });
  const typing = new Typing(schema, line);
  const heads = headsOf(rule).map((head) => typing.atom(head, variables));
  const body = typing.body(rule.body, variables);
  const typed = all(heads);
  const [dominated, dominator] = typed;
  return rule.kind === 'subsume' && dominated && dominator
    ? { kind: 'subsume', dominated, dominator, body: body() }
    : { kind: 'derive', heads: typed, body: body() };
}

class Typing {
  constructor(
    private readonly schema: Schema,
    private readonly line: number,
  ) {}

  atom({ relation, args }: Atom, variables: Variables): Later<Atom> {
    const columns = this.schema.columnsOf(relation) ?? this.fail(`relation ${relation} is not declared`);
    const typed = this.typed(args, columns, relation, variables);
    return () => ({ relation, args: all(typed) });
  }

  body(body: readonly Literal[], variables: Variables): Later<Literal[]> {
    const literals = body.map((literal) => this.literal(literal, variables));
    return () => all(literals);
  }

  private literal(literal: Literal, variables: Variables): Later<Literal> {
    switch (literal.kind) {
      case 'atom': {
        const atom = this.atom(literal, variables);
        return () => ({ ...literal, ...atom() });
      }
      case 'compare': {
        const slot = {};
        const [left, right] = [this.term(literal.left, slot, variables), this.term(literal.right, slot, variables)];
        return () => ({ ...literal, left: left(), right: right() });
      }
      case 'test': {
        const args = literal.args.map((arg) => this.term(arg, { root: 'symbol' }, variables));
        return () => ({ ...literal, args: all(args) });
      }
      case 'or': {
        const branches = literal.branches.map((branch) => this.body(branch, variables));
        return () => ({ ...literal, branches: all(branches) });
      }
      case 'member':
        return () => literal;
    }
  }

  private typed(args: readonly Term[], types: readonly Type[], name: string, variables: Variables): Later<Term>[] {
    if (args.length !== types.length) this.fail(`${name} takes ${types.length} arguments, not ${args.length}`);
    return args.map((arg, index) => this.term(arg, { root: this.root(types[index] ?? 'any') }, variables));
  }

  /** @param slot The type that the term's place calls for. */
  private term(term: Term, slot: Slot, variables: Variables): Later<Term> {
    const is = (other: Slot) => unify(slot, other, this.root);
    const rebuilt = (node: Term & { kind: 'call' | 'pack' }, args: Later<Term>[]) => () => ({
      ...node,
      args: all(args),
    });
    switch (term.kind) {
      case 'variable':
        is(variables.get(term.name) ?? {});
        return () => term;
      case 'constant':
        if (term.value.kind !== 'number' && term.value.kind !== 'null') is({ root: term.value.kind as Root });
        return () => constant(this.value(term.value, representative(slot).root));
      case 'call': {
        const fixed = FIXED.get(term.name);
        is({ root: fixed?.result ?? RESULTS.get(term.name) });
        const args = term.args.map((arg, index) =>
          this.term(arg, fixed ? { root: fixed.args[index] } : slot, variables),
        );
        const appends = () => term.name === 'add' && representative(slot).root === 'symbol';
        return () => ({ ...term, name: appends() ? 'append' : term.name, args: all(args) });
      }
      case 'cast':
        is({ root: this.root(term.type) });
        return this.cast(term, variables);
      case 'pack': {
        if (term.branch === undefined) {
          const parts = term.args.map((arg) => ({ arg, field: {} }));
          is({ fields: parts.map(({ field }) => field) });
          return rebuilt(
            term,
            parts.map(({ arg, field }) => this.term(arg, field, variables)),
          );
        }
        const { root, fields } = this.schema.branch(term.branch) ?? this.fail(`branch ${term.branch} is not declared`);
        is({ root });
        return rebuilt(term, this.typed(term.args, fields, term.branch, variables));
      }
      case 'aggregate': {
        const inner = withLocals(term, variables);
        is({ root: RESULTS.get(term.name) });
        const args = term.args.map((arg) => this.term(arg, slot, inner));
        const body = this.body(term.body, inner);
        return () => ({ ...term, args: all(args), body: body() });
      }
      case 'wildcard':
      case 'fold':
        return () => term;
    }
  }

  private cast(term: Term & { kind: 'cast' }, variables: Variables): Later<Term> {
    const [inner] = term.args;
    const to = this.root(term.type);
    const from: Slot = inner.kind === 'constant' || inner.kind === 'pack' ? { root: to } : {};
    const arg = this.term(inner, from, variables);
    return () => {
      const root = inner.kind === 'constant' && inner.value.kind === 'symbol' ? 'symbol' : representative(from).root;
      // Between the integers, or from a float to one, a cast only reads the same bits another way.
      const keepsBits = (to === 'number' || to === 'unsigned') && typeof root === 'string' && root !== 'symbol';
      if (root !== undefined && root !== to && !keepsBits)
        this.fail('a cast between kinds of value, which shows how Soufflé stores them');
      return { ...term, args: [arg()] };
    };
  }

  private value(value: Value, wanted: Root | undefined): Value {
    if (!('text' in value) || value.kind === 'symbol' || SPECIAL_FLOATS.has(value.text)) return value;
    const kind = value.kind === 'number' ? wanted : value.kind;
    if (kind === 'float') return float(Number(value.text), this.schema.bits);
    return (kind === 'unsigned' ? unsigned : number)(BigInt(value.text));
  }

  private readonly root = (type: Type): Root => this.schema.rootOf(type, this.line);

  private fail(message: string): never {
    throw new Declined(message, this.line);
  }
}

/** A variable that occurs only within an aggregate is its own, and another aggregate may give the name another type. */
function withLocals(aggregate: Term & { kind: 'aggregate' }, outer: Variables): Variables {
  const variables = new Map(outer);
  const visitor = {
    term(term: Term, depth: number) {
      if (term.kind === 'variable' && depth === 0 && !variables.has(term.name)) variables.set(term.name, {});
    },
  };
  for (const arg of aggregate.args) walkTerm(arg, visitor);
  walkBody(aggregate.body, visitor);
  return variables;
}
