import { type AtomLiteral, call, type Literal, type Term } from '../../datalog/program.js';
import { variablesIn } from '../../datalog/traverse.js';
import { ATOMIC, printTerm } from './print-term.js';
import { lacks, printAtom, printPack, relationName, temporaryName, variableName } from './spelling.js';

/** The clauses of a rule's body. */
export function printBody(body: readonly Literal[]): string[] {
  const scope = new Scope();
  return body.flatMap((literal) => scope.print(literal));
}

/** DDlog reads a body from left to right, and spells binding a variable differently from testing it. */
class Scope {
  private readonly bound = new Set<string>();
  private temporaries = 0;

  print(literal: Literal): string[] {
    switch (literal.kind) {
      case 'atom':
        return this.atom(literal);
      case 'compare': {
        const { op, left, right } = literal;
        if (op === '=' && this.isPattern(left)) return this.assign(left, printTerm(right));
        if (op === '=' && this.isPattern(right)) return this.assign(right, printTerm(left));
        return [printTerm(call(op, left, right))];
      }
      case 'test': {
        const test = call(literal.name, ...literal.args);
        return [printTerm(literal.negated ? call('lnot', test) : test)];
      }
      case 'member':
        return this.member(literal.item, literal.list);
      case 'or':
        return lacks('disjunction');
    }
  }

  private atom({ relation, args, negated }: AtomLiteral): string[] {
    const [patterns, tests] = this.match(args, 'atom');
    return [(negated ? 'not ' : '') + printAtom(relationName(relation), patterns), ...tests];
  }

  private assign(pattern: Term, source: string): string[] {
    const [patterns, tests] = this.match([pattern], 'assignment');
    return [`${patterns.join('')} = ${source}`, ...tests];
  }

  private member(item: Term, list: Term): string[] {
    if (list.kind !== 'pack' || list.args.length === 0) return lacks('membership in anything but listed items');
    const vector = `[${list.args.map((arg, index) => printTerm(arg, { typed: index > 0 })).join(', ')}]`;
    if (this.isPattern(item)) return this.assign(item, `FlatMap(${vector})`);
    return [`contains(${vector}, ${printTerm(item)})`];
  }

  /**
   * A clause cannot use a variable that it binds, and an assignment cannot test a value. Each such
   * place gets a temporary, and a test that follows the clause.
   */
  private match(terms: readonly Term[], clause: 'atom' | 'assignment'): [patterns: string[], tests: string[]] {
    const binder = clause === 'assignment' ? 'var ' : '';
    const fresh = new Set<string>();
    const tests: string[] = [];
    const pattern = (term: Term): string => {
      if (term.kind === 'wildcard') return '_';
      if (clause === 'atom' && !this.isPattern(term)) return printTerm(term, { typed: true });
      if (term.kind === 'pack') return printPack(term.args.map(pattern), term.branch);
      if (term.kind === 'variable' && !this.bound.has(term.name) && !fresh.has(term.name)) {
        fresh.add(term.name);
        return binder + variableName(term.name);
      }
      const temporary = temporaryName(this.temporaries++);
      tests.push(`${temporary} == ${printTerm(term, { typed: true, level: ATOMIC })}`);
      return binder + temporary;
    };
    const patterns = terms.map(pattern);
    for (const name of fresh) this.bound.add(name);
    return [patterns, tests];
  }

  /** Whether the term has no value yet. */
  private isPattern(term: Term): boolean {
    if (term.kind === 'wildcard') return true;
    if (term.kind === 'pack') return term.args.some((arg) => this.isPattern(arg));
    return variablesIn([term]).some((name) => !this.bound.has(name));
  }
}
