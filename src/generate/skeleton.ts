import type { Program, Relation } from '../datalog/program.js';
import type { Type } from '../datalog/types.js';
import { distinct } from '../datalog/values.js';
import { typeFeatures } from '../semantics/features.js';
import { columnTypes, type Palette, type Scope, uses } from './scope.js';
import { drawValue } from './values.js';

/** Relations and facts, with no rule yet. */
export function drawSkeleton(palette: Palette): Program {
  const { language, random } = palette;
  const program: Program = {
    language: language.name,
    types: language.types,
    relations: [],
    rules: [],
    outputs: [],
    hints: [],
  };
  const scope: Scope = { ...palette, program, facts: new Map() };
  // A few types for the whole case, so that its relations have columns to join on.
  const isOutOfFocus = (type: Type) =>
    Number(!typeFeatures(type, program.types).some((name) => palette.focus.has(name)));
  const all = columnTypes(scope);
  // Most optimisations do not look at types, and the first one has the most comparisons and functors.
  const types =
    all.every(isOutOfFocus) && random.chance(0.45)
      ? all.slice(0, 1)
      : random
          .shuffle(all)
          .sort((a, b) => isOutOfFocus(a) - isOutOfFocus(b))
          .slice(0, random.pick([1, 1, 2, 2, 3]));

  const relation = (index: number): Relation => {
    const name = `e${index}`;
    if (index > 0 && uses(scope, 'nullary', 0.1)) return { name, columns: [], facts: [[]] };
    const type = random.pick(types);
    const equivalence = uses(scope, 'eqrel', 0.15);
    const arity = equivalence ? 2 : random.pick([1, 1, 2, 2, 2, 2, 3, 3]);
    const columns = random.times(arity, arity, () => (equivalence || random.chance(0.6) ? type : random.pick(types)));
    const facts = random.times(equivalence ? 1 : 4, equivalence ? 3 : 8, () =>
      columns.map((column) => drawValue(scope, column)),
    );
    return { name, columns, facts: distinct(facts), ...(equivalence && { equivalence }) };
  };
  const relations = random.times(2, 4, relation);
  if (palette.features.has('empty-relation')) relations.push({ ...relation(relations.length), facts: [] });
  return { ...program, relations };
}
