import {
  COMPARATORS,
  constant,
  type Derivation,
  type Literal,
  relationOf,
  type Term,
  WILDCARD,
} from '../datalog/program.js';
import { isFolding, readsOf, rewriteRule, termsOf } from '../datalog/traverse.js';
import { isInteger } from '../datalog/values.js';
import { isExtremum } from '../semantics/aggregates.js';
import { accessFor } from './access.js';
import type { Scope } from './scope.js';
import { WEIGHTS } from './weights.js';

/** A small change to a rule. It gives the rule back as it was if it does not apply. */
type Mutation = (rule: Derivation, scope: Scope) => Derivation;

const withTerms = (rule: Derivation, term: (term: Term) => Term) => rewriteRule(rule, { term }) as Derivation;

/** Changes one of the body's own literals, of those that `change` has something for. */
function withLiteral(rule: Derivation, { random }: Scope, change: (literal: Literal) => Literal[] | undefined) {
  const bodies = rule.body.flatMap((literal, at) => {
    const changed = change(literal);
    return changed ? [rule.body.toSpliced(at, 1, ...changed)] : [];
  });
  const body = random.any(bodies);
  return body ? { ...rule, body } : rule;
}

/** Another value of an atom's column, or the next lower small bound: both are sure to belong to the type. */
const withOtherConstant: Mutation = (rule, scope) =>
  withLiteral(rule, scope, (own) => {
    const { random, facts } = scope;
    if (own.kind === 'compare' && own.right.kind === 'constant' && isInteger(own.right.value)) {
      const { value } = own.right;
      const lower = constant({ ...value, text: String(Number(value.text) - 1) });
      return /^[1-7]$/.test(value.text) ? [{ ...own, right: lower }] : undefined;
    }
    if (own.kind !== 'atom') return undefined;
    const at = own.args.findIndex(({ kind }) => kind === 'constant');
    const other = random.any(facts.get(own.relation) ?? [])?.[at];
    return other && [{ ...own, args: own.args.with(at, constant(other)) }];
  });

const isOrdering = (literal: Literal): literal is Extract<Literal, { kind: 'compare' }> =>
  literal.kind === 'compare' && /[<>]/.test(literal.op);

const withOtherComparator: Mutation = (rule, scope) => {
  const everywhere = COMPARATORS.filter((op) =>
    Object.values(scope.language.comparators).every((ops) => ops.includes(op) || !ops.includes('<')),
  );
  return withLiteral(rule, scope, (own) =>
    isOrdering(own) ? [{ ...own, op: scope.random.pick(everywhere) }] : undefined,
  );
};

const withSwappedOperands: Mutation = (rule, scope) =>
  withLiteral(rule, scope, (own) => (isOrdering(own) ? [{ ...own, left: own.right, right: own.left }] : undefined));

const isCondition = (literal: Literal) =>
  literal.kind === 'atom' ? literal.negated : literal.kind === 'test' || isOrdering(literal);

/** A witness must stay in use, or its aggregate would mean something else. */
const isSimple = (rule: Derivation) => !termsOf(rule).some(({ kind }) => kind === 'aggregate');

const withoutCondition: Mutation = (rule, scope) =>
  isSimple(rule) && rule.body.length > 1
    ? withLiteral(rule, scope, (own) => (isCondition(own) ? [] : undefined))
    : rule;

const withOtherSign: Mutation = (rule, scope) =>
  withLiteral(rule, scope, (own) =>
    (own.kind === 'atom' && own.negated) || own.kind === 'test' ? [{ ...own, negated: !own.negated }] : undefined,
  );

const withOtherExtremum: Mutation = (rule, { language }) =>
  withTerms(rule, (term) => {
    if (term.kind !== 'aggregate' || !isExtremum(term.name)) return term;
    const name = term.name === 'min' ? 'max' : 'min';
    return language.aggregates.some((own) => own.name === name) ? { ...term, name } : term;
  });

const withOtherRelation: Mutation = (rule, scope) => {
  const { program, random } = scope;
  const usable = accessFor(scope, rule.heads[0]?.relation).positive;
  return withLiteral(rule, scope, (own) => {
    if (own.kind !== 'atom') return undefined;
    const columns = relationOf(program, own.relation).columns.join();
    const other = random.any(usable.filter((each) => each.name !== own.relation && each.columns.join() === columns));
    return other && [{ ...own, relation: other.name }];
  });
};

/** The arguments of the body's own positive atoms. */
const placesIn = (rule: Derivation, { program }: Scope) =>
  (isSimple(rule) ? readsOf(rule) : []).flatMap(({ atom }) =>
    rule.body.includes(atom) && !atom.negated
      ? atom.args.map((arg, at) => ({ atom, at, arg, type: relationOf(program, atom.relation).columns[at] }))
      : [],
  );

/** Whether no variable owes its type to a join or a comparison, which a mutation could take away. */
export function isPlainlyTyped(rule: Derivation, scope: Scope): boolean {
  const types = new Map<string, string | undefined>();
  for (const { arg, type } of placesIn(rule, scope)) {
    if (arg.kind !== 'variable') continue;
    if (types.has(arg.name) && types.get(arg.name) !== type) return false;
    types.set(arg.name, type);
  }
  return rule.body.every((own) => {
    const sides = own.kind === 'compare' ? [own.left, own.right] : [];
    return new Set(sides.flatMap((side) => (side.kind === 'variable' ? (types.get(side.name) ?? []) : []))).size < 2;
  });
}

function withArgument(rule: Derivation, { atom, at }: ReturnType<typeof placesIn>[number], arg: Term): Derivation {
  return { ...rule, body: rule.body.map((own) => (own === atom ? { ...atom, args: atom.args.with(at, arg) } : own)) };
}

/** Joins two columns of one type that the body had left free of each other. */
const withTighterJoin: Mutation = (rule, scope) => {
  const { random, features } = scope;
  const places = placesIn(rule, scope);
  const gone = random.any(places.filter(({ arg }) => arg.kind === 'wildcard' || arg.kind === 'variable'));
  const kept = random.any(
    places.filter((own) => own !== gone && own.type === gone?.type && own.arg.kind === 'variable'),
  );
  if (!gone || !kept || !features.has('repeated-variable')) return rule;
  const old = gone.arg;
  if (old.kind !== 'variable') return withArgument(rule, gone, kept.arg);
  return withTerms(rule, (term) => (term.kind === 'variable' && term.name === old.name ? kept.arg : term));
};

/** Frees a column that a constant or an earlier column had fixed. */
const withLooserJoin: Mutation = (rule, scope) => {
  const places = placesIn(rule, scope);
  const names = places.map(({ arg }) => (arg.kind === 'variable' ? arg.name : undefined));
  const fixed = scope.random.any(
    places.filter(({ arg }, at) => (arg.kind === 'variable' ? names.indexOf(arg.name) < at : arg.kind === 'constant')),
  );
  return fixed && scope.features.has('wildcard') ? withArgument(rule, fixed, WILDCARD) : rule;
};

/** Changes one term, of those that `change` has something for. */
function withTerm(rule: Derivation, { random }: Scope, change: (term: Term) => Term | undefined): Derivation {
  const changes: { index: number; term: Term }[] = [];
  let index = 0;
  withTerms(rule, (old) => {
    const term = change(old);
    if (term) changes.push({ index, term });
    index++;
    return old;
  });
  const chosen = random.any(changes);
  index = 0;
  return chosen ? withTerms(rule, (old) => (index++ === chosen.index ? chosen.term : old)) : rule;
}

/** Reads another variable at one place, of those that stand in columns of one and the same type. */
const withOtherVariable: Mutation = (rule, scope) => {
  const places = rule.body.some(({ kind }) => kind === 'or') ? [] : placesIn(rule, scope);
  const typesOf = (name: string) =>
    [...new Set(places.flatMap(({ arg, type }) => (arg.kind === 'variable' && arg.name === name ? type : [])))].join();
  return withTerm(rule, scope, (term) => {
    if (term.kind !== 'variable') return undefined;
    const isAlike = ({ arg }: (typeof places)[number]) =>
      arg.kind === 'variable' && arg.name !== term.name && typesOf(arg.name) === typesOf(term.name);
    return scope.random.any(places.filter(isAlike))?.arg;
  });
};

/** Applies another functor of the same group, which takes and gives all that the old one does. */
const withOtherFunctor: Mutation = (rule, scope) =>
  withTerm(rule, scope, (term) => {
    if (term.kind !== 'call') return undefined;
    const { functors } = scope.language;
    const signaturesOf = (name: string) =>
      functors
        .filter((own) => own.name === name && own.args.length === term.args.length)
        .map(({ feature, args, result, constants }) => JSON.stringify([feature, args, result, constants]));
    const old = signaturesOf(term.name);
    const fits = (name: string) => name !== term.name && old.every((own) => signaturesOf(name).includes(own));
    const name =
      old.length > 0 ? scope.random.any([...new Set(functors.map((own) => own.name))].filter(fits)) : undefined;
    return name === undefined ? undefined : { ...term, name };
  });

/** Reverses the arguments of the head or of one atom, where all have one type. */
const withSwappedArguments: Mutation = (rule, scope) => {
  const canSwap = (name: string) => new Set(relationOf(scope.program, name).columns).size === 1;
  if (scope.random.chance(WEIGHTS.imitation.swapInBody))
    return withLiteral(rule, scope, (own) =>
      own.kind === 'atom' && canSwap(own.relation) ? [{ ...own, args: own.args.toReversed() }] : undefined,
    );
  const heads = rule.heads.map((head) =>
    canSwap(head.relation) && !isFolding(rule) ? { ...head, args: head.args.toReversed() } : head,
  );
  return { ...rule, heads };
};

export const MUTATIONS: readonly Mutation[] = [
  withOtherConstant,
  withOtherComparator,
  withSwappedOperands,
  withoutCondition,
  withOtherSign,
  withOtherExtremum,
  withOtherRelation,
  withTighterJoin,
  withLooserJoin,
  withOtherVariable,
  withOtherFunctor,
  withSwappedArguments,
];
