import { atom, constant, derive, variable } from '../../../src/datalog/program.js';
import { number } from '../../../src/datalog/values.js';
import { language } from '../../../src/engines/ddlog/profile.js';

export const [x, y, z] = ['x', 'y', 'z'].map(variable);
export const int = (n) => constant(number(n));
export const fold = (name, arg) => ({ kind: 'fold', name, args: [arg] });
export const pack = (branch, ...args) => ({ kind: 'pack', branch, args });
export const branch = (name, ...items) => ({ kind: 'branch', name, items });
export const rule = (name, args, ...body) => derive({ relation: name, args }, body);

export const rowsOf = (...rows) => rows.map((row) => row.map(number));
/** A relation of numbers. */
export const table = (name, arity, ...rows) => ({ name, columns: Array(arity).fill('number'), facts: rowsOf(...rows) });

export const program = (relations, rules, outputs, hints = []) => ({
  language: language.name,
  types: language.types,
  relations,
  rules,
  outputs,
  hints,
});

/** The output `b` is the transitive closure of the edges in `a`. */
export function closureOf(edges, hints = []) {
  const rules = [rule('b', [x, y], atom('a', [x, y])), rule('b', [x, z], atom('b', [x, y]), atom('a', [y, z]))];
  return program([table('a', 2, ...edges), table('b', 2)], rules, ['b'], hints);
}
