import type { Language } from '../../datalog/language.js';
import type { Atom, Program, Rule } from '../../datalog/program.js';
import type { Tuple } from '../../datalog/values.js';
import type { Listing } from '../engine.js';

/** One of the two ways to give µZ a program. */
export interface Format {
  readonly language: Language;
  readonly extension: string;
  /** What tells `z3` to read this format. */
  readonly flags: readonly string[];
  print(program: Program): Pick<Listing, 'text' | 'highlight' | 'options'>;
  printFacts(program: Program, relation: string, tuples: readonly Tuple[]): string;
  /** @throws Declined if the output does not give every output's tuples exactly. */
  read(stdout: string, program: Program): Record<string, Tuple[]>;
}

/** For what another engine's language has. */
export function lacking(what: string): never {
  throw new Error(`µZ has no ${what}`);
}

export function headOf(rule: Rule): Atom {
  const [head, ...others] = rule.kind === 'derive' ? rule.heads : [];
  return head && others.length === 0 ? head : lacking('subsumption, nor rules with several heads');
}
