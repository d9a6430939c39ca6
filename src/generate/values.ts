import {
  type BranchDeclaration,
  declarationOf,
  type Primitive,
  rootOf,
  type Type,
  type TypeDeclaration,
} from '../datalog/types.js';
import { bool, float, list, NULL, number, symbol, unsigned, type Value } from '../datalog/values.js';
import { floatEdges, integerEdges, naturalEdges, ODD_WORDS } from './boundary.js';
import { admits, type Scope, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

// Few ordinary values, so that relations overlap and joins succeed.
const INTEGERS = [0, 0, 1, 1, 2, 2, 3, 4, 5, 7, -1, -1, -2, -3];
const FLOATS = [0, 0, 0, 1, 1, -1, 2, -2, 0.5, -0.5, 1.5, 3, 0.1];
const WORDS = ['a', 'a', 'b', 'b', 'c', 'ab', 'ba', 'A', '1', '2', '10'];
const MAX_DEPTH = 2;

/** A value of the type, which the engine can round-trip and the case admits. */
export function drawValue(scope: Scope, type: Type, depth = 0): Value {
  for (let attempt = 0; attempt < 20; attempt++) {
    const value = candidate(scope, type, depth);
    if (scope.language.roundTrips(value) && admits(scope, value)) return value;
  }
  return candidate({ ...scope, features: new Set(), focus: new Set() }, type, MAX_DEPTH);
}

function candidate(scope: Scope, type: Type, depth: number): Value {
  const { random, program } = scope;
  const root = rootOf(type, program.types);
  const fields = (types: readonly Type[]) => types.map((field) => drawValue(scope, field, depth + 1));
  if (typeof root === 'string') {
    const declaration = declarationOf(type, program.types);
    const size = declaration?.kind === 'domain' ? BigInt(declaration.size) : undefined;
    const bits = declaration?.kind === 'bitvector' ? declaration.bits : scope.language.integerBits;
    return root === 'unsigned' ? natural(scope, size ?? 2n ** BigInt(bits)) : primitive(scope, root, depth);
  }
  if (root.kind === 'record')
    return depth >= MAX_DEPTH || random.chance(WEIGHTS.value.nil) ? NULL : list(fields(root.fields));
  // A deep value goes on only by the branches that end soonest, or a recursive type could grow without end.
  const heightOf = ({ fields: own }: BranchDeclaration) => leastHeight(own, program.types, [root.name]);
  const least = depth >= MAX_DEPTH ? Math.min(...root.branches.map(heightOf)) : undefined;
  const branch = random.pick(root.branches.filter((own) => least === undefined || heightOf(own) === least));
  return { kind: 'branch', name: branch.name, items: fields(branch.fields) };
}

/** The fewest levels that values of these fields need, without another value of the data types around them. */
function leastHeight(fields: readonly Type[], types: readonly TypeDeclaration[], around: readonly string[]): number {
  const heights = fields.map((field) => {
    const root = rootOf(field, types);
    if (typeof root === 'string') return 0;
    if (root.kind === 'record') return 1;
    if (around.includes(root.name)) return Infinity;
    return 1 + Math.min(...root.branches.map((own) => leastHeight(own.fields, types, [...around, root.name])));
  });
  return Math.max(0, ...heights);
}

function natural(scope: Scope, size: bigint): Value {
  const { random } = scope;
  if (uses(scope, 'boundary', WEIGHTS.value.boundary)) return unsigned(random.pick(naturalEdges(size)));
  return unsigned(BigInt(Math.abs(random.pick(INTEGERS))) % size);
}

function primitive(scope: Scope, type: Exclude<Primitive, 'unsigned'>, depth: number): Value {
  const { random, language } = scope;
  const boundary = uses(scope, 'boundary', WEIGHTS.value.boundary);
  switch (type) {
    case 'number':
      return number(boundary ? random.pick(integerEdges(language)) : random.pick(INTEGERS));
    case 'float':
      return float(real(scope, boundary), language.floatBits);
    case 'symbol':
      return symbol(random.pick(boundary ? ODD_WORDS : WORDS));
    case 'bool':
      return bool(random.chance(0.5));
    case 'list':
      return list(random.times(0, depth < MAX_DEPTH ? 3 : 0, () => drawValue(scope, 'any', depth + 1)));
    case 'any': {
      const kinds = (['number', 'float', 'symbol', 'bool', 'list'] as const).filter((kind) => scope.features.has(kind));
      const kind = random.any([...kinds, ...kinds.filter((each) => each === 'number' || each === 'float')]);
      return kind && random.chance(WEIGHTS.value.notNull) ? primitive(scope, kind, depth) : NULL;
    }
  }
}

function real(scope: Scope, boundary: boolean): number {
  const { random, language } = scope;
  if (uses(scope, 'negative-zero', WEIGHTS.value.negativeZero)) return -0;
  if (uses(scope, 'nan', WEIGHTS.value.nan)) return NaN;
  if (uses(scope, 'infinity', WEIGHTS.value.infinity)) return random.pick([Infinity, -Infinity]);
  return boundary ? random.pick(floatEdges(language)) * random.pick([1, -1]) : random.pick(FLOATS);
}
