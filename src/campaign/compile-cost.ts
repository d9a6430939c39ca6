// A compiler for Datalog makes a data structure for each layout of relation, and that takes most of its time.
import type { Program } from '../datalog/program.js';
import { rootOf } from '../datalog/types.js';

/** Soufflé's seconds at `-O3` on one core. A run that has been timed corrects them. */
const SECONDS = { start: 15, layout: 2, rule: 0.25 } as const;

/** The layouts of a program's relations, by the kinds of their columns. */
export function layoutsOf({ relations, types }: Program): string[] {
  return relations.map(({ columns }) =>
    columns
      .map((type) => rootOf(type, types))
      // Symbols, records and branches are stored as the numbers that stand for them.
      .map((root) => (root === 'float' || root === 'unsigned' ? root : 'number'))
      .join(),
  );
}

/** A guess at the time that one compile of all these programs takes. */
export function compileSeconds(programs: readonly Program[]): number {
  const rules = programs.reduce((sum, program) => sum + program.rules.length, 0);
  return SECONDS.start + SECONDS.layout * new Set(programs.flatMap(layoutsOf)).size + SECONDS.rule * rules;
}
