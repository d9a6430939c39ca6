import { prune } from '../src/datalog/edit.js';
import { valueKey } from '../src/datalog/values.js';
import { parseText } from './engines/souffle/source.js';

const USUAL_RELATIONS = { a: 1, b: 1, c: 1, o: 1, p: 2, q: 2, r: 2 };

/**
 * A program in Soufflé's syntax, without its own text or unused relations. Unless the text declares them,
 * `a`, `b`, `c` and `o` have one column of numbers, and `p`, `q` and `r` two.
 */
export async function written(text) {
  const declarations = Object.entries(USUAL_RELATIONS)
    .filter(([name]) => !text.includes(`.decl ${name}(`))
    .map(([name, columns]) => `.decl ${name}(${['x: number', 'y: number'].slice(0, columns)})`);
  const { program } = await parseText([...declarations, text].join('\n'));
  return prune({ ...program, hints: program.hints.filter((hint) => hint.text === undefined) });
}

export const factsOf = ({ relations }) => new Map(relations.map(({ name, facts }) => [name, facts]));

/** A tuple as `1,a`, with `?` for a value that is not known. */
export const rowText = (tuple) => tuple.map((value) => (value ? (value.text ?? valueKey(value)) : '?')).join();
