import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { prune } from '../../../src/datalog/edit.js';
import { atom, call, constant, derive, variable } from '../../../src/datalog/program.js';
import { declared } from '../../../src/datalog/types.js';
import { float, list, NEGATIVE_NAN, NULL, number, symbol, tupleKey, unsigned } from '../../../src/datalog/values.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { Scratch } from '../../../src/engines/scratch.js';
import { SetupError } from '../../../src/support/errors.js';
import { findEngine } from '../../engines.js';
import { realOrRecorded } from '../../recorded/souffle.js';
import { parseText } from './source.js';

const path = findEngine('souffle');
const [x, y] = [variable('x'), variable('y')];
const keys = (tuples) => tuples.map(tupleKey).sort();
const branch = (name, ...items) => ({ kind: 'branch', name, items });

test('a binary that is not Soufflé is refused by name', async () => {
  await expect(souffle.open({ path: process.execPath })).rejects.toThrow(/is not a working Soufflé/);
  await expect(souffle.open({ path: '/no/such/souffle' })).rejects.toThrow(SetupError);
});

describe('Soufflé', () => {
  const open = realOrRecorded('run');
  let engine, language;
  beforeAll(async () => {
    engine = await open();
    [language] = engine.profile.languages;
  });
  afterAll(() => engine.close());

  const programOf = (parts) =>
    prune({
      language: 'souffle',
      types: language.types,
      rules: [],
      hints: [],
      outputs: parts.relations.map(({ name }) => name),
      ...parts,
    });
  const run = (parts, options = {}) => engine.run(programOf(parts), { timeoutMs: 60_000, ...options });
  const mapping = (term, facts, type = 'number') => ({
    relations: [
      { name: 'a', columns: [type], facts: facts.map((value) => [value]) },
      { name: 'b', columns: [type], facts: [] },
    ],
    rules: [derive(atom('b', [term]), [atom('a', [x])])],
    outputs: ['b'],
  });

  test.each([[[]], [['input']], [['input', 'component']]])(
    'awkward values come back unchanged with %j',
    async (names) => {
      const bits = language.integerBits;
      const texts = ['', ' a ', 'a\tb', 'a\nb\r\n', '"', '\\"', 'é,[x])', '===============\n', 'nil', '// /*'];
      const column = (name, type, values) => ({ name, columns: [type], facts: values.map((value) => [value]) });
      const floats = [0, -0, 0.1, 1e-10, 3e38, NaN, Infinity, -Infinity].map((n) => float(n, bits));
      const relations = [
        column('numbers', 'number', [number(-(2n ** BigInt(bits - 1))), number(2n ** BigInt(bits - 1) - 1n)]),
        column('count', 'unsigned', [unsigned(0), unsigned(2n ** BigInt(bits) - 1n)]),
        column('floats', 'float', [...floats, NEGATIVE_NAN]),
        column('symbols', 'symbol', [...texts, 'a\\', '",'].map(symbol)),
        column('plain', 'symbol', ['', '"a', ' '].map(symbol)),
        column('pairs', declared('Pair'), [NULL, ...texts.map((text) => list([number(1), symbol(text)]))]),
        column(
          'readings',
          declared('Reading'),
          floats.map((value) => list([unsigned(1), value])),
        ),
        column('trees', declared('Tree'), [branch('Empty'), branch('Node', symbol('a)'), branch('Leaf', number(-1)))]),
        column('colours', declared('Colour'), [branch('Blue')]),
        { name: 'yes', columns: [], facts: [[]] },
        { name: 'no', columns: [], facts: [] },
      ];
      const hints = names.flatMap((name) => relations.map((relation) => ({ name, relation: relation.name })));
      const answer = await run({ relations, hints });
      expect(answer).toMatchObject({ kind: 'rows' });
      for (const { name, facts } of relations) {
        expect(facts.flat().every(language.roundTrips)).toBe(true);
        expect(keys(answer.rows[name])).toEqual(keys(facts));
      }
    },
  );

  test('a value that could be read in two ways, or is not UTF-8, is unreadable', async () => {
    const pair = list([number(1), symbol('a\\')]);
    expect(language.roundTrips(pair)).toBe(false);
    expect(await run(mapping(x, [pair, list([number(2), symbol('b')])], declared('Pair')))).toMatchObject({
      reason: 'unreadable',
    });
    const firstByte = call('substr', x, constant(number(0)), constant(number(1)));
    expect(await run(mapping(firstByte, [symbol('é')], 'symbol'))).toMatchObject({ reason: 'unreadable' });
  });

  // It is not recorded, since the program changes with every new functor.
  test.skipIf(!path)('every functor that the language lists is accepted', async () => {
    const real = await souffle.open({ path });
    onTestFinished(() => real.close());
    const samples = { number: number(2), unsigned: unsigned(2), float: float(2), symbol: symbol('ab') };
    const relations = language.functors.map(({ result }, index) => ({
      name: `r${index}`,
      columns: [result],
      facts: [],
    }));
    const rules = language.functors.map(({ name, args, constants }, index) => {
      const values = args.map((type, position) => constant(constants?.[position]?.at(-1) ?? samples[type]));
      return derive(atom(`r${index}`, [call(name, ...values)]), []);
    });
    expect(await real.run(programOf({ relations, rules }), { timeoutMs: 60_000 })).toMatchObject({ kind: 'rows' });
  });

  test('division by zero is expected, and an ungrounded variable is our own fault', async () => {
    expect(await run(mapping(call('div', x, x), [number(0)]))).toEqual({
      kind: 'rejected',
      reason: 'expected',
      message: 'division by zero',
    });
    expect(await run(mapping(y, [number(0)]))).toMatchObject({
      reason: 'invalid',
      message: expect.stringContaining('Ungrounded'),
    });
  });

  test('hints, engine-args and a switch may all name the same option', async () => {
    const hints = [
      { name: 'disable-transformers', value: 'MinimiseProgramTransformer' },
      { name: 'threads', value: '2' },
      { name: 'provenance' },
    ];
    const options = {
      args: ['-z', 'RemoveRedundantSumsTransformer', '-j3', '-t', 'none'],
      switchOff: 'ReduceExistentialsTransformer',
    };
    expect(await run({ ...mapping(x, [number(1)]), hints }, options)).toEqual({
      kind: 'rows',
      rows: { b: [[number(1)]] },
    });
  });

  test('engine-args that Soufflé does not know are a set-up error', async () => {
    await expect(run(mapping(x, []), { args: ['--no-such-option'] })).rejects.toThrow(/engine-args --no-such-option/);
  });

  test.skipIf(!path)('a listing gives the same answer by hand', () => {
    const hints = [{ name: 'input', relation: 'a' }, { name: 'magic-transform' }];
    const listing = souffle.syntax.print(programOf({ ...mapping(call('neg', x), [number(7)]), hints }));
    const scratch = new Scratch();
    scratch.write({ ...listing.files, 'by hand.dl': listing.text });
    const command = souffle.syntax.command('by hand.dl', listing.options).replace('souffle', '"$0"');
    expect(execFileSync('sh', ['-c', command, path], { cwd: scratch.path, encoding: 'utf8' })).toContain('\n-7\n');
    scratch.remove();
  });
});

describe.skipIf(!path || !(findEngine('gdb') ?? findEngine('lldb')))("the stack of Soufflé's crash", () => {
  async function stackOf(text, args = []) {
    const engine = await souffle.open({ path });
    onTestFinished(() => engine.close());
    return engine.stackOf((await parseText(text)).program, { timeoutMs: 60_000, args });
  }
  const INLINED_FACT = '.decl a(x: number) inline .decl b(x: number) no_inline .output b a(1). b(x) :- a(x).';
  const PATTERN_IN_A_SUM =
    '.type P = [x: number, y: number] .decl a(p: P) .decl b(x: number) .output b a([1, 2]). b(x) :- x = sum y : { a([y, _]) }.';

  test('tells apart two causes of one failed assertion', async () => {
    const [first, second] = [await stackOf(INLINED_FACT), await stackOf(PATTERN_IN_A_SUM)];
    const TRANSLATOR = 'souffle::ast2ram::seminaive::ClauseTranslator';
    expect([first[0], second[0]]).toEqual(Array(2).fill('souffle::ast2ram::seminaive::ValueTranslator::visit_'));
    expect(first).not.toContain(`${TRANSLATOR}::instantiateAggregator`);
    expect(second).toContain(`${TRANSLATOR}::instantiateAggregator`);
  });

  test('is taken before its own signal handler runs', async () => {
    const frames = await stackOf('.decl a(x: number) .decl b(x: number) .output b a(0). b(1 / x) :- a(x).');
    expect(frames[0]).toBe('souffle::interpreter::Engine::execute');
  });

  test('is undefined for a run that ends well, or is compiled', async () => {
    expect(await stackOf('.decl a(x: number) .output a a(1).')).toBeUndefined();
    expect(await stackOf(INLINED_FACT, ['-c'])).toBeUndefined();
  });
});
