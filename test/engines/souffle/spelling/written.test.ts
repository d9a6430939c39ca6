import { expect, test } from 'vitest';
import { souffle } from '../../../../src/engines/souffle/driver.js';
import { languageFor } from '../../../../src/engines/souffle/language.js';
import { programSchema } from '../../../../src/report/schema/program.js';
import { hasLegalHints } from '../../../../src/semantics/hints.js';
import { dropPhrases, dropStatements } from '../../../../src/triage/passes/spelling.js';
import { language, linesOf, parseText, unspelled } from '../source.js';

const programOf = async (...args) => (await parseText(...args)).program;
const withText = (program, change) => ({
  ...program,
  hints: program.hints.map((hint) => (hint.text === undefined ? hint : { ...hint, text: change(hint.text) })),
});

test('a file runs with its own statements, and none that names a file', async () => {
  const program = await programOf(
    `.pragma "output-dir" "/elsewhere" .include "lib.dl"
    .comp C<T> { .decl ?r(x:T) /* note */ output
      @[old] ?r(1.2.3.4). ?r(1.2.3.4). }
    .init c = C<number>
    b(x) :-  !(x<1;!a(x)),
      c.?r(_).
    .input a(filename="data.csv") .output b(filename="/elsewhere") .printsize a`,
    { 'lib.dl': '.decl a, b(n:number)\na(7).', 'data.csv': '5\n' },
  );
  const stored = programSchema.parse(JSON.parse(JSON.stringify(program)));
  expect(hasLegalHints(stored, language)).toBe(true);
  expect(souffle.syntax.print(stored).files).toEqual({ 'a.facts': '5\n' });
  expect(linesOf(stored).filter(Boolean)).toEqual([
    '.decl a, b(n:number)',
    'a(7).',
    '.comp C<T> {',
    '  .decl ?r(x:T)',
    '  ?r(1.2.3.4).',
    '  ?r(1.2.3.4).',
    '}',
    '.init c = C<number>',
    'b(x) :- !(x<1;!a(x)), c.?r(_).',
    '.output b',
    '.input a',
    '.output c.?r',
    '.output a',
  ]);
});

const SMALL = '.decl a(n:number)\n.decl b(n:number)\na(1).\nb(n) :- a(n).\n.output b';

test.each([
  '.output b(filename="x")',
  '.output b(IO=sqlite, dbname="x")',
  '.input a(filename="x")',
  '.input a',
  '#include "x"',
  '.include "x"',
  '.comp Unused {\n  .include "x"\n}',
  '@[.include "x"] a(1).',
  '.functor f(x: number): number',
  '.pragma "libraries" "x"',
  '.pragma "output-dir" "x"',
  '// a comment',
  'a(2).',
  'b(3) :- a(_).',
  '.output a',
])('a stored text that gains %s is refused, and never printed', async (line) => {
  const program = withText(await programOf(SMALL), (text) => `${text}\n${line}`);
  expect(hasLegalHints(program, language)).toBe(false);
  expect(linesOf(program)).toEqual(linesOf(unspelled(program)));
});

test('a text is not used once its program has lost a hint, or on a build of another word size', async () => {
  const program = await programOf(SMALL.replace(')', ') inline'));
  expect(hasLegalHints(program, language)).toBe(true);
  expect(hasLegalHints(program, languageFor(64))).toBe(false);
  expect(linesOf({ ...program, hints: program.hints.slice(1) })).toContain('.decl a(x: number)');
});

test('reduction cuts the text, and each cut is a program with that text', async () => {
  const program = await programOf(
    '.comp C { .decl r(n:number) brie } .init c = C .decl a(n:number) .input a\nc.r(n) :- a(n), n>1, n<9. .output c.r',
    { 'a.facts': '5\n' },
  );
  const cuts = [dropStatements, dropPhrases].flatMap((pass) => [...pass(program, { language })]);
  expect(cuts.every((cut) => hasLegalHints(cut, language))).toBe(true);
  expect(cuts.flatMap(linesOf)).toEqual(
    expect.arrayContaining([
      'c.r(n) :- a(n), n>1.',
      'c.r(n) :- a(n), n<9.',
      'c.r(n) :- n>1, n<9.',
      '  .decl r(n:number)',
    ]),
  );
  const ruleless = cuts.find(({ rules, outputs, relations }) => !rules[0] && outputs[0] && relations[1]);
  expect(souffle.syntax.print(ruleless).files).toEqual({ 'a.facts': '5\n' });
});
