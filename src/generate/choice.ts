import type { Relation } from '../datalog/program.js';
import { difference, type Tuple } from '../datalog/values.js';
import { chooserFor, hasConflict } from '../semantics/choice.js';
import { type Palette, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** Sometimes the relation with choice domains, and only those of its facts that they allow together. */
export function withChoice(palette: Palette, relation: Relation): Relation {
  const { random } = palette;
  const odds = WEIGHTS.choice;
  const columns = [...relation.columns.keys()];
  const chance = columns.length > 1 ? odds.relation : odds.oneColumn;
  if (relation.equivalence || columns.length === 0 || !uses(palette, 'choice', chance)) return relation;
  // Different first columns keep most domains apart. One that has every column leaves nothing to choose.
  const firsts = random.shuffle(columns).slice(0, random.pick(odds.domains));
  const choice = firsts.map((first) => columns.filter((at) => at === first || random.chance(odds.furtherColumn)));
  return { ...relation, choice, facts: relation.facts.filter(chooserFor({ choice })) };
}

/** Whether some new tuple competes with the known ones in just one domain, so that an engine must check that one. */
export function competes({ choice = [] }: Relation, known: readonly Tuple[], tuples: readonly Tuple[]): boolean {
  const lostIn = (tuple: Tuple) => choice.filter((domain) => hasConflict({ choice: [domain] }, [...known, tuple]));
  return difference(tuples, known).some((tuple) => lostIn(tuple).length === 1);
}
