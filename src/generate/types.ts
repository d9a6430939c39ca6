import {
  declarationOf,
  declared,
  isPrimitive,
  rootOf,
  type Type,
  type TypeDeclaration,
  unaliased,
} from '../datalog/types.js';
import { emphasis, type Palette, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** What a new declaration can be built from. */
interface Stock {
  readonly palette: Palette;
  readonly earlier: readonly TypeDeclaration[];
  /** One of the primitives and earlier types that pass the test. */
  readonly pick: (test?: (type: Type) => boolean) => Type | undefined;
}

/** How to declare each kind of type, by its feature. */
const DECLARERS: Readonly<Record<string, (name: string, stock: Stock) => TypeDeclaration | undefined>> = {
  alias(name, { pick }) {
    const target = pick();
    return target && { kind: 'union', name, members: [target] };
  },
  subtype(name, stock) {
    const isUnion = (type: Type) => declarationOf(unaliased(type, stock.earlier), stock.earlier)?.kind === 'union';
    const of = stock.pick((type) => canNarrow(type, stock) && !isUnion(type));
    return of && { kind: 'subtype', name, of };
  },
  union(name, stock) {
    const { pick, earlier, palette } = stock;
    const first = pick((type) => canNarrow(type, stock) && !isPrimitive(unaliased(type, earlier)));
    if (!first) return undefined;
    const isAlike = (type: Type) => type !== first && rootOf(type, earlier) === rootOf(first, earlier);
    const members = [...new Set([first, ...palette.random.times(1, 2, () => pick(isAlike) ?? first)])];
    return members.length > 1 ? { kind: 'union', name, members } : undefined;
  },
  record: (name, stock) => ({ kind: 'record', name, fields: fields(stock, WEIGHTS.types.recordFields, name) }),
  adt(name, stock) {
    // The first branch is not recursive, so that the type has a finite value.
    const branches = stock.palette.random.times(1, 3, (index) => ({
      name: `${name}${'abc'.charAt(index)}`,
      fields: fields(stock, WEIGHTS.types.branchFields, index > 0 ? name : undefined),
    }));
    return { kind: 'adt', name, branches };
  },
};

/** Whether the type's values are scalars that literals spell. NaN and the infinities are calls, which fit no subtype. */
function canNarrow(type: Type, { earlier, palette: { features } }: Stock): boolean {
  const root = rootOf(type, earlier);
  return typeof root === 'string' && !(root === 'float' && (features.has('nan') || features.has('infinity')));
}

/** @param self The name of the type that they belong to, if a field may be of that type. */
function fields({ palette: { random }, pick }: Stock, counts: readonly number[], self?: string): Type[] {
  return Array.from({ length: random.pick(counts) }).flatMap(() =>
    self !== undefined && random.chance(WEIGHTS.types.recursiveField) ? declared(self) : (pick() ?? []),
  );
}

/** Declarations for one case: aliases, subtypes, unions, records and data types, each built on the earlier ones. */
export function drawTypes(palette: Palette): TypeDeclaration[] {
  const { language, features, random } = palette;
  const primitives = language.columnTypes.filter((type) => isPrimitive(type) && features.has(type));
  if (!features.has('declared-types') || primitives.length === 0) return [];
  // Over few primitives, the types have values in common.
  const isHierarchy = features.has('subtype') && uses(palette, 'union', WEIGHTS.types.hierarchy);
  const chosen = random.times(1, isHierarchy ? 1 : 2, () => random.pick(primitives));
  const declarers = Object.entries(DECLARERS).filter(([kind]) => !isHierarchy || !['record', 'adt'].includes(kind));
  let earlier: TypeDeclaration[] = [];
  for (let left = random.pick(WEIGHTS.types[isHierarchy ? 'countInHierarchy' : 'count']); left > 0; left--) {
    const own = earlier.map(({ name }) => declared(name));
    const pick: Stock['pick'] = (test = () => true) =>
      (random.chance(WEIGHTS.types.builtOnEarlier) ? random.any(own.filter(test)) : undefined) ??
      random.any([...chosen, ...own].filter(test));
    const [, declare] = random.weighted(declarers, ([kind]) => emphasis(palette, kind)) ?? [];
    const made = declare?.(`T${earlier.length}`, { palette, earlier, pick });
    if (made) earlier = [...earlier, made];
  }
  return earlier;
}
