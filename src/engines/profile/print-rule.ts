import {
  type Aggregate,
  type Atom,
  type Literal,
  type Program,
  type Rule,
  type Term,
  variable,
} from '../../datalog/program.js';
import { operandsOf, termsOf, variablesIn } from '../../datalog/traverse.js';
import { type Definition, isFlat } from './schema.js';
import { need, Speller, spellName } from './spelling.js';
import { fill } from './template.js';
import { typeOf, typesBoundBy, type Scope } from './typing.js';

type Call = Pick<Definition['functors'][string], 'syntax' | 'enclosed'>;

/** A profile gives no precedences, so all but the form `f(…)` is taken to need parentheses unless it says otherwise. */
const isEnclosed = ({ syntax, enclosed }: Call) => enclosed ?? /^[\w#@$:.]+\([^()]*\)$/.test(syntax);

export const printRule = (rule: Rule, program: Program, definition: Definition): string =>
  new RulePrinter(rule, program, definition).print();

class RulePrinter {
  private readonly syntax: Definition['syntax'];
  private readonly speller: Speller;
  private bound: Scope = new Map();
  /** The body so far. An aggregate or a flat function within a term adds its literal here, ahead of the one that uses it. */
  private literals: string[] = [];
  private inAggregate = false;
  private freshCount = 0;

  constructor(
    private readonly rule: Rule,
    private readonly program: Program,
    private readonly definition: Definition,
  ) {
    this.syntax = definition.syntax;
    this.speller = new Speller(program, definition);
  }

  print(): string {
    if (this.rule.kind !== 'derive') throw new Error('the profile has no syntax for subsumption');
    this.addAll(this.rule.body);
    const heads = this.rule.heads.map(({ relation, args }) => [relation, this.terms(args)] as const);
    if (this.literals.length === 0) return heads.map((head) => this.speller.fact(...head)).join('\n');
    return fill(this.syntax.rule, {
      head: heads.map((head) => this.speller.head(...head)).join(this.syntax.separator.heads),
      body: this.literals.join(this.syntax.and),
      index: String(this.program.rules.indexOf(this.rule)),
    });
  }

  private addAll(body: readonly Literal[]): void {
    for (const literal of body) {
      this.literals.push(this.literal(literal));
      for (const [name, type] of typesBoundBy(literal, this.program)) this.bound.set(name, type);
    }
  }

  /** Prints a body within the present one, and terms that belong to it. Tells what is bound at its end. */
  private nested(
    body: readonly Literal[],
    args: readonly Term[] = [],
  ): { text: string; terms: string[]; bound: Scope } {
    const { literals, bound } = this;
    this.literals = [];
    this.bound = new Map(bound);
    this.addAll(body);
    const terms = this.terms(args);
    const result = { text: this.literals.join(this.syntax.and), terms, bound: this.bound };
    this.literals = literals;
    this.bound = bound;
    return result;
  }

  private literal(literal: Literal): string {
    switch (literal.kind) {
      case 'atom':
        return literal.negated ? this.negate(this.atom(literal)) : this.atom(literal);
      case 'compare':
        return this.comparison(literal);
      case 'test': {
        const test = need(this.definition.predicates[literal.name], literal.name);
        if (literal.negated && test.negated) return this.call({ ...test, syntax: test.negated }, literal.args);
        return literal.negated ? this.negate(this.call(test, literal.args)) : this.call(test, literal.args);
      }
      case 'or': {
        const branches = literal.branches.map((branch) => this.nested(branch));
        for (const [name, type] of branches[0]?.bound ?? [])
          if (branches.every(({ bound }) => bound.has(name))) this.bound.set(name, type);
        const texts = branches.map(({ text }) => fill(this.syntax.branch, { body: text }));
        return fill(this.syntax.disjunction, { branches: texts.join(need(this.syntax.or, 'disjunction')) });
      }
      case 'member':
        throw new Error('the profile has no syntax for membership');
    }
  }

  private negate(atom: string): string {
    return fill(need(this.syntax.negation, 'negation'), { atom });
  }

  private comparison({ op, left, right }: Extract<Literal, { kind: 'compare' }>): string {
    if (op === '=' && this.isFree(left)) return this.binding(left.name, right);
    if (op === '=' && this.isFree(right)) return this.binding(right.name, left);
    const key = op === '==' ? '=' : op;
    return fill(need(this.syntax.comparison, 'comparisons'), {
      left: this.term(left),
      operator:
        this.definition.types[typeOf(left, this.bound, this.definition)]?.operators[key] ??
        this.syntax.operators[key] ??
        key,
      right: this.term(right),
    });
  }

  private isFree(term: Term): term is Extract<Term, { kind: 'variable' }> {
    return term.kind === 'variable' && !this.bound.has(term.name);
  }

  private binding(name: string, term: Term): string {
    const target = this.term(variable(name));
    const type = typeOf(term, this.bound, this.definition);
    const template = this.definition.types[type]?.binding ?? this.syntax.binding;
    const text =
      this.literalFor(term, target) ?? fill(need(template, 'bindings'), { variable: target, term: this.term(term) });
    this.bound.set(name, type);
    return text;
  }

  /** The literal that binds a variable to the term, if the term cannot be written in place. */
  private literalFor(term: Term, result: string): string | undefined {
    if (term.kind === 'aggregate') return this.aggregate(term, result);
    if (term.kind !== 'call' || !isFlat(this.functor(term.name))) return undefined;
    return this.call(this.functor(term.name), term.args, result);
  }

  /** Binds a fresh variable in a literal of its own, and gives that variable. */
  private hoisted(literal: (result: string) => string): string {
    const result = this.term(this.fresh());
    this.literals.push(literal(result));
    return result;
  }

  private atom({ relation, args }: Atom): string {
    return this.speller.atom(relation, this.terms(args));
  }

  private terms(terms: readonly Term[]): string[] {
    return terms.map((term) => this.term(term));
  }

  private term(term: Term): string {
    switch (term.kind) {
      case 'variable':
        return spellName(this.syntax.variable, term.name);
      case 'wildcard':
        return need(this.syntax.wildcard, 'wildcards');
      case 'constant':
        return this.speller.value(term.value);
      case 'call': {
        const functor = this.functor(term.name);
        if (!isFlat(functor)) return this.call(functor, term.args);
        return this.hoisted((result) => this.call(functor, term.args, result));
      }
      case 'fold':
        return this.call(need(this.definition['head-aggregates'][term.name], term.name), term.args);
      case 'aggregate':
        return this.hoisted((result) => this.aggregate(term, result));
      case 'cast':
      case 'pack':
        throw new Error('the profile has no syntax for casts, lists or records');
    }
  }

  private functor(name: string): Call {
    return need(this.definition.functors[name], name);
  }

  private call(call: Call, args: readonly Term[], result = ''): string {
    const texts = args.map((arg) => {
      const text = this.term(arg);
      const inner = arg.kind === 'call' ? this.functor(arg.name) : undefined;
      const loose = inner ? !isFlat(inner) && !isEnclosed(inner) : text.startsWith('-');
      return loose && !isEnclosed(call) ? fill(this.syntax.parentheses, { term: text }) : text;
    });
    return fill(call.syntax, { ...Object.fromEntries(texts.entries()), result });
  }

  private aggregate({ name, args, body }: Aggregate, result: string): string {
    if (this.inAggregate) throw new Error('the profile has no syntax for nested aggregates');
    const { syntax } = need(this.definition.aggregates[name], name);
    // An engine that aggregates over a set of tuples needs every column named, or it would merge rows.
    const named = syntax.includes('{tuple}') ? body.map((literal) => this.withoutWildcards(literal)) : body;
    const locals = new Set(variablesIn(named.flatMap(operandsOf)).filter((local) => !this.bound.has(local)));
    this.inAggregate = true;
    const { text, terms } = this.nested(named, args);
    this.inAggregate = false;
    const tuple = new Set([...terms, ...[...locals].map((local) => this.term(variable(local)))]);
    const comma = this.syntax.separator.arguments;
    return fill(syntax, { result, body: text, term: terms.join(comma), tuple: [...tuple].join(comma) || '0' });
  }

  private withoutWildcards(literal: Literal): Literal {
    if (literal.kind !== 'atom' || literal.negated) return literal;
    return { ...literal, args: literal.args.map((arg) => (arg.kind === 'wildcard' ? this.fresh() : arg)) };
  }

  private fresh(): Term {
    const name = `t${++this.freshCount}`;
    const taken = termsOf(this.rule).some((term) => term.kind === 'variable' && term.name === name);
    return taken ? this.fresh() : variable(name);
  }
}
