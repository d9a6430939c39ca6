import { file, memoized } from './collections.js';
import type { Program, Rule } from './program.js';
import { inputsOf, writesOf } from './traverse.js';

interface Index {
  readonly writers: Map<string, Rule[]>;
  readonly readers: Map<string, Rule[]>;
}

const indexOf = memoized((rules: readonly Rule[]): Index => {
  const index: Index = { writers: new Map(), readers: new Map() };
  for (const rule of rules) {
    for (const name of writesOf(rule)) file(index.writers, name, rule);
    for (const name of inputsOf(rule)) file(index.readers, name, rule);
  }
  return index;
});

type Rules = Pick<Program, 'rules'>;

export const writersOf = ({ rules }: Rules, name: string): readonly Rule[] => indexOf(rules).writers.get(name) ?? [];
export const readersOf = ({ rules }: Rules, name: string): readonly Rule[] => indexOf(rules).readers.get(name) ?? [];

export const subsumptionsOf = (program: Rules, name: string): Rule[] =>
  writersOf(program, name).filter(({ kind }) => kind === 'subsume');

function closure(start: Iterable<string>, next: (name: string) => readonly string[]): Set<string> {
  const seen = new Set(start);
  for (const name of seen) for (const other of next(name)) seen.add(other);
  return seen;
}

/** These relations, and all that they are derived from. */
export const upstream = (program: Rules, names: Iterable<string>): Set<string> =>
  closure(names, (name) => writersOf(program, name).flatMap(inputsOf));

/** These relations, and all that are derived from them. */
export const downstream = (program: Rules, names: Iterable<string>): Set<string> =>
  closure(names, (name) => readersOf(program, name).flatMap(writesOf));

export const isRecursive = (program: Rules, name: string): boolean =>
  downstream(program, readersOf(program, name).flatMap(writesOf)).has(name);
