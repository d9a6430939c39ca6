import type { Language } from '../../datalog/language.js';
import type { Facts, Program } from '../../datalog/program.js';

export interface View {
  readonly language: Language;
  /** The program's stable facts, unless a reference program failed. */
  readonly facts: Facts;
}

/** Simpler programs to try, the boldest first. They need not be valid: the oracle and the engine decide. */
export type Pass = (program: Program, view: View) => Iterable<Program>;

/** A list that cannot lose any one of this many parts is long because the failure needs a long one. */
const MAX_PARTS = 64;

/** The list without all of it, then without each half, each quarter and so on. */
export function* removals<T>(items: readonly T[]): Generator<T[]> {
  const least = Math.max(1, items.length / MAX_PARTS);
  for (let size = items.length; size >= least; size = size > 3 ? Math.ceil(size / 2) : size > 1 ? 1 : 0)
    for (let start = 0; start < items.length; start += size) yield items.toSpliced(start, size);
}
