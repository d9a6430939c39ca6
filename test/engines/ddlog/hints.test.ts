import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { atom, call } from '../../../src/datalog/program.js';
import { HINTS } from '../../../src/engines/ddlog/hints.js';
import { print } from '../../../src/engines/ddlog/print.js';
import { closureOf, int, program, rule, table, x } from './programs.js';

const ON_FACTS = [
  { name: 'reverse-facts' },
  { name: 'transactions', value: '3' },
  { name: 'reinsert-facts', relation: 'a' },
  { name: 'transient-facts', relation: 'a' },
];
const allows = (hint, given) => HINTS.find(({ name }) => name === hint.name).allows(hint, given);
const commandsOf = (given) => print(given).files['commands.dat'];

function factsLeftBy(commands) {
  const facts = new Set();
  for (const [, verb, fact] of commands.matchAll(/^(insert|delete) (.*)[,;]$/gm))
    facts[verb === 'insert' ? 'add' : 'delete'](fact);
  return facts;
}

describe("DDlog's hints", () => {
  it('leave the same facts behind, and need no new compile', () => {
    const edges = fc.array(fc.tuple(fc.nat(3), fc.nat(3)));
    const property = fc.property(edges, fc.subarray(ON_FACTS), (facts, hints) => {
      expect(factsLeftBy(commandsOf(closureOf(facts, hints)))).toEqual(factsLeftBy(commandsOf(closureOf(facts))));
      expect(print(closureOf(facts, hints)).text).toBe(print(closureOf(facts)).text);
    });
    fc.assert(property, { seed: 1 });
  });

  it.each(ON_FACTS)('change the command stream: $name', (hint) => {
    const edges = [1, 2].map((n) => [n, n]);
    expect(commandsOf(closureOf(edges, [hint]))).not.toBe(commandsOf(closureOf(edges)));
  });

  it('declare an index on one column', () => {
    const { text } = print(closureOf([], [{ name: 'index', relation: 'b', value: '1' }]));
    expect(text).toContain('index Index_b(c1: s64) on R_b(_, c1)\n');
  });

  it('pass through other facts only where every fixpoint is finite', () => {
    const body = [atom('b', [x]), atom('a', [x], true)];
    const counting = program(
      [table('a', 1, [5]), table('b', 1, [0])],
      [rule('b', [call('add', x, int(1))], ...body)],
      ['b'],
    );
    expect(ON_FACTS.filter((hint) => allows(hint, counting))).toEqual([{ name: 'reverse-facts' }]);
    expect(ON_FACTS.filter((hint) => allows(hint, closureOf([[1, 2]])))).toEqual(ON_FACTS);
  });

  it('refuse an unknown value, and a repeat', () => {
    const workers = { name: 'workers', value: '2' };
    expect(allows(workers, closureOf([]))).toBe(true);
    expect(allows(workers, closureOf([], [workers]))).toBe(false);
    expect(allows({ name: 'workers', value: '9999' }, closureOf([]))).toBe(false);
    expect(allows({ name: 'index', relation: 'a', value: '2' }, closureOf([]))).toBe(false);
    expect(allows({ name: 'reverse-facts', value: 'x' }, closureOf([]))).toBe(false);
  });
});
