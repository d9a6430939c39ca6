import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSettingsFile } from '../../src/settings/file.js';
import { NAMES } from '../../src/settings/schema.js';
import { loadSettings, parseEntries } from '../../src/settings/settings.js';
import { SetupError } from '../../src/support/errors.js';
import { folderWith } from '../folders.js';

const entries = (given) => Object.entries(given).map(([name, value]) => ({ name, value, place: `--${name}` }));
const load = (given, file, front = 'cli') =>
  loadSettings(entries(given), front, folderWith(file === undefined ? {} : { '.github/crossrule.yml': file }));

describe('defaults', () => {
  it('differ between the command line and the action', async () => {
    expect(await load({})).toMatchObject({ engine: 'cozo', 'fail-on': 'any', time: 300_000, cases: Infinity });
    expect(await load({ engine: 'z3' }, undefined, 'action')).toMatchObject({ 'fail-on': 'regression' });
    await expect(load({}, undefined, 'action')).rejects.toThrow('No engine is set');
  });

  it('give compiled mode a share only of a box over five minutes', async () => {
    expect((await load({ time: '5m' }))['compiled-share']).toBe(0);
    expect((await load({ time: '6m' }))['compiled-share']).toBe(0.2);
  });
});

it('lets an input win over the file, unless it is blank', async () => {
  expect(await load({ time: '1s', seed: '' }, 'time: 2s\nseed: 7\njobs: ~')).toMatchObject({ time: 1000, seed: 7 });
});

it.each([
  ['engine', 'Soufflé', 'souffle'],
  ['engine', 'Souffle\u0301', 'souffle'],
  ['engine', 'CozoDB', 'cozo'],
  ['engine', 'µZ', 'z3'],
  ['engine', 'My Engine.yml', 'My Engine.yml'],
  ['time', '10 min', 600_000],
  ['time', '1h30m', 5_400_000],
  ['time', '1.5 Hours', 5_400_000],
  ['steering', 'True', true],
  ['steering', 'off', false],
  ['cases', '10,000', 10_000],
  ['p-empty', '25%', 0.25],
  ['p-empty', '0,25', 0.25],
  ['shard', '2 of 4', { index: 2, count: 4 }],
  ['fail-on', 'Regressions', 'regression'],
  ['without', 'Magic, inline\nnan', ['magic', 'inline', 'nan']],
  ['labels', 'good first issue, bug', ['good first issue', 'bug']],
  ['corpus', 'a/*.{dl,lp}, b/*', ['a/*.{dl,lp}', 'b/*']],
  ['engine-args', `-j 4 --x='a b' c\\ d`, ['-j', '4', '--x=a b', 'c d']],
  ['aim', 'src/**: magic, inline\n"*.h": [eqrel]', { 'src/**': ['magic', 'inline'], '*.h': ['eqrel'] }],
])('reads %s: %j', (name, value, expected) => {
  expect(parseEntries(entries({ [name]: value }))).toEqual({ [name]: expected });
});

it.each([
  ['time: 10', /yml:1: bad time: "10" is not a duration with its unit/],
  ['time: 0s', /longer than zero/],
  ['time: 1h30', /not a duration/],
  ['\ncases: 1.000', /yml:2: bad cases/],
  ['shard: 0/4', /counted from 1/],
  ['p-head: 2', /from 0 to 1/],
  ['engine: soufle', /Did you mean souffle\?/],
  ['engine-args: a "b', /close its quotes/],
  ['# note\n\nmax-rule: 3', /yml:3: there is no setting "max-rule". Did you mean max-rules\?/],
  ['max-rules: 3\nmax_rules: 4', /yml:2: max-rules is set twice/],
  ['time: 1s\ntime: 2s', /yml:2: this is not valid YAML/],
  ['time: [1s]', /expected one value/],
  ['corpus: *.dl', /yml:1: .*quotes/],
  ['time = 5m', /yml:1: expected lines such as/],
  ['token: abc', /belongs in an input or a flag/],
  ['a: '.repeat(30_000), /limited to 64 KiB/],
  [`aim: ${'['.repeat(20_000)}`, /not valid YAML/],
])('names the place and the cause of bad settings, case %#', async (file, message) => {
  await expect(load({}, file)).rejects.toThrow(message);
});

it('reads a file the same however it was saved', async () => {
  const text = 'engine: Soufflé\nseed: 1\nbuild: |\n  a\n  b\nwithout:\n  - nan\naim:\n  src/**: [magic]\n';
  const expected = await load({}, text);
  expect(expected).toMatchObject({ build: 'a\nb', without: ['nan'], aim: { 'src/**': ['magic'] } });
  const marked = `\uFEFF${text}`;
  for (const saved of [
    marked,
    Buffer.from(marked, 'utf16le'),
    text.replaceAll('\n', '\r\n'),
    text.replaceAll(' ', '\u00A0'),
  ]) {
    expect(await load({}, saved)).toEqual(expected);
  }
});

it('refuses a config that does not exist', async () => {
  await expect(load({ config: 'nowhere.yml' })).rejects.toThrow('no such file');
});

it('answers any text with settings or a SetupError', () => {
  const piece = fc.oneof(
    fc.constantFrom(...NAMES.map((name) => `\n${name}: `)),
    fc.constantFrom(...'[]{}:,-*&!|>?#"\'\n\t ', '1', '5m', '__proto__', '---', '!!int '),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      try {
        parseEntries(parseSettingsFile(pieces.join(''), 'file'));
      } catch (error) {
        expect(error).toBeInstanceOf(SetupError);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
