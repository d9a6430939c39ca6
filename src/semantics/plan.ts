import { type AtomLiteral, compare, type Literal, type Term, variable } from '../datalog/program.js';
import { hasAggregate, variablesIn, walkBody } from '../datalog/traverse.js';
import { isExtremum } from './aggregates.js';
import { safely, Unsound } from './unsound.js';

/** One step of a join. Everything that it evaluates is bound by the steps before it. */
export type Step =
  /** `keys` are the positions whose values are known before the scan. With `once`, it stops at the first match. */
  | { readonly kind: 'scan'; readonly atom: AtomLiteral; readonly keys: readonly number[]; readonly once?: boolean }
  | { readonly kind: 'bind' | 'member'; readonly pattern: Term; readonly source: Term }
  | { readonly kind: 'filter'; readonly literal: Extract<Literal, { kind: 'compare' | 'test' }> }
  | { readonly kind: 'or'; readonly branches: readonly (readonly Step[])[] }
  | {
      readonly kind: 'aggregate';
      readonly name: string;
      readonly result: Term;
      /** They bind {@link TARGET}, unless it counts. */
      readonly steps: readonly Step[];
      readonly locals: readonly string[];
      readonly witnesses: readonly string[];
    };

/** The variable for the aggregated term. Names with `$` cannot clash with a program's. */
export const TARGET = '$target';

let temporaries = 0;

/**
 * Orders a body so that each variable is bound before it is used, and adds what it binds to `bound`.
 * `wanted` are the variables that are used outside the body.
 * @throws Unsound if there is no such order.
 */
export function plan(body: readonly Literal[], bound: Set<string>, wanted: readonly string[] = []): Step[] {
  const pending = body.flatMap(byFields).flatMap(hoist);
  const steps: Step[] = [];
  while (pending.length > 0) {
    const step =
      take(pending, (literal) => (isScan(literal) || aggregateOf(literal) ? undefined : simpleStep(literal, bound))) ??
      take(pending, (literal) => (isScan(literal) && joins(literal, bound) ? scanStep(literal, bound) : undefined)) ??
      take(pending, (literal) => (isScan(literal) ? scanStep(literal, bound) : undefined)) ??
      take(pending, (literal) => (mustWait(literal, pending, bound) ? undefined : orStep(literal, bound, wanted))) ??
      take(pending, (literal) => aggregateStep(literal, pending, bound, wanted));
    if (!step) throw new Unsound('a variable that nothing binds');
    steps.push(step);
  }
  return steps;
}

function take(pending: Literal[], attempt: (literal: Literal) => Step | undefined): Step | undefined {
  for (const [index, literal] of pending.entries()) {
    const step = attempt(literal);
    if (!step) continue;
    pending.splice(index, 1);
    return step;
  }
  return undefined;
}

/** An equation between two records that are written out is one for each field, so each side may bind the other's. */
function byFields(literal: Literal): Literal[] {
  if (literal.kind !== 'compare' || literal.op !== '=') return [literal];
  const { left, right } = literal;
  if (left.kind !== 'pack' || right.kind !== 'pack') return [literal];
  if (left.branch !== right.branch || left.args.length !== right.args.length) return [literal];
  return left.args.flatMap((field, at) => byFields(compare(field, '=', right.args[at] ?? field)));
}

/** Gives an equation of its own to each aggregate and range, and to each expression in a positive atom. */
function hoist(literal: Literal): Literal[] {
  const equations: Literal[] = [];
  const lift = (term: Term): Term => {
    const inner = term.kind === 'call' || term.kind === 'pack' ? { ...term, args: term.args.map(lift) } : term;
    if (inner.kind === 'cast' || inner.kind === 'fold') return lift(inner.args[0]);
    const own = inner.kind === 'aggregate' || (inner.kind === 'call' && (inner.name === 'range' || isScan(literal)));
    if (!own) return inner;
    const name = variable(`$${temporaries++}`);
    equations.push(compare(name, '=', inner));
    return name;
  };
  const lifted = ((): Literal => {
    switch (literal.kind) {
      case 'atom':
      case 'test':
        return { ...literal, args: literal.args.map(lift) };
      case 'compare':
        return { ...literal, left: lift(literal.left), right: lift(literal.right) };
      case 'member':
        return { ...literal, item: lift(literal.item), list: lift(literal.list) };
      case 'or':
        return literal;
    }
  })();
  return [...equations, lifted];
}

const isScan = (literal: Literal): literal is AtomLiteral & { negated: false } =>
  literal.kind === 'atom' && !literal.negated;

const aggregateOf = (literal: Literal) =>
  literal.kind === 'compare' && literal.right.kind === 'aggregate' ? literal.right : undefined;

const joins = (atom: AtomLiteral, bound: Set<string>) => atom.args.some((arg) => isKnown(arg, bound));

function isKnown(term: Term, bound: Set<string>): boolean {
  if (term.kind === 'variable') return bound.has(term.name);
  return 'args' in term ? term.args.every((arg) => isKnown(arg, bound)) : term.kind === 'constant';
}

const isPattern = (term: Term, bound: Set<string>): boolean =>
  term.kind === 'pack' ? term.args.every((arg) => isPattern(arg, bound)) : term.kind !== 'call' || isKnown(term, bound);

function scanStep(atom: AtomLiteral, bound: Set<string>): Step {
  const keys = atom.args.flatMap((arg, position) => (isKnown(arg, bound) ? [position] : []));
  for (const name of variablesIn(atom.args)) bound.add(name);
  return { kind: 'scan', atom, keys };
}

function simpleStep(literal: Literal, bound: Set<string>): Step | undefined {
  const binding = (kind: 'bind' | 'member', pattern: Term, source: Term): Step | undefined => {
    if (!isKnown(source, bound) || !isPattern(pattern, bound)) return undefined;
    for (const name of variablesIn([pattern])) bound.add(name);
    return { kind, pattern, source };
  };
  switch (literal.kind) {
    case 'atom':
      return variablesIn(literal.args).every((name) => bound.has(name)) ? scanStep(literal, bound) : undefined;
    case 'test':
      return literal.args.every((arg) => isKnown(arg, bound)) ? { kind: 'filter', literal } : undefined;
    case 'member':
      return binding('member', literal.item, literal.list);
    case 'compare': {
      const { op, left, right } = literal;
      if (right.kind === 'call' && right.name === 'range') return binding('bind', left, right);
      if (isKnown(left, bound) && isKnown(right, bound)) return { kind: 'filter', literal };
      return op === '=' ? (binding('bind', left, right) ?? binding('bind', right, left)) : undefined;
    }
    case 'or':
      return undefined;
  }
}

function orStep(literal: Literal, bound: Set<string>, wanted: readonly string[]): Step | undefined {
  if (literal.kind !== 'or') return undefined;
  const branches = literal.branches.map((body) => {
    const inner = new Set(bound);
    return { inner, steps: safely(() => plan(body, inner, wanted)) };
  });
  if (!branches.every((branch): branch is { inner: Set<string>; steps: Step[] } => !!branch.steps)) return undefined;
  for (const name of branches[0]?.inner ?? []) if (branches.every(({ inner }) => inner.has(name))) bound.add(name);
  return { kind: 'or', branches: branches.map(({ steps }) => steps) };
}

/** What the literals bind once each of their aggregates has a result, without any witness. */
function boundInTheEnd(literals: readonly Literal[], start: ReadonlySet<string>): Set<string> {
  const results = literals.flatMap((own) => (own.kind === 'compare' && aggregateOf(own) ? [own.left] : []));
  const bound = new Set([...start, ...variablesIn(results)]);
  const pending = literals.filter((own) => !aggregateOf(own));
  while (take(pending, (literal) => simpleStep(literal, bound) ?? orStep(literal, bound, [])));
  return bound;
}

/** Whether an aggregate within a disjunction uses a variable that another literal has yet to bind. */
function mustWait(literal: Literal, pending: readonly Literal[], bound: ReadonlySet<string>): boolean {
  if (literal.kind !== 'or') return false;
  const unbound: string[] = [];
  walkBody([literal], {
    term: (term, depth) => depth > 0 && term.kind === 'variable' && !bound.has(term.name) && unbound.push(term.name),
  });
  if (unbound.length === 0) return false;
  const later = boundInTheEnd(
    pending.filter((other) => other !== literal),
    bound,
  );
  return unbound.some((name) => later.has(name));
}

function aggregateStep(
  literal: Literal,
  pending: readonly Literal[],
  bound: Set<string>,
  wanted: readonly string[],
): Step | undefined {
  const term = aggregateOf(literal);
  if (!term || literal.kind !== 'compare') return undefined;
  const outside = new Set(wanted);
  const others = pending.filter((other) => !aggregateOf(other));
  walkBody(others, { term: (inner) => inner.kind === 'variable' && outside.add(inner.name) });
  // A variable in the aggregated term is the aggregate's own, even if the rule has one of that name.
  const locals = [TARGET, ...variablesIn(term.args.filter((arg) => !hasAggregate(arg)))];
  const shared = [...new Set(variablesIn([term]))].filter((name) => !bound.has(name) && outside.has(name));
  const later = shared.length > 0 ? boundInTheEnd(pending, bound) : bound;
  // Only a variable that nothing else will bind is a witness. For any other outer one, the aggregate must wait.
  if (shared.some((name) => later.has(name) && !locals.includes(name))) return undefined;
  const witnesses = shared.filter((name) => !later.has(name));
  if (witnesses.length > 0 && !isExtremum(term.name)) return undefined;
  const inner = new Set([...bound].filter((name) => !locals.includes(name)));
  const steps = safely(() =>
    plan([...term.body, ...term.args.map((arg) => compare(variable(TARGET), '=', arg))], inner),
  );
  if (!steps) return undefined;
  for (const name of [...witnesses, ...variablesIn([literal.left])]) bound.add(name);
  return { kind: 'aggregate', name: term.name, result: literal.left, steps, locals, witnesses };
}
