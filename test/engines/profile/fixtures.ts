import { stringify } from 'yaml';
import { atom, derive, variable } from '../../../src/datalog/program.js';
import { number, symbol } from '../../../src/datalog/values.js';
import { LANGUAGE } from '../../../src/engines/profile/language.js';
import { readSource } from '../../../src/engines/profile/source.js';

export const [x, y, z] = ['x', 'y', 'z'].map(variable);

export const profileText = (keys = {}) =>
  stringify({ title: 'Toy', 'engine-path': 'sh', command: '{engine} {program}', answer: { format: 'facts' }, ...keys });

export const definitionOf = (keys = {}) => readSource(profileText(keys), 'toy.yml').definition;

export const rowsOf = (...rows) =>
  rows.map((row) => row.map((value) => (typeof value === 'string' ? symbol(value) : number(value))));

export const relation = (name, columns, ...rows) => ({ name, columns, facts: rowsOf(...rows) });

export const programOf = (relations, rules, outputs, hints = []) => ({
  language: LANGUAGE,
  types: [],
  relations,
  rules,
  outputs,
  hints,
});

/** Copies the facts of `a` to the output `b`. */
export function copying(columns, ...rows) {
  const args = [x, y, z].slice(0, columns.length);
  const relations = [relation('a', columns, ...rows), relation('b', columns)];
  return programOf(relations, [derive(atom('b', args), [atom('a', args)])], ['b']);
}

export async function runOnce(driver, program, { path, ...options } = {}) {
  const engine = await driver.open({ path });
  try {
    return await engine.run(program, { timeoutMs: 60_000, ...options });
  } finally {
    await engine.close();
  }
}
