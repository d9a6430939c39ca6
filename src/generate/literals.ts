import { compare, type Literal, type Term, variable } from '../datalog/program.js';
import { rewriteBody, variablesIn } from '../datalog/traverse.js';
import { isExtremum } from '../semantics/aggregates.js';
import { negatedAtom, positiveAtom, probeAtom } from './atom.js';
import type { Body, Draft, Variable } from './body.js';
import {
  bind,
  binding,
  comparison,
  equalityChain,
  foregone,
  membership,
  range,
  rangeScan,
  test,
} from './constraint.js';
import { seemsCircular } from './dependence.js';
import { computation, knownConstant } from './expression.js';
import { narrowingJoin } from './narrowing.js';
import { branchComparison, recordComparison, unpacking } from './records.js';
import { emphasis, moveEmphasis, typeFor, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

interface Maker {
  /** Absent for what any case may use, or what looks at the features itself. */
  readonly feature?: string;
  readonly weight: number;
  readonly make: (body: Body) => Draft | undefined;
}

/** Every way to add to a body. A new feature of bodies is one more entry. */
const MAKERS: readonly Maker[] = [
  { weight: WEIGHTS.literal.atom, make: (body) => (hasRoom(body) ? positiveAtom(body) : undefined) },
  {
    feature: 'computed-argument',
    weight: WEIGHTS.literal.computedAtom,
    make: (body) => (hasRoom(body) ? positiveAtom(body, undefined, true) : undefined),
  },
  { feature: 'subtype', weight: WEIGHTS.literal.narrowingJoin, make: narrowingJoin },
  { feature: 'disconnected-body', weight: WEIGHTS.literal.island, make: island },
  { feature: 'negation', weight: WEIGHTS.literal.negation, make: negatedAtom },
  { feature: 'wide-relation', weight: WEIGHTS.literal.probe, make: probeAtom },
  { feature: 'comparison', weight: WEIGHTS.literal.comparison, make: comparison },
  { feature: 'comparison', weight: WEIGHTS.literal.foregone, make: foregone },
  { feature: 'range-scan', weight: WEIGHTS.literal.rangeScan, make: rangeScan },
  { feature: 'range-scan', weight: WEIGHTS.literal.rangeJoin, make: rangeJoin },
  { feature: 'binding', weight: WEIGHTS.literal.binding, make: binding },
  { feature: 'range', weight: WEIGHTS.literal.range, make: range },
  { feature: 'equality-chain', weight: WEIGHTS.literal.equalityChain, make: equalityChain },
  { feature: 'membership', weight: WEIGHTS.literal.membership, make: membership },
  { feature: 'unpacking', weight: WEIGHTS.literal.unpacking, make: unpacking },
  { feature: 'record-comparison', weight: WEIGHTS.literal.recordComparison, make: recordComparison },
  { feature: 'record-comparison', weight: WEIGHTS.literal.branchComparison, make: branchComparison },
  { weight: WEIGHTS.literal.test, make: test },
  { feature: 'twin-rule', weight: WEIGHTS.literal.repetition, make: repetition },
  { feature: 'contradiction', weight: WEIGHTS.literal.contradiction, make: contradiction },
  { feature: 'disjunction', weight: WEIGHTS.literal.disjunction, make: disjunction },
  { feature: 'aggregate', weight: WEIGHTS.literal.aggregate, make: aggregation },
];

const GENERATORS = [range, aggregation];

const TRIES = 8;
/** More positive atoms would make a body's worst join order too slow. */
const MAX_ATOMS = { ordinary: 3, long: 7 };

const hasRoom = ({ literals, scope }: Body) =>
  literals.filter((literal) => literal.kind === 'atom' && !literal.negated).length <
  MAX_ATOMS[scope.features.has('long-body') ? 'long' : 'ordinary'];

/** Adds a literal from one maker. A filter that every row passes hides bugs, so the first tries refuse those. */
export function add(body: Body, make: Maker['make']): boolean {
  for (let attempt = 0; attempt < TRIES; attempt++) if (body.offer(make(body), attempt < TRIES - 3)) return true;
  return false;
}

/** Adds up to `count` literals, some of them with a second of their kind. */
export function extend(body: Body, count: number, allows: (maker: Maker) => boolean = () => true): void {
  const { scope } = body;
  for (let added = 0, attempt = 0; added < count && attempt < 2 * count; attempt++) {
    const maker = scope.random.weighted(
      MAKERS.filter(allows),
      ({ feature, weight }) => weight * (body.depth === 0 ? moveEmphasis : emphasis)(scope, feature),
    );
    if (!maker || !add(body, maker.make)) continue;
    added++;
    // A pass often rewrites one literal of a kind at a time, and must keep the others for later.
    if (maker.feature && body.depth === 0 && uses(scope, maker.feature, WEIGHTS.body.sameKindAgain))
      add(body, maker.make);
    // An engine must order ranges and aggregates by what each reads, however they are written.
    if (GENERATORS.includes(maker.make) && body.depth === 0 && scope.random.chance(WEIGHTS.generator.another))
      add(body, scope.random.pick([sameRange, ...(scope.features.has('aggregate') ? GENERATORS : [range])]));
  }
}

/** The last range again, for another variable. The two are equal as terms, and yet take their values apart. */
function sameRange(body: Body): Draft | undefined {
  const last = body.literals.at(-1);
  const type = body.variables.at(-1)?.type;
  const isRange = last?.kind === 'compare' && last.right.kind === 'call' && last.right.name === 'range';
  return isRange && type ? bind(body, type, last.right) : undefined;
}

/** Literals that share no variable with the rest, and so only decide whether the rule fires at all. */
function island(body: Body): Draft | undefined {
  if (body.depth > 0 || !hasRoom(body)) return undefined;
  const apart = body.inner(body.access, [], body.mayBeEmpty);
  if (!add(apart, positiveAtom)) return undefined;
  extend(apart, body.scope.random.pick(WEIGHTS.body.islandLiterals));
  return { literals: apart.literals, isCondition: false };
}

/** An atom that is joined by inequalities alone. Often nothing else reads its variables, so any one match will do. */
function rangeJoin(body: Body, binds = body.scope.random.chance(WEIGHTS.body.rangeJoinBinds)): Draft | undefined {
  if (!hasRoom(body)) return undefined;
  const apart = body.inner(body.access, [], body.mayBeEmpty);
  if (!add(apart, positiveAtom)) return undefined;
  const own = apart.variables;
  apart.variables = [...body.variables, ...own];
  const bounds = rangeScan(apart, own);
  return bounds && { literals: [...apart.literals, ...bounds.literals], variables: binds ? own : [] };
}

/** The start of an aggregate such as `count : { r(y), y < x }`, which cannot be computed without the rule around it. */
const rankedAtom = (body: Body) => rangeJoin(body, true);

/** A literal once more, for an optimiser that removes duplicates. */
function repetition({ literals, scope }: Body): Draft | undefined {
  const isPlain = (own: Literal) => own.kind === 'atom' || (own.kind === 'compare' && own.op !== '=');
  const literal = scope.random.any(literals.filter(isPlain));
  return literal && { literals: [{ ...literal }], isCondition: false };
}

function contradiction(body: Body): Draft | undefined {
  const held = body.scope.random.any(body.literals.filter((literal) => literal.kind === 'atom' && !literal.negated));
  const relation = body.access.negated.find(({ name }) => held?.kind === 'atom' && name === held.relation);
  if (held?.kind !== 'atom' || !relation) return undefined;
  const exact = body.mayBeEmpty && held.args.length > 0 && held.args.every(({ kind }) => kind === 'variable');
  return exact ? { literals: [{ ...held, negated: true }] } : negatedAtom(body, relation);
}

function disjunction(body: Body): Draft | undefined {
  if (body.depth > 0) return undefined;
  const { random } = body.scope;
  const branches = random.times(2, random.chance(WEIGHTS.body.thirdBranch) ? 3 : 2, (index) => {
    const branch = body.inner(body.access, body.variables, index > 0);
    extend(branch, random.int(1, 2));
    return branch;
  });
  if (branches.some(({ literals }) => literals.length === 0)) return undefined;

  // Where each branch binds a variable of one type, they may share it.
  const own = branches.map(({ variables }) => variables.slice(body.variables.length));
  const shared = random.any(own[0] ?? []);
  const twins = own.map((variables) => variables.find(({ type }) => type === shared?.type));
  if (!shared || twins.includes(undefined))
    return { literals: [{ kind: 'or', branches: branches.map(({ literals }) => literals) }] };
  const made = body.fresh(shared.type);
  const rename = (literals: readonly Literal[], index: number) =>
    rewriteBody(literals, {
      term: (term) => (term.kind === 'variable' && term.name === twins[index]?.name ? variable(made.name) : term),
    });
  return {
    literals: [{ kind: 'or', branches: branches.map(({ literals }, at) => rename(literals, at)) }],
    variables: [made],
  };
}

function aggregation(body: Body): Draft | undefined {
  const { scope } = body;
  const { random } = scope;
  const { aggregated } = body.access;
  const nested = body.depth === 1 && body.access.positive === aggregated && scope.features.has('nested-aggregate');
  if (body.depth > 0 && !nested) return undefined;
  const readable = random.chance(WEIGHTS.aggregate.correlated) ? body.known.filter(({ witness }) => !witness) : [];
  const earlier = readable.filter(({ generated }) => generated);
  const outer = earlier.length > 0 && random.chance(WEIGHTS.generator.readsEarlier) ? earlier : readable;
  const inner = body.inner(
    { positive: aggregated, negated: aggregated, aggregated },
    outer,
    random.chance(WEIGHTS.aggregate.mayBeEmpty),
  );
  inner.isAggregated = true;
  const atomless = uses(scope, 'range', WEIGHTS.aggregate.overRange) && add(inner, range);
  const isRank = outer.length > 0 && uses(scope, 'comparison', WEIGHTS.aggregate.rank) && add(inner, rankedAtom);
  if (!atomless && !isRank && !add(inner, positiveAtom)) return undefined;
  extend(inner, random.pick(WEIGHTS.aggregate.literals));

  const own = inner.known.filter((each) => !outer.includes(each));
  // A variable in the aggregated term is the aggregate's own, even if the rule has one of that name.
  const local = inner.inner(inner.access, own, true);
  const targetOf = (type: Variable['type']): Term | undefined => inner.pickVariable(type, own);
  const signature = random.any(
    scope.language.aggregates.filter(({ args }) => args.every((arg) => targetOf(typeFor(scope, arg)))),
  );
  if (!signature) return undefined;
  const args = signature.args.flatMap((primitive) => {
    const type = typeFor(scope, primitive);
    const computed = random.chance(WEIGHTS.aggregate.computedTarget) ? computation(local, type, 1) : undefined;
    return (
      computed ??
      (uses(scope, 'constant', WEIGHTS.aggregate.constantTarget) ? knownConstant(local, type) : targetOf(type)) ??
      []
    );
  });
  const scanned = variablesIn(
    inner.literals
      .flatMap((literal) => (literal.kind === 'atom' && !literal.negated ? literal.args : []))
      .filter(({ kind }) => kind !== 'call'),
  );
  const witness =
    body.depth === 0 &&
    isExtremum(signature.name) &&
    uses(scope, 'witness', WEIGHTS.aggregate.witness) &&
    random.any(own.filter(({ name }) => scanned.includes(name)));
  const isSmall =
    signature.name === 'count' && !['many-tuples', 'long-recursion'].some((size) => scope.features.has(size));
  const result: Variable = { ...body.fresh(typeFor(scope, signature.result)), generated: isSmall ? 'small' : 'any' };
  const literal = compare(variable(result.name), '=', {
    kind: 'aggregate',
    name: signature.name,
    args,
    body: inner.literals,
  });
  if (seemsCircular(literal, body.literals)) return undefined;
  return { literals: [literal], variables: witness ? [result, { ...witness, witness: true }] : [result] };
}
