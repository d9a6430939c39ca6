import type { Functor, TermLevel } from '../datalog/language.js';
import { call, constant, type Term, variable } from '../datalog/program.js';
import { declarationOf, type Primitive, rootOf, type Type, unaliased } from '../datalog/types.js';
import type { Body } from './body.js';
import { emphasis, primitiveOf, type Scope, typeFor, uses } from './scope.js';
import { drawValue } from './values.js';
import { WEIGHTS } from './weights.js';

/** One of the case's functors or predicates. Each group is as likely as any other, whatever its size. */
export function pickFunctor(scope: Scope, functors: readonly Functor[]): Functor | undefined {
  const { features, random, language } = scope;
  const isOn = (type: Primitive) =>
    features.has(type === 'any' ? 'mixed' : type) || !language.columnTypes.includes(type);
  const usable = functors.filter(
    ({ feature, args }) => features.has(feature) && args.every((arg) => arg === 'any' || isOn(arg)),
  );
  const group = random.weighted([...new Set(usable.map(({ feature }) => feature))], (name) => emphasis(scope, name));
  const members = usable.filter(({ feature }) => feature === group);
  // Optimisers treat a functor of one variable as they would that variable more often than any other.
  return random.weighted(members, ({ args }) => (args.length === 1 ? 2 : 1));
}

export function argumentsFor(body: Body, functor: Functor, depth: number): Term[] {
  const { scope } = body;
  const anchor = scope.random.int(0, Math.max(0, functor.args.length - 1));
  return functor.args.map((primitive, position) => {
    const constants = functor.constants?.[position];
    if (constants) return constant(scope.random.pick(constants));
    const type = typeFor(scope, primitive);
    const nested =
      depth < 2 && scope.random.chance(WEIGHTS.term.nested) ? computation(body, type, depth + 1) : undefined;
    return nested ?? operand(body, type, position === anchor ? WEIGHTS.term.firstVariable : WEIGHTS.term.otherVariable);
  });
}

/** Only values that crossrule can compute go into a functor, since it must see an overflow coming. */
function operand(body: Body, type: Type, variableChance: number): Term {
  const chosen = body.scope.random.chance(variableChance) ? body.pickVariable(type, body.known) : undefined;
  return chosen ?? constant(drawValue(body.scope, type));
}

/** A functor, a cast or a constructor that gives the type. */
export function computation(body: Body, written: Type, depth = 0): Term | undefined {
  const { scope } = body;
  const type = unaliased(written, scope.program.types);
  const root = rootOf(type, scope.program.types);
  const fields = (types: readonly Type[]) => types.map((field) => operand(body, field, WEIGHTS.term.variableField));
  if (typeof root !== 'string') {
    const source = uses(scope, 'cast', WEIGHTS.term.recordCast) ? body.pickVariable(type, body.known) : undefined;
    if (source) return { kind: 'cast', type: written, args: [source] };
    if (root.kind === 'record') return { kind: 'pack', args: fields(root.fields) };
    const branch = scope.random.pick(root.branches);
    return { kind: 'pack', branch: branch.name, args: fields(branch.fields) };
  }
  const kind = declarationOf(type, scope.program.types)?.kind;
  if (kind === 'subtype' || kind === 'union' || uses(scope, 'cast', WEIGHTS.term.cast))
    return cast(body, written, root, depth);
  if (root === 'list' && scope.random.chance(WEIGHTS.term.writtenList))
    return { kind: 'pack', args: fields(scope.random.times(1, 3, () => 'any')) };
  if (typeFor(scope, root) !== type) return undefined;

  const gives = ({ name, result }: Functor) => name !== 'range' && (result === root || root === 'any');
  const functor = pickFunctor(scope, scope.language.functors.filter(gives));
  const term = functor && call(functor.name, ...argumentsFor(body, functor, depth));
  return term && (depth === 0 || body.valueOf(term, body.rows[0])) ? term : undefined;
}

function cast(body: Body, type: Type, root: Primitive, depth: number): Term | undefined {
  const { scope } = body;
  if (!scope.features.has('cast')) return undefined;
  const source = scope.random.any(body.known.filter((each) => primitiveOf(scope, each.type) === root));
  const inner =
    type !== root && scope.random.chance(WEIGHTS.term.computedInCast) ? computation(body, root, depth + 1) : undefined;
  const fixed = uses(scope, 'constant', WEIGHTS.term.constantInCast) ? knownConstant(body, root) : undefined;
  const arg = inner ?? fixed ?? (source && variable(source.name));
  return arg && { kind: 'cast', type, args: [arg] };
}

/** A constant, most often one that occurs in the rows so far. */
export function knownConstant(body: Body, type: Type): Term {
  const { random } = body.scope;
  const source = random.chance(WEIGHTS.term.knownConstant) ? body.pickVariable(type) : undefined;
  const value = source && body.valueOf(source, random.any(body.rows));
  return constant(value && body.scope.language.roundTrips(value) ? value : drawValue(body.scope, type));
}

/** Any term of the type that may stand at this level: mostly a variable. */
export function drawTerm(body: Body, type: Type, level: TermLevel): Term | undefined {
  const { random } = body.scope;
  const computed =
    level === 'expressions' && random.chance(WEIGHTS.term.computed) ? computation(body, type) : undefined;
  const chosen =
    computed ?? (level === 'variables' || random.chance(WEIGHTS.term.variable) ? body.pickVariable(type) : undefined);
  return chosen ?? (level === 'variables' ? undefined : knownConstant(body, type));
}
