import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PROFILE } from '../../../src/engines/clingo/profile.js';
import { loadProfile } from '../../../src/engines/profile/driver.js';
import { readSource } from '../../../src/engines/profile/source.js';
import { SetupError } from '../../../src/support/errors.js';
import { folderWith } from '../../folders.js';
import { profileText } from './fixtures.js';

// The five lines of the least profile come first, so what a test adds starts at line 6.
const read = (more) => () => readSource(profileText() + more, 'toy.yml');

describe('a mistake in a profile is named with its line', () => {
  it.each([
    ['syntax:\n  negaton: not {atom}', 'toy.yml:7: syntax.negaton: unknown key. Did you mean negation?'],
    ['functors:\n  add: { sintax: x }', 'toy.yml:7: functors.add.sintax: unknown key. Did you mean syntax?'],
    ['types:\n  text: {}', 'toy.yml:7: types.text: unknown key. The keys here are number, unsigned'],
    [
      'syntax:\n  negation: not {body}',
      'toy.yml:7: syntax.negation: unknown placeholder {body}. Here you can use {atom}',
    ],
    ['syntax:\n  rule: x {head}', 'toy.yml:7: syntax.rule: it must contain {body}'],
    [
      'syntax:\n  nullary: {relation}',
      'toy.yml:7: syntax.nullary: it must be text. Put a template or a pattern in single',
    ],
    ['syntax:\n  output: #show {relation}', 'toy.yml:7: syntax.output: it has no value. If the value starts with #'],
    ['syntax:\n  fact: {atom}.', 'toy.yml:7: this is not valid YAML'],
    ['functors:\n  add: x {y}', 'toy.yml:7: functors.add.syntax: unknown placeholder {y}'],
    ['functors:\n  Add: x', 'toy.yml:7: functors.Add: a name is made of lower-case letters'],
    ['functors:\n  f: { syntax: x, types: int }', 'toy.yml:7: functors.f.types: write it as'],
    ['functors:\n  f: { syntax: x, types: -> float }', "functors.f.types: float is not among the profile's types"],
    ['functors:\n  f: { syntax: x, types: number -> number }', 'functors.f.types: its syntax takes 0 arguments'],
    ['functors:\n  f: { syntax: "f({0})", constants: { 0: [a] } }', 'functors.f.constants.0: "a" is not a number'],
    ['errors:\n  invalid:\n    - ok\n    - (', 'toy.yml:9: errors.invalid.1: Invalid regular expression'],
    ['errors:\n  invalid: (', 'toy.yml:7: errors.invalid: Invalid regular expression'],
    ['features:\n  recursion: maybe', 'toy.yml:7: features.recursion: it must be true or false'],
    ['features:\n  head-terms: all', 'features.head-terms: it must be one of variables, constants, expressions'],
    ['features:\n  negation-cycle: true', 'toy.yml:7: features.negation-cycle: it needs syntax.negation'],
    ['hints:\n  j: -j {value}', 'toy.yml:7: hints.j: {value} and "values" go together'],
    ['hints:\n  j: { qualifier: inline }', 'hints.j: a qualifier needs {qualifiers}'],
    ['hints:\n  j: { option: -j, excludes: k }', 'hints.j.excludes: there is no hint "k"'],
    ['version: say "so', 'toy.yml:6: version: it cannot be split into words'],
    ['  file: ../out', "toy.yml:6: answer.file: it must lie within the engine's working folder"],
    ['timeout: soon', 'toy.yml:6: timeout: write a number of seconds or a time such as 10s'],
    ['timeout: 2h', 'toy.yml:6: timeout: write a number of seconds'],
    ['types:\n  number: { bits: 10.5 }', 'types.number.bits: it must be a whole number'],
    ['name: My/Engine', 'toy.yml:6: name: a name is made of'],
    ['worker: serve', 'toy.yml:6: worker: it must contain {engine}'],
    ['syntax:\n  program: "{rules}"', 'toy.yml:7: syntax.program: it must contain {facts}'],
    ['fact-files: { file: ../x, format: json }', 'fact-files.file: it must be a plain file name'],
    ['syntax:\n\tand: x', 'Indent with spaces, not tabs'],
    ['extension:\u00A0dl\nhighlight: x', 'The line has a no-break space'],
    ['title: Twice', 'toy.yml:6: this is not valid YAML: Map keys must be unique'],
  ])('%j', (text, message) => {
    expect(read(text)).toThrow(message);
  });

  it('names a missing key', () => {
    expect(() => readSource('title: Toy', 'toy.yml')).toThrow('toy.yml:1: command: this key is required.');
  });
});

it.each([
  ["timeout: '10'", { timeout: 10 }],
  ['timeout: 10s', { timeout: 10 }],
  ['timeout: 500 ms', { timeout: 0.5 }],
  ['timeout: 2 Minutes', { timeout: 120 }],
  [
    "types: { number: { bits: '16.0' }, float: { bits: '32' } }",
    { types: { number: { bits: 16 }, float: { bits: 32 } } },
  ],
  ["features: { recursion: no, atom-first: 'TRUE' }", { features: { recursion: false, 'atom-first': true } }],
  ['features: { head-terms: Variables }', { features: { 'head-terms': 'variables' } }],
  ['errors:\n  # invalid: x', { errors: { invalid: [] } }],
  ["errors: { invalid: '2' }", { errors: { invalid: [/2/m] } }],
])('takes %j as it was meant', (text, meaning) => {
  expect(read(text)().definition).toMatchObject(meaning);
});

it.each([
  ['empty', ''],
  ['huge', '#'.repeat(300_000)],
  ['deep', '['.repeat(5000)],
  ['self-containing', `${profileText()}aim: &a { x: *a }`],
])('refuses a file that is %s', (_, text) => {
  expect(() => readSource(text, 'toy.yml')).toThrow(SetupError);
});

it('throws nothing but SetupError, however a profile is damaged', () => {
  const damage = fc.tuple(fc.nat(PROFILE.length), fc.nat(30), fc.string({ maxLength: 4 }));
  const property = fc.property(damage, ([at, length, text]) => {
    try {
      readSource(PROFILE.slice(0, at) + text + PROFILE.slice(at + length), 'toy.yml');
    } catch (error) {
      expect(error).toBeInstanceOf(SetupError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it('points from a feature to its line', async () => {
  const more = 'syntax:\n  negation: not {atom}\nfunctors:\n  add: add({0}, {1})\nhints:\n  fast: -O\n';
  const file = join(folderWith({ 'toy.yml': profileText() + more }), 'toy.yml');
  const { locate } = await loadProfile(file);
  const lines = { basics: 3, negation: 7, arithmetic: 9, fast: 11 };
  for (const [feature, line] of Object.entries(lines)) expect(locate(feature)).toBe(`${file}:${line}`);
});
