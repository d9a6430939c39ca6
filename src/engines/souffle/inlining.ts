import { downstream, readersOf, upstream, writersOf } from '../../datalog/dependencies.js';
import { type Atom, type Literal, type Program, relationOf, type Rule, type Term } from '../../datalog/program.js';
import { countsFar, ORDINARY } from '../../datalog/sizes.js';
import { headsOf, readsOf, termsOf, walkBody, walkTerm, writesOf } from '../../datalog/traverse.js';

/** Inlining multiplies clauses, exponentially so under a negation. Past this many for one rule it looks like a hang. */
const MAX_CLAUSES = 64;
/** The most atoms in a join that an inlined relation ends up in. */
const MAX_ATOMS = 6;

/** Whether Soufflé accepts the program, and stays quick, once `relation` is `inline` as well. */
export function canInline(program: Program, relation: string): boolean {
  if (program.outputs.includes(relation)) return false;
  const readers = readersOf(program, relation);
  const aggregated = (rule: Rule) =>
    readsOf(rule).some(({ atom, sign }) => sign === 'aggregated' && atom.relation === relation);
  if (readers.some(aggregated) || multipliesJoins(program, relation)) return false;

  const inlined = new Set([relation]);
  for (const hint of program.hints) if (hint.name === 'inline' && hint.relation) inlined.add(hint.relation);

  // The rules that the relation's body ends up in, directly or through other inlined relations.
  const reached = new Set(readers);
  for (const rule of reached) {
    for (const head of writesOf(rule)) {
      if (head === relation) return false;
      if (inlined.has(head)) for (const reader of readersOf(program, head)) reached.add(reader);
    }
  }
  const expansion = new Expansion(program, inlined);
  return [...reached].every((rule) => expansion.ofBody(rule.body) <= MAX_CLAUSES);
}

/**
 * An inlined relation is joined once for each way of deriving a tuple, and not once for each tuple. That
 * looks like a hang where it is made from a large relation and joined again, or in a join of many atoms.
 */
function multipliesJoins(program: Program, relation: string): boolean {
  const atoms = [...downstream(program, [relation])]
    .flatMap((name) => readersOf(program, name))
    .map((rule) => readsOf(rule).filter(({ sign }) => sign !== 'negated').length);
  const isLarge = (name: string) =>
    relationOf(program, name).facts.length > ORDINARY.tuples || writersOf(program, name).some(countsFar);
  return Math.max(0, ...atoms) > ([...upstream(program, [relation])].some(isLarge) ? 1 : MAX_ATOMS);
}

/** Counts the clauses that inlining makes of a body: infinitely many where Soufflé would refuse. */
class Expansion {
  private readonly known = new Map<string, number>();

  constructor(
    private readonly program: Program,
    private readonly inlined: ReadonlySet<string>,
  ) {}

  ofBody(body: readonly Literal[]): number {
    return product(body.map((literal) => this.ofLiteral(literal, false)));
  }

  private ofLiteral(literal: Literal, negated: boolean): number {
    if (literal.kind === 'or') {
      const branches = literal.branches.map((branch) => (negated ? this.ofNegation(branch) : this.ofBody(branch)));
      // Soufflé multiplies a disjunction out before it negates each clause.
      return negated ? product(branches) * 2 ** branches.length : sum(branches);
    }
    if (literal.kind === 'compare') return Math.max(...[literal.left, literal.right].map(fieldCount));
    if (literal.kind !== 'atom' || !this.inlined.has(literal.relation)) return 1;
    const underNegation = negated !== literal.negated;
    if (underNegation && literal.args.some(hasWildcard)) return Infinity;
    const key = `${underNegation ? '!' : ''}${literal.relation}`;
    const count = this.known.get(key) ?? this.ofRelation(literal.relation, underNegation);
    this.known.set(key, Math.max(1, count));
    return Math.max(1, count);
  }

  private ofRelation(name: string, negated: boolean): number {
    const { facts, columns } = relationOf(this.program, name);
    const writers = writersOf(this.program, name);
    if (!negated) return facts.length + sum(writers.map(({ body }) => this.ofBody(body)));
    const clauses = writers.flatMap((rule) =>
      headsOf(rule)
        .filter((head) => head.relation === name)
        .map((head) => (canNegate(head, rule) ? this.ofNegation(rule.body) + constrained(head) : Infinity)),
    );
    return Math.max(1, columns.length) ** facts.length * product(clauses);
  }

  private ofNegation(body: readonly Literal[]): number {
    return sum(body.map((literal) => this.ofLiteral(literal, true)));
  }
}

/** Soufflé compares two records field by field. An inequality, or a negated equation, gives a clause for each. */
const fieldCount = (term: Term): number => (term.kind === 'pack' ? Math.max(1, sum(term.args.map(fieldCount))) : 1);

/** Once negated, a body grounds nothing, so each variable must be a whole argument of the head. */
function canNegate(head: Atom, rule: Rule): boolean {
  const given = wholeVariables(head);
  let patterns = 0;
  walkBody(rule.body, { term: (term) => (patterns += Number(term.kind === 'pack' && hasWildcard(term))) });
  // An aggregate or a range is given a variable of its own before the rule is inlined.
  const introduces = (term: Term) =>
    term.kind === 'variable'
      ? !given.has(term.name)
      : term.kind === 'aggregate' || (term.kind === 'call' && term.name === 'range');
  return patterns === 0 && !termsOf(rule).some(introduces);
}

/** How many of a head's arguments become equations in the body. */
const constrained = (head: Atom): number => head.args.length - wholeVariables(head).size;

const wholeVariables = ({ args }: Atom) => new Set(args.flatMap((arg) => (arg.kind === 'variable' ? [arg.name] : [])));

function hasWildcard(root: Term): boolean {
  let found = false;
  walkTerm(root, { term: (term, depth) => (found ||= term.kind === 'wildcard' && depth === 0) });
  return found;
}

const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count, 0);
const product = (counts: readonly number[]) => counts.reduce((total, count) => total * Math.max(1, count), 1);
