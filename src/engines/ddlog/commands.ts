import type { Program, Relation } from '../../datalog/program.js';
import { bool, difference, distinct, isInteger, symbol, type Tuple, type Value } from '../../datalog/values.js';
import type { Layout } from './layout.js';
import { printAtom, printValue, relationName } from './spelling.js';

/** The line that comes before an output's rows. */
export const headingOf = (output: string): string => `${relationName(output)}:`;

export const printTuple = (relation: string, tuple: Tuple): string => printAtom(relation, tuple.map(printValue));

/** The command stream. Whatever its hints do on the way, it ends with exactly the program's facts. */
export function printCommands({ hints, outputs }: Program, layouts: readonly Layout[]): string {
  const hint = (name: string, relation?: string) =>
    hints.find((candidate) => candidate.name === name && candidate.relation === relation);
  const updates = (verb: string, tuplesOf: (relation: Relation) => readonly Tuple[]) =>
    layouts.flatMap(({ relation, input }) =>
      input ? tuplesOf(relation).map((tuple) => `${verb} ${printTuple(input, tuple)}`) : [],
    );
  const transient = (relation: Relation) => (hint('transient-facts', relation.name) ? neighboursOf(relation) : []);
  const reinserted = ({ name, facts }: Relation) =>
    hint('reinsert-facts', name) ? facts.filter((_, index) => index % 2 === 0) : [];

  const phases = [
    updates('insert', (relation) => [...relation.facts, ...transient(relation)]),
    updates('delete', (relation) => [...reinserted(relation), ...transient(relation)]),
    updates('insert', reinserted),
  ];
  const transactions = phases
    .map((phase) => (hint('reverse-facts') ? phase.toReversed() : phase))
    .flatMap((phase) => split(phase, Number(hint('transactions')?.value ?? 1)));
  return [
    ...transactions.map((transaction) => `start;\n${transaction.join(',\n')};\ncommit;\n`),
    ...outputs.map((output) => `echo ${headingOf(output)};\ndump ${relationName(output)};\n`),
  ].join('');
}

/** Deals the updates out in turn, so that each transaction touches several relations. */
function split(updates: readonly string[], parts: number): string[][] {
  return Array.from({ length: Math.min(parts, updates.length) }, (_, part) =>
    updates.filter((_, index) => index % parts === part),
  );
}

/** Tuples that are not facts, but differ from one in a single column, and so are likely to join. */
function neighboursOf({ facts }: Relation): Tuple[] {
  const neighbours = facts.map((tuple, row) =>
    tuple.map((value, column) => (column === row % tuple.length ? nudge(value) : value)),
  );
  return difference(distinct(neighbours), facts);
}

function nudge(value: Value): Value {
  // Flipping the last bit never leaves the type's range.
  if (isInteger(value)) return { ...value, text: String(BigInt(value.text) ^ 1n) };
  if (value.kind === 'symbol') return symbol(`${value.text}a`);
  if (value.kind === 'bool') return bool(value.text === 'false');
  return 'items' in value ? { ...value, items: value.items.map(nudge) } : value;
}
