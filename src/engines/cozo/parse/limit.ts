import { freshName } from '../../../datalog/edit.js';
import { atom, derive, type Program, relationOf } from '../../../datalog/program.js';
import { Declined } from '../../../support/errors.js';
import type { ParsedProgram } from '../../engine.js';
import { columnsOf } from '../lower.js';
import { type Block, columnText, ENTRY } from './query.js';

/** With `:limit` or `:offset`, the output is a copy of the entry that keeps only those rows. */
export function withLimit(
  { program, lines }: ParsedProgram,
  { order, window, rules, constants }: Block,
): ParsedProgram {
  if (!window) return { program, lines };
  const { line, ...bounds } = window;
  if (order.length === 0) throw new Declined('without :order, :limit and :offset have no one right answer', line);
  const head = rules.flatMap(({ rule }) => rule.heads).findLast(({ relation }) => relation === ENTRY);
  const names = head?.args.map(columnText) ?? constants.find(({ name }) => name === ENTRY)?.columns ?? [];
  const keys = order.map(({ name, descending }) => {
    if (!names.includes(name)) throw new Declined(`:order names ${name}, which is not in the entry's head`, line);
    return { column: names.indexOf(name), descending };
  });

  const entry = relationOf(program, program.outputs[0] ?? '');
  const name = freshName(program, `${entry.name}_limited`);
  const args = columnsOf(entry);
  const limited: Program = {
    ...program,
    relations: [...program.relations, { name, columns: entry.columns, facts: [], limit: { order: keys, ...bounds } }],
    rules: [...program.rules, derive({ relation: name, args }, [atom(entry.name, args)])],
    outputs: [name],
  };
  return { program: limited, lines: [...lines, line] };
}
