import { writersOf } from '../datalog/dependencies.js';
import { atom, call, constant, type Relation, type Term, WILDCARD } from '../datalog/program.js';
import type { Type } from '../datalog/types.js';
import { sameValue, type Value } from '../datalog/values.js';
import { apply } from '../semantics/functors.js';
import type { Row } from '../semantics/solver.js';
import { safely } from '../semantics/unsound.js';
import type { Body, Draft } from './body.js';
import { computation, drawTerm, knownConstant } from './expression.js';
import { Matcher } from './pattern.js';
import { admits, canAdd, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** Favours what was derived last, since only a chain of rules gives an optimiser work across them. */
export function pickRelation(body: Body, among: readonly Relation[], filled: boolean): Relation | undefined {
  const { program, facts, random } = body.scope;
  const read = new Set(body.literals.flatMap((literal) => (literal.kind === 'atom' ? [literal.relation] : [])));
  return random.weighted(among, ({ name }, index) => {
    const size = facts.get(name)?.length ?? 0;
    if (filled && size === 0) return body.mayBeEmpty ? 1 : 0;
    const { readAlready, newest, factsOnly, oneTuple } = WEIGHTS.relation;
    const byAge = writersOf(program, name).length > 0 ? 1 + newest / (among.length - index) : factsOnly;
    return (read.has(name) ? readAlready : byAge) * (size === 1 ? oneTuple : 1);
  });
}

/** A positive atom, shaped around one row and one tuple that it is meant to join. */
export function positiveAtom(
  body: Body,
  relation = pickRelation(body, body.access.positive, true),
  computed = false,
): Draft | undefined {
  if (!relation) return undefined;
  const { scope } = body;
  const { random } = scope;
  const row = random.any(body.rows);
  const matcher = new Matcher(body, row);

  // One column is settled first, and the tuple is then chosen to agree with it.
  let tuples = scope.facts.get(relation.name) ?? [];
  const linked =
    relation.columns.length > 0 &&
    body.variables.length > 0 &&
    (computed || !uses(scope, 'disconnected-body', WEIGHTS.body.unlinked));
  const column = linked ? random.int(0, relation.columns.length - 1) : -1;
  const linkType = relation.columns[column];
  const link =
    linkType &&
    (computed ? computedLink(body, linkType, row, random.any(tuples)?.[column]) : body.pickVariable(linkType));
  if ((linked || computed) && !link) return undefined;
  const linkValue = link && body.valueOf(link, row);
  if (linkValue && !body.mayBeEmpty)
    tuples = tuples.filter((tuple) => sameValue(tuple[column] ?? linkValue, linkValue));
  const tuple = random.any(tuples);
  if (!tuple && !body.mayBeEmpty && !linkValue) return undefined;

  const args = relation.columns.map((type, at) => (link && at === column ? link : matcher.argument(type, tuple?.[at])));
  return {
    literals: [atom(relation.name, args)],
    variables: matcher.variables,
    ...(computed && { isCondition: true }),
  };
}

/** An expression over bound variables. One that adds is fitted to give `target` on this row. */
export function computedLink(
  body: Body,
  type: Type,
  row: Row | undefined,
  target: Value | undefined,
  among = body.variables,
): Term | undefined {
  const { scope } = body;
  const plain = body.pickVariable(type, among);
  const from = plain && body.valueOf(plain, row);
  const offset = from && target && canAdd(scope, type) && safely(() => apply('sub', [target, from], scope.language));
  const fitted = plain && typeof offset === 'object' && scope.language.roundTrips(offset) && admits(scope, offset);
  return fitted && scope.random.chance(WEIGHTS.body.fittedOffset)
    ? call('add', plain, constant(offset))
    : computation(body, type);
}

/** An atom that binds nothing, shaped around one tuple. On many columns, terms drawn at random would never match. */
export function probeAtom(body: Body): Draft | undefined {
  const { scope } = body;
  const { random, language } = scope;
  const odds = WEIGHTS.probe;
  const relation = random.weighted(body.access.negated, ({ columns }) => columns.length);
  const tuple = relation && random.any(scope.facts.get(relation.name) ?? []);
  if (!relation || !tuple || language.atomTerms === 'variables') return undefined;
  const negated = uses(scope, 'negation', odds.negated);
  const mayOmit = scope.features.has('wildcard') && !(negated && language.groundNegation);
  const somewhere = (chance: number) => (random.chance(chance) ? random.int(1, tuple.length - 1) : Infinity);
  const [end, miss] = tuple.length > 1 ? [somewhere(odds.prefixOnly), somewhere(odds.nearMiss)] : [Infinity, Infinity];
  const matcher = new Matcher(body, random.any(body.rows));
  const args = tuple.map((value, at) => {
    const type = relation.columns[at] ?? 'any';
    if (mayOmit && (at >= end || random.chance(odds.wildcard))) return WILDCARD;
    return at === miss ? knownConstant(body, type) : (matcher.equal(type, value) ?? constant(value));
  });
  return args.some(({ kind }) => kind === 'variable') ? { literals: [atom(relation.name, args, negated)] } : undefined;
}

export function negatedAtom(body: Body, relation = pickRelation(body, body.access.negated, false)): Draft | undefined {
  if (!relation) return undefined;
  const { scope } = body;
  const { atomTerms, groundNegation, anchoredNegation } = scope.language;
  const simple = atomTerms !== 'variables' && scope.features.has('constant') ? 'constants' : 'variables';
  const level = uses(scope, 'computed-argument', WEIGHTS.body.computedNegation) ? 'expressions' : simple;
  const args = relation.columns.map((type) =>
    !groundNegation && uses(scope, 'wildcard', WEIGHTS.body.wildcardInNegation)
      ? WILDCARD
      : drawTerm(body, type, level),
  );
  if (!args.every((arg) => arg !== undefined)) return undefined;
  if (anchoredNegation && !args.some(({ kind }) => kind === 'variable')) return undefined;
  return { literals: [atom(relation.name, args, true)] };
}
