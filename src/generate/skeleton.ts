import type { Size } from '../datalog/language.js';
import type { Program, Relation } from '../datalog/program.js';
import { declared, type Type, type TypeDeclaration } from '../datalog/types.js';
import { distinct } from '../datalog/values.js';
import { typeFeatures } from '../semantics/features.js';
import { withChoice } from './choice.js';
import { wideRelation, withManyTuples } from './large-facts.js';
import { withManyRules } from './many-rules.js';
import { columnTypes, type Palette, type Scope, uses } from './scope.js';
import { drawTypes } from './types.js';
import { drawValue } from './values.js';
import { WEIGHTS } from './weights.js';

/** A few column types for the whole case, so that its relations have columns to join on. */
function typesOfCase(scope: Scope, own: readonly TypeDeclaration[]): Type[] {
  const { random, focus, program } = scope;
  const all = columnTypes(scope);
  const [plain = 'any'] = all;
  if (scope.features.has('long-recursion')) return [plain];
  // The last declarations are built from the others, and so reach the most of them.
  const latest = own.slice(-2).map(({ name }) => declared(name));
  if (latest.length > 0 && uses(scope, 'declared-types', WEIGHTS.skeleton.declaredTypes))
    return [...latest, declared(random.pick(own).name)];
  const wanted = focus.has('unpacking') ? new Set([...focus, 'record', 'adt']) : focus;
  const isOutOfFocus = (type: Type) => Number(!typeFeatures(type, program.types).some((name) => wanted.has(name)));
  // Most optimisations do not look at types, and the first one has the most comparisons and functors.
  if (all.every(isOutOfFocus) && random.chance(WEIGHTS.skeleton.plainType)) return [plain];
  return random
    .shuffle(all)
    .sort((a, b) => isOutOfFocus(a) - isOutOfFocus(b))
    .slice(0, random.pick(WEIGHTS.skeleton.types));
}

/** Relations and facts. Only a case of many rules starts with some. */
export function drawSkeleton(palette: Palette): Program {
  const { language, random, features } = palette;
  const odds = WEIGHTS.skeleton;
  const own = drawTypes(palette);
  const program: Program = {
    language: language.name,
    types: [...language.types, ...own],
    relations: [],
    rules: [],
    outputs: [],
    hints: [],
  };
  const scope: Scope = { ...palette, program, facts: new Map() };
  const types = typesOfCase(scope, own);

  const relation = (index: number): Relation => {
    const name = `e${index}`;
    const isSized = (size: Size) => features.has(size) && (index === 0 || random.chance(WEIGHTS.size.furtherRelation));
    if (isSized('wide-relation')) return wideRelation(scope, name, types);
    if (index > 0 && uses(scope, 'nullary', odds.nullary)) return { name, columns: [], facts: [[]] };
    const type = random.pick(types);
    const equivalence = uses(scope, 'eqrel', odds.eqrel);
    const arity = equivalence ? 2 : random.pick(odds.columns);
    const columns = random.times(arity, arity, () =>
      equivalence || random.chance(odds.sameType) ? type : random.pick(types),
    );
    const count = random.pick(equivalence ? odds.equivalenceFacts : odds.facts);
    const facts = Array.from({ length: count }, () => columns.map((column) => drawValue(scope, column)));
    const made = { name, columns, facts: distinct(facts), ...(equivalence && { equivalence }) };
    return isSized('many-tuples') ? withManyTuples(scope, made) : made;
  };
  // A choice domain thins out a relation's facts, so only the second relation may have one.
  const relations = Array.from({ length: random.pick(odds.relations) }, (_, index) => relation(index)).map(
    (own, index) => (index === 1 ? withChoice(scope, own) : own),
  );
  if (features.has('empty-relation')) relations.push({ ...relation(relations.length), facts: [] });
  const skeleton = { ...program, relations };
  return features.has('many-rules') ? withManyRules(skeleton, palette) : skeleton;
}
