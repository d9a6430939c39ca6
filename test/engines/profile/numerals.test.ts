import { expect, it } from 'vitest';
import { atom, call, constant, derive } from '../../../src/datalog/program.js';
import { number } from '../../../src/datalog/values.js';
import { languageOf } from '../../../src/engines/profile/language.js';
import { print, printFacts } from '../../../src/engines/profile/print.js';
import { hasLegalHints } from '../../../src/semantics/hints.js';
import { copying, definitionOf, rowsOf, x, y } from './fixtures.js';

const plain = copying(['number', 'symbol'], [-26, '10'], [8, 'a']);
const sum = call('add', x, constant(number(11)));
const program = { ...plain, rules: [derive(atom('b', [sum, y]), [atom('a', [x, y])])], hints: [{ name: 'base' }] };
const definitionWith = (hints) => definitionOf({ types: { symbol: {} }, functors: { add: '{0} + {1}' }, hints });

it.each([
  [{ numeral: '0x{hex}' }, '-0x1a', '0x8', '0xb'],
  [{ numeral: '{HEX}h' }, '-1Ah', '8h', 'Bh'],
  [{ numeral: '0b{binary}' }, '-0b11010', '0b1000', '0b1011'],
  [{ numeral: '0o{octal}', matching: '^0o[1-7]+$' }, '-0o32', '8', '0o13'],
])('writes the integers of facts and rules by %j', (base, first, second, third) => {
  expect(print(program, definitionWith({ base })).text).toBe(
    `a(${first}, "10").\na(${second}, "a").\nb(X + ${third}, Y) :- a(X, Y).\n`,
  );
});

it('shows rows to a person in decimal', () => {
  const definition = definitionWith({ base: { numeral: '0x{hex}' } });
  expect(printFacts(program, 'b', rowsOf([26, 'a']), definition)).toBe('b(26, "a").');
});

it('gives a program one way to write its integers', () => {
  const language = languageOf(definitionWith({ base: { numeral: '0x{hex}' }, other: { numeral: '0b{binary}' } }));
  expect(hasLegalHints(program, language)).toBe(true);
  expect(hasLegalHints({ ...program, hints: [{ name: 'base' }, { name: 'other' }] }, language)).toBe(false);
});

it.each([
  [{ numeral: '0x' }, /must contain \{hex\}/],
  [{ numeral: '0x{hex}', option: '-x' }, /exactly one of/],
  [{ option: '-x', matching: '1' }, /it needs "numeral"/],
])('refuses the hint %j', (base, message) => {
  expect(() => definitionWith({ base })).toThrow(message);
});
