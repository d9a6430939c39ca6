import { downstream, writersOf } from '../datalog/dependencies.js';
import { atom, call, compare, constant, derive, type Relation, type Term, variable } from '../datalog/program.js';
import { headsOf, isFolding } from '../datalog/traverse.js';
import { isInteger } from '../datalog/values.js';
import { accessFor, headsFor, isSelective } from './access.js';
import { negatedAtom, pickRelation, positiveAtom } from './atom.js';
import { Body } from './body.js';
import { comparatorsOf } from './constraint.js';
import { headFor, inHead, newHead, newRelation } from './head.js';
import { add, extend } from './literals.js';
import type { Proposal } from './proposal.js';
import { canAdd, primitiveOf, type Scope, typeFor, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

function drawBody(scope: Scope, mayBeEmpty: boolean, head?: string): Body | undefined {
  const body = new Body(scope, accessFor(scope, head), mayBeEmpty);
  const atomless = !scope.language.atomFirst && uses(scope, 'binding', WEIGHTS.body.atomless);
  if (!atomless && !add(body, positiveAtom)) return undefined;
  const isLong = uses(scope, 'long-body', WEIGHTS.size.longBody);
  extend(body, scope.random.pick(isLong ? WEIGHTS.size.literals : WEIGHTS.body.literals));
  return body.literals.length > 0 ? body : undefined;
}

/** A rule for a new relation, and sometimes for two. */
export function freshRule(scope: Scope, mayBeEmpty: boolean): Proposal | undefined {
  const body = drawBody(scope, mayBeEmpty);
  const first = body && newHead(body);
  if (!body || !first) return undefined;
  const second = uses(scope, 'multiple-heads', WEIGHTS.head.second) ? newHead(body, 1) : undefined;
  const made = second ? [first, second] : [first];
  const rule = { kind: 'derive', heads: made.map(({ head }) => head), body: body.literals } as const;
  return { rule, relations: made.map(({ relation }) => relation) };
}

/** A rule whose head aggregates over its last columns. */
export function foldingRule(scope: Scope, mayBeEmpty: boolean): Proposal | undefined {
  const { random, language } = scope;
  const body = drawBody(scope, mayBeEmpty);
  if (!body) return undefined;
  const pool = random.shuffle(body.known);
  const folds = pool.splice(0, random.chance(WEIGHTS.head.twoFolds) ? 2 : 1).flatMap(({ name, type }) => {
    const fold = random.any(
      language.folds.filter(({ args: [arg] }) => arg === 'any' || arg === primitiveOf(scope, type)),
    );
    const term: Term = { kind: 'fold', name: fold?.name ?? '', args: [variable(name)] };
    return fold ? [{ type: typeFor(scope, fold.result), term }] : [];
  });
  if (folds.length === 0) return undefined;
  const columns = [
    ...pool.slice(0, random.int(0, 2)).map(({ name, type }) => ({ type, term: variable(name) })),
    ...folds,
  ];
  const relation = newRelation(
    scope,
    columns.map(({ type }) => type),
  );
  return {
    rule: derive({ relation: relation.name, args: columns.map(({ term }) => term) }, body.literals),
    relations: [relation],
  };
}

const pickHead = (scope: Scope, among: readonly Relation[]) =>
  pickRelation(new Body(scope, accessFor(scope), true), among, false);

/** One more rule for a relation, which makes no cycle. */
export function furtherRule(scope: Scope, mayBeEmpty: boolean): Proposal | undefined {
  const relation = pickHead(scope, headsFor(scope));
  const body = relation && drawBody(scope, mayBeEmpty, relation.name);
  if (!relation || !body) return undefined;
  // All rules of a relation must fold the same columns in the same way.
  const model = writersOf(scope.program, relation.name).filter(isFolding).flatMap(headsOf)[0];
  if (model?.args.some((arg) => arg.kind === 'fold' && !['min', 'max', 'sum', 'count'].includes(arg.name)))
    return undefined;
  const head = headFor(body, relation);
  const args = head?.args.map((arg, column): Term => {
    const fold = model?.args[column];
    return fold?.kind === 'fold' ? { ...fold, args: [arg] } : arg;
  });
  return args && { rule: derive({ relation: relation.name, args }, body.literals), relations: [] };
}

/** A rule that closes a cycle. */
export function recursiveRule(scope: Scope, mayBeEmpty: boolean): Proposal | undefined {
  const { program, random } = scope;
  const relation = pickHead(
    scope,
    headsFor(scope).filter(({ name }) => !isSelective(scope, name)),
  );
  if (!relation) return undefined;
  const access = accessFor(scope, relation.name, true);
  const after = downstream(program, [relation.name]);
  const back = access.positive.filter(({ name }) => after.has(name));
  if (back.length === 0) return undefined;
  const body = new Body(scope, access, mayBeEmpty);
  const readBack = () => add(body, () => positiveAtom(body, random.pick(back)));

  if (uses(scope, 'negation-cycle', WEIGHTS.recursion.throughNegation)) {
    if (!add(body, positiveAtom) || !add(body, () => negatedAtom(body, random.pick(back)))) return undefined;
  } else {
    // Which atom comes first decides what an optimiser takes to be bound in the other.
    if (random.chance(WEIGHTS.recursion.atomBefore)) add(body, positiveAtom);
    if (!readBack()) return undefined;
  }
  if (uses(scope, 'nonlinear-recursion', WEIGHTS.recursion.nonlinear)) readBack();
  extend(body, random.pick(WEIGHTS.recursion.literals));
  const head = headFor(body, relation);
  // As in a transitive closure, some columns pass through unchanged.
  const own = body.literals.find(
    (literal) => literal.kind === 'atom' && !literal.negated && literal.relation === relation.name,
  );
  const args = head?.args.map((arg, column) => {
    const carried = own?.kind === 'atom' ? own.args[column] : undefined;
    if (carried?.kind === 'variable' && head.args.length > 1 && random.chance(WEIGHTS.recursion.carried))
      return carried;
    return (
      (random.chance(WEIGHTS.recursion.counted) &&
        counter(body, arg, relation, column, random.int(3, 7), random.int(1, 2))) ||
      arg
    );
  });
  return args && { rule: derive({ relation: relation.name, args }, body.literals), relations: [] };
}

/** A rule that counts one column of a relation up, for hundreds of rounds. */
export function longCycle(scope: Scope): Proposal | undefined {
  const { random } = scope;
  const isFit = ({ name, equivalence, columns }: Relation) =>
    !equivalence && columns.length > 0 && !isSelective(scope, name);
  const relation = pickHead(scope, headsFor(scope).filter(isFit));
  if (!relation) return undefined;
  const body = new Body(scope, accessFor(scope, relation.name), false);
  const variables = relation.columns.map((type) => body.fresh(type));
  const args = variables.map(({ name }) => variable(name));
  const column = random.int(0, args.length - 1);
  const counted = args[column];
  if (!counted || !body.offer({ literals: [atom(relation.name, args)], variables })) return undefined;
  // A condition on the counter would end the cycle early.
  body.variables = variables.toSpliced(column, 1);
  extend(body, random.int(0, 1));
  body.variables = [...body.variables, ...variables.slice(column, column + 1)];
  const next = counter(body, counted, relation, column, random.pick(WEIGHTS.size.rounds), 1);
  return (
    next && { rule: derive({ relation: relation.name, args: args.with(column, next) }, body.literals), relations: [] }
  );
}

/** `x + step` under a bound, which makes a cycle take several rounds. */
function counter(
  body: Body,
  term: Term,
  { columns }: Relation,
  column: number,
  bound: number,
  step: number,
): Term | undefined {
  const { scope } = body;
  const type = columns[column] ?? 'any';
  const value = term.kind === 'variable' ? body.valueOf(term, body.rows[0]) : undefined;
  if (!value || !isInteger(value) || !canAdd(scope, value.kind) || type !== typeFor(scope, value.kind))
    return undefined;
  if (!comparatorsOf(body, type).includes('<')) return undefined;
  const literal = (n: number) => constant({ kind: value.kind, text: String(n) });
  const guard = { literals: [compare(term, '<', literal(bound))] };
  return body.offer(guard) ? inHead(body, type, call('add', term, literal(step))) : undefined;
}

/** A copy of a relation, or a near copy that an optimiser may take for one. */
export function copyRule(scope: Scope, mayBeEmpty: boolean): Proposal | undefined {
  const body = new Body(scope, accessFor(scope), mayBeEmpty);
  const isNear = scope.random.chance(WEIGHTS.imitation.nearCopy);
  const source = pickRelation(
    body,
    scope.program.relations.filter(({ columns }) => !isNear || columns.length > 1),
    true,
  );
  if (!source) return undefined;
  const plain = source.columns.map((type) => variable(body.fresh(type).name));
  const [args, read] = isNear ? nearCopy(scope, source, plain) : [plain, plain];
  const [left, right, ...rest] = source.columns;
  const equivalence =
    left !== undefined && left === right && rest.length === 0 && uses(scope, 'eqrel', WEIGHTS.imitation.eqrel);
  const relation = { ...newRelation(scope, source.columns), ...(equivalence && { equivalence }) };
  return { rule: derive({ relation: relation.name, args }, [atom(source.name, read)]), relations: [relation] };
}

type Args = readonly Term[];

/** The arguments of a head and its one atom, with one column changed on one side or both. */
function nearCopy(scope: Scope, { name, columns }: Relation, plain: Args): [Args, Args] {
  const { random, features, language, facts } = scope;
  const column = random.int(0, columns.length - 1);
  const value = random.any(facts.get(name) ?? [])?.[column];
  const twin = random.any(plain.filter((_, at) => at !== column && columns[at] === columns[column]));
  const mayFix = features.has('constant') && ![language.headTerms, language.atomTerms].includes('variables');
  const changed = (term: Term | undefined) => (term ? plain.with(column, term) : plain);
  const [repeated, fixed] = [changed(twin), changed(mayFix && value ? constant(value) : undefined)];
  const forms: [Args, Args][] = [
    [repeated, features.has('repeated-variable') ? repeated : plain],
    [repeated, plain],
    [fixed, fixed],
    [fixed, plain],
    [new Set(columns).size === 1 ? random.shuffle(plain) : plain, plain],
  ];
  return random.any(forms.filter(([head]) => head !== plain)) ?? [plain, plain];
}
