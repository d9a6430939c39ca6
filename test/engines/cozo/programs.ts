import { atom, derive, variable } from '../../../src/datalog/program.js';

export const [x, y, z] = ['x', 'y', 'z'].map(variable);

export const relation = (name, arity, facts = []) => ({ name, columns: Array(arity).fill('any'), facts });
export const rule = (name, args, ...body) => derive({ relation: name, args }, body);

export function program(relations, rules, outputs, hints = []) {
  return { language: 'cozoscript', types: [], relations, rules, outputs, hints };
}

/** Copies the values from `a` to the output `b`. */
export function copyOf(values, hints = []) {
  const facts = values.map((value) => [value]);
  return program([relation('a', 1, facts), relation('b', 1)], [rule('b', [x], atom('a', [x]))], ['b'], hints);
}
