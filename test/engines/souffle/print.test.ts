import { expect, test } from 'vitest';
import { call, derive, atom, relationOf } from '../../../src/datalog/program.js';
import { valueKey } from '../../../src/datalog/values.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { languageFor } from '../../../src/engines/souffle/language.js';
import { usedTypes } from '../../../src/engines/souffle/lookup.js';
import { REWRITINGS } from '../../../src/engines/souffle/spelling/clauses.js';
import { sampleProgram } from '../../programs.js';
import { parseText, reprint, unspelled } from './source.js';

const json = (value) =>
  JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part,
  );

/** A program without what its text cannot show: the order of statements, and a fact that was written as a rule. */
function essence(program) {
  const spelled = (term) =>
    term.kind === 'constant'
      ? term.value
      : term.kind === 'pack' && term.args.every(spelled)
        ? { kind: term.branch ? 'branch' : 'list', name: term.branch, items: term.args.map(spelled) }
        : undefined;
  const fact = (relation, tuple) => `${relation}(${tuple.map(valueKey)})`;
  const statement = (rule) =>
    rule.heads?.length === 1 && rule.body.length === 0 && rule.heads[0].args.every(spelled)
      ? fact(rule.heads[0].relation, rule.heads[0].args.map(spelled))
      : json({ ...rule, body: rule.body.filter((literal) => literal.name !== 'true' || literal.negated) });
  const facts = program.relations.flatMap(({ name, facts }) => facts.map((tuple) => fact(name, tuple)));
  // A large relation is printed as a file, with or without the hint.
  const isLargeInput = ({ name, relation }) => name === 'input' && relationOf(program, relation).facts.length > 500;
  return {
    types: usedTypes(program).map(json).sort(),
    relations: program.relations.map((relation) => json({ ...relation, facts: [] })).sort(),
    statements: [...new Set([...facts, ...program.rules.map(statement)])].sort(),
    outputs: program.outputs.toSorted(),
    hints: unspelled(program)
      .hints.filter((hint) => !isLargeInput(hint))
      .map((hint) => json({ ...hint, rule: program.rules[hint.rule] }))
      .sort(),
  };
}

/** These hints read back as other rules, relations or hints, or not at all. */
const ONE_WAY = [
  ...REWRITINGS.keys(),
  ...['inline-helper', 'constants-as-facts', 'negated-form', 'rule-syntax', 'statement-syntax', 'component-program'],
  ...['magic-exclude', 'inline-exclude', 'profile'],
];

/** The same options, as a file gives them. */
const asPragma = (option) => {
  const [, key, value] = /^--(?:pragma=)?([\w-]+)[=:]?(.*)/.exec(option);
  return `.pragma "${key}" "${value}"\n`;
};

test.each([32, 64])('printing and then parsing a generated %i-bit program gives it back', async (bits) => {
  const language = languageFor(bits);
  for (let seed = bits * 1000; seed < bits * 1000 + 50; seed++) {
    const drawn = sampleProgram(language, seed);
    const program = { ...drawn, hints: drawn.hints.filter(({ name }) => !ONE_WAY.includes(name)) };
    const { text, options, files } = souffle.syntax.print(program);
    const parsed = await parseText(options.map(asPragma).join('') + text, files, { bits });
    expect(essence(parsed.program), `seed ${seed}\n${text}`).toEqual(essence(program));
  }
});

test('every other spelling of a generated program can be read, with all its outputs', async () => {
  const language = languageFor(32);
  for (let seed = 0; seed < 60; seed++) {
    const drawn = sampleProgram(language, seed);
    const program = { ...drawn, hints: drawn.hints.filter(({ name }) => name !== 'equality-by-ord') };
    const { text, files } = souffle.syntax.print(program);
    const parsed = await parseText(text, files).catch((error) => expect.fail(`seed ${seed}: ${error}\n${text}`));
    expect(parsed.program.outputs, `seed ${seed}\n${text}`).toHaveLength(program.outputs.length);
  }
});

test.each([
  'x - (x - 1) * 2 - 3',
  '-2 ^ x',
  '(-2) ^ x ^ (-x)',
  '(x ^ 2) ^ 3',
  '-(1) + -1 - -(-x)',
  '(x bor 1) band bnot (x + 1) bshl 2 lxor lnot x',
  '(count : { a(_) }) + min(x, max (y + 1) : { a(y) })',
])('%s keeps just the parentheses that it needs', async (term) => {
  const rule = `a(${term}) :- a(x).`;
  expect(await reprint(`.decl a(x: number)\n${rule}`)).toContain(rule);
});

test('NaN in a subtype of float is cast to it', async () => {
  const lines = await reprint('.type T <: float .decl a(x: T) a(to_float("nan")).');
  expect(lines).toContain('a(as(to_float("nan"), T)).');
});

test('what Soufflé lacks is an error, not a listing', async () => {
  const { program } = await parseText('.decl a(x: number)');
  const print = (parts) => () => souffle.syntax.print({ ...program, ...parts });
  expect(print({ hints: [{ name: 'library-dir', value: '/' }] })).toThrow('no hint library-dir');
  expect(print({ rules: [derive(atom('a', [call('autoinc')]), [])] })).toThrow('no functor autoinc');
});

test('many facts go into a file, unless their relation is inlined', async () => {
  const facts = Array.from({ length: 501 }, (_, index) => `a(${index}). b(${index}).`).join('\n');
  const { program } = await parseText(`.decl a(x: number)\n.decl b(x: number) inline\n${facts}`);
  const { text, files } = souffle.syntax.print(program);
  expect(Object.keys(files)).toEqual(['a.facts']);
  expect([text.includes('a(500).'), text.includes('b(500).')]).toEqual([false, true]);
});
