import { call, type Comparator, compare, constant, type Literal, type Term, variable } from '../datalog/program.js';
import type { Type } from '../datalog/types.js';
import { float, isNumeric, number, type Value } from '../datalog/values.js';
import { computedLink } from './atom.js';
import type { Body, Draft, Variable } from './body.js';
import { argumentsFor, computation, knownConstant, pickFunctor } from './expression.js';
import { columnTypes, primitiveOf, typeFor, uses } from './scope.js';
import { drawValue } from './values.js';
import { WEIGHTS } from './weights.js';

const MIRRORED: Partial<Record<Comparator, Comparator>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function comparatorsOf({ scope }: Body, type: Type): readonly Comparator[] {
  const primitive = primitiveOf(scope, type);
  return primitive ? (scope.language.comparators[primitive] ?? []) : ['=', '!='];
}

export function comparison(body: Body): Draft | undefined {
  const { scope } = body;
  const { random } = scope;
  const subject = random.any(body.variables);
  const op = subject && random.any(comparatorsOf(body, subject.type));
  if (!subject || !op) return undefined;
  const { name, type } = subject;
  const others = body.variables.filter((each) => each !== subject);
  const simple = primitiveOf(scope, type) !== undefined;
  const left = (simple && random.chance(WEIGHTS.comparison.computedLeft) && computation(body, type)) || variable(name);
  const right =
    (random.chance(WEIGHTS.comparison.variableRight) && body.pickVariable(type, others)) ||
    (random.chance(WEIGHTS.comparison.computedRight) && computation(body, type)) ||
    otherKind(body, knownConstant(body, type));
  return { literals: [eitherWay(body, left, op, right)] };
}

/** Sometimes with its sides exchanged. */
export function eitherWay({ scope }: Body, left: Term, op: Comparator, right: Term): Literal {
  const { language, random } = scope;
  const turned = MIRRORED[op] ?? op;
  const exists = Object.values(language.comparators).every((ops) => !ops.includes(op) || ops.includes(turned));
  const mayTurn = op === '=' ? language.freeComparisons : exists;
  return mayTurn && random.chance(WEIGHTS.comparison.turned) ? compare(right, turned, left) : compare(left, op, right);
}

/** A comparison that can be decided before any fact is read: of two constants, or of a variable with itself. */
export function foregone(body: Body): Draft | undefined {
  const { random, language } = body.scope;
  const subject = random.any(body.variables.filter(({ type }) => primitiveOf(body.scope, type)));
  const op = subject && random.any(comparatorsOf(body, subject.type));
  if (!subject || !op || !language.freeComparisons) return undefined;
  const left = random.chance(WEIGHTS.comparison.foregoneVariable)
    ? variable(subject.name)
    : knownConstant(body, subject.type);
  const right =
    left.kind === 'variable' || random.chance(WEIGHTS.comparison.foregoneEqual)
      ? left
      : knownConstant(body, subject.type);
  return { literals: [compare(left, op, right)], isCondition: false };
}

/** Sometimes the same number as a float for an integer, or the reverse, where the two may meet. */
export function otherKind({ scope }: Body, term: Term): Term {
  if (term.kind !== 'constant' || !isNumeric(term.value)) return term;
  const n = Number(term.value.text);
  if (!Number.isSafeInteger(n) || !uses(scope, 'int-vs-float', WEIGHTS.comparison.otherKind)) return term;
  const other = term.value.kind === 'float' ? number(n) : float(n);
  return other.kind === 'float' && scope.banned.has('float') ? term : constant(other);
}

/**
 * Bounds on one column, which an index can serve: constants or other variables, and at times an equation.
 * @param joined The variables of an atom to join. One of them is bounded, mostly by a variable that is not.
 */
export function rangeScan(body: Body, joined?: readonly Variable[]): Draft | undefined {
  const { random } = body.scope;
  const subject = random.any((joined ?? body.variables).filter(({ type }) => comparatorsOf(body, type).includes('<')));
  if (!subject) return undefined;
  const { name, type } = subject;
  const others = body.variables.filter((each) => each !== subject && !joined?.includes(each));
  const row = random.any(body.rows);
  const areEquations = comparatorsOf(body, type).includes('=') && random.chance(WEIGHTS.comparison.onlyEquations);
  const bound = () => {
    const op = random.pick(
      comparatorsOf(body, type).filter((own) =>
        areEquations ? own === '=' : own in MIRRORED || random.chance(WEIGHTS.comparison.equationAmongBounds),
      ),
    );
    const other = random.chance(
      joined || areEquations ? WEIGHTS.comparison.joiningBound : WEIGHTS.comparison.variableBound,
    )
      ? body.pickVariable(type, others)
      : undefined;
    const computed =
      other && (areEquations || random.chance(WEIGHTS.comparison.computedBound))
        ? computedLink(body, type, row, row?.get(name), others)
        : undefined;
    return eitherWay(body, variable(name), op, computed ?? other ?? otherKind(body, knownConstant(body, type)));
  };
  return {
    literals: random.times(areEquations ? 2 : 1, areEquations ? 2 : random.pick(WEIGHTS.comparison.bounds), bound),
  };
}

export function bind(body: Body, type: Type, term: Term): Draft & Required<Pick<Draft, 'variables'>> {
  const made = body.fresh(type);
  return { literals: [compare(variable(made.name), '=', term)], variables: [made] };
}

export function binding(body: Body): Draft | undefined {
  const { scope } = body;
  const seen = scope.random.chance(WEIGHTS.binding.seenType) ? scope.random.any(body.variables)?.type : undefined;
  // Nothing would tell the type of a record that is bound and never used.
  const primitive = primitiveOf(scope, seen ?? scope.random.pick(columnTypes(scope)));
  if (!primitive) return undefined;
  const type = typeFor(scope, primitive);
  const made = body.fresh(type);
  const term = (scope.random.chance(WEIGHTS.binding.computed) && computation(body, type)) || knownConstant(body, type);
  return { literals: [eitherWay(body, variable(made.name), '=', term)], variables: [made] };
}

export function equalityChain(body: Body): Draft | undefined {
  const start = body.scope.random.any(body.variables);
  if (!start) return undefined;
  const variables = body.scope.random.times(1, 3, () => body.fresh(start.type));
  const literals = variables.map(({ name }, at) =>
    eitherWay(body, variable(name), '=', variable((variables[at - 1] ?? start).name)),
  );
  return { literals, variables };
}

/** Its ends are kept small in the text itself, since an engine may count up before it filters. */
export function range(body: Body): Draft | undefined {
  const { scope } = body;
  const { functors } = scope.language;
  const earlier = scope.random.chance(WEIGHTS.generator.readsEarlier)
    ? body.known.findLast(({ generated }) => generated === 'small')
    : undefined;
  const functor = pickFunctor(
    scope,
    functors.filter(({ name, result }) => name === 'range' && (!earlier || result === earlier.type)),
  );
  if (!functor || scope.banned.has('binding')) return undefined;
  const small = (n: number): Value => ({ kind: functor.result as 'number', text: String(n) });
  const hasMod = functors.some(
    ({ name, result, feature }) => name === 'mod' && result === functor.result && scope.features.has(feature),
  );
  const args = functor.args.map((type, position) => {
    const source =
      position < 2 && hasMod && scope.random.chance(WEIGHTS.binding.variableEnd)
        ? body.pickVariable(type, body.known)
        : undefined;
    const fixed = scope.random.any(functor.constants?.[position] ?? []);
    if (source) return call('mod', source, constant(small(4)));
    return constant(fixed ?? small(position < 2 ? scope.random.int(0, 4) : scope.random.int(1, 2)));
  });
  const ends = earlier ? args.with(scope.random.int(0, 1), variable(earlier.name)) : args;
  const { literals, variables } = bind(body, functor.result, call('range', ...ends));
  return { literals, variables: variables.map((own) => ({ ...own, generated: 'small' })) };
}

export function membership(body: Body): Draft | undefined {
  const { scope } = body;
  const whole = scope.random.chance(WEIGHTS.binding.boundList) ? body.pickVariable('list', body.known) : undefined;
  const type = whole ? 'any' : scope.random.pick(columnTypes(scope));
  const element = () =>
    (scope.random.chance(WEIGHTS.binding.variableElement) && body.pickVariable(type)) ||
    constant(drawValue(scope, type));
  const list: Term = whole ?? { kind: 'pack', args: scope.random.times(1, 3, element) };
  const made = body.fresh(type);
  return { literals: [{ kind: 'member', item: variable(made.name), list }], variables: [made] };
}

export function test(body: Body): Draft | undefined {
  const predicate = pickFunctor(body.scope, body.scope.language.predicates);
  if (!predicate) return undefined;
  const args = argumentsFor(body, predicate, 1);
  return {
    literals: [
      {
        kind: 'test',
        name: predicate.name,
        args,
        negated: args.length > 0 && body.scope.random.chance(WEIGHTS.comparison.negatedTest),
      },
    ],
  };
}
