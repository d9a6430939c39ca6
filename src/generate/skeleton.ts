import type { Program, Relation } from '../datalog/program.js';
import { declared, type Type, type TypeDeclaration } from '../datalog/types.js';
import { distinct } from '../datalog/values.js';
import { typeFeatures } from '../semantics/features.js';
import { columnTypes, type Palette, type Scope, uses } from './scope.js';
import { drawTypes } from './types.js';
import { drawValue } from './values.js';

/** A few column types for the whole case, so that its relations have columns to join on. */
function typesOfCase(scope: Scope, own: readonly TypeDeclaration[]): Type[] {
  const { random, focus, program } = scope;
  const all = columnTypes(scope);
  const [plain = 'any'] = all;
  // The last declarations are built from the others, and so reach the most of them.
  const latest = own.slice(-2).map(({ name }) => declared(name));
  if (latest.length > 0 && uses(scope, 'declared-types', 0.5)) return [...latest, declared(random.pick(own).name)];
  const wanted = focus.has('unpacking') ? new Set([...focus, 'record', 'adt']) : focus;
  const isOutOfFocus = (type: Type) => Number(!typeFeatures(type, program.types).some((name) => wanted.has(name)));
  // Most optimisations do not look at types, and the first one has the most comparisons and functors.
  if (all.every(isOutOfFocus) && random.chance(0.45)) return [plain];
  return random
    .shuffle(all)
    .sort((a, b) => isOutOfFocus(a) - isOutOfFocus(b))
    .slice(0, random.pick([1, 1, 2, 2, 3]));
}

/** Relations and facts, with no rule yet. */
export function drawSkeleton(palette: Palette): Program {
  const { language, random } = palette;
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
