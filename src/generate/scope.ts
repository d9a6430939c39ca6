import type { Language } from '../datalog/language.js';
import type { Facts, Program } from '../datalog/program.js';
import {
  declarationOf,
  declared,
  isPrimitive,
  type Primitive,
  rootOf,
  type Type,
  unaliased,
} from '../datalog/types.js';
import { partsOf, type Value } from '../datalog/values.js';
import { partFeature, typeFeatures } from '../semantics/features.js';
import type { Random } from './random.js';
import { WEIGHTS } from './weights.js';

/** What one case may use. */
export interface Palette {
  readonly language: Language;
  /** What the generator reaches for. */
  readonly features: ReadonlySet<string>;
  /** The few of them that it reaches for much more often. */
  readonly focus: ReadonlySet<string>;
  /** One of those, which most of its rules are made of. Many faults need two or three of a kind. */
  readonly theme?: string;
  /** What must not occur even by accident. */
  readonly banned: ReadonlySet<string>;
  readonly random: Random;
}

/** A case so far: its program and its stable facts. */
export interface Scope extends Palette {
  readonly program: Program;
  readonly facts: Facts;
  /** The one existing relation that the next rule may be for. */
  readonly target?: string;
}

/** Whether to use a feature at this point. */
export const uses = (palette: Palette, feature: string, probability: number): boolean =>
  palette.random.chance(1 - (1 - probability) ** emphasis(palette, feature));

/** How much a choice that stands for the feature weighs, beside its usual weight. */
export function emphasis({ features, focus }: Palette, feature: string | undefined): number {
  return feature === undefined ? 1 : focus.has(feature) ? WEIGHTS.case.emphasis : Number(features.has(feature));
}

/** The same for a move that makes a rule or a literal, where the case's theme weighs most. */
export const moveEmphasis = (palette: Palette, feature: string | undefined): number =>
  feature !== undefined && feature === palette.theme ? WEIGHTS.case.themeEmphasis : emphasis(palette, feature);

/** Whether a value may be written or derived in this case. Strings and records must not double without end. */
export function admits({ features, banned }: Palette, value: Value): boolean {
  const parts = partsOf(value);
  if (parts.length > 30 || parts.some((part) => 'text' in part && part.text.length > 60)) return false;
  const equalsInteger = (part: Value) => part.kind === 'float' && /^(-?[1-9]\d*|0)$/.test(part.text);
  if (banned.has('int-vs-float') && parts.some(equalsInteger)) return false;
  return parts
    .map(partFeature)
    .every((feature) => !feature || (feature === 'boundary' ? !banned.has(feature) : features.has(feature)));
}

type Typed = Pick<Scope, 'language' | 'features' | 'program'>;

export function columnTypes({ language, features, program }: Typed): Type[] {
  const own = program.types.filter((type) => !language.types.includes(type)).map(({ name }) => declared(name));
  return [...language.columnTypes, ...(features.has('declared-types') ? own : [])].filter(
    (type) =>
      (isPrimitive(type) || declarationOf(type, program.types)) &&
      typeFeatures(type, program.types).every((feature) => features.has(feature)),
  );
}

/** A type's primitive, unless its values are records or branches. */
export function primitiveOf({ program }: Typed, type: Type): Primitive | undefined {
  const root = rootOf(type, program.types);
  return typeof root === 'string' ? root : undefined;
}

/** The type of a functor's result. It is a declared one in a language whose columns have no primitive. */
export function typeFor(scope: Typed, primitive: Primitive): Type {
  const { columnTypes: all } = scope.language;
  return all.includes(primitive)
    ? primitive
    : (all.find((type) => primitiveOf(scope, type) === primitive) ?? primitive);
}

/** Whether a variable of one type may stand where another is wanted. */
export function fits(scope: Typed, fromName: Type, toName: Type): boolean {
  if (fromName === toName || toName === 'any') return true;
  const { types } = scope.program;
  const [from, to] = [unaliased(fromName, types), unaliased(toName, types)];
  if (from === to) return true;
  const [inner, outer] = [declarationOf(from, types), declarationOf(to, types)];
  if (outer?.kind === 'union' && outer.members.some((member) => fits(scope, from, member))) return true;
  // Operators take no union, so its values pass for those of a primitive only through a cast.
  if (inner?.kind === 'union') return !isPrimitive(to) && inner.members.every((member) => fits(scope, member, to));
  return inner?.kind === 'subtype' && fits(scope, inner.of, to);
}

export const canAdd = ({ language, features }: Scope, type: string): boolean =>
  language.functors.some(({ name, result, feature }) => name === 'add' && result === type && features.has(feature));
