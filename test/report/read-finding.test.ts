import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atom, derive } from '../../src/datalog/program.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { readHiddenBlock, recordOf, replaceHiddenBlock } from '../../src/report/hidden-block.js';
import { readFinding, readRuns, writeOut } from '../../src/report/index.js';
import { issueBody } from '../../src/report/issue.js';
import { findingFileSchema } from '../../src/report/schema/finding.js';
import { parseJson } from '../../src/report/schema/parse.js';
import { programSchema } from '../../src/report/schema/program.js';
import { SetupError } from '../../src/support/errors.js';
import { finding, ID, program, report, reported, temporaryFolder } from './samples.js';

const body = issueBody(reported(), souffle);
const bug = { id: ID, kind: 'mismatch', flaky: false, case: finding().case };

function saved(content) {
  const file = join(temporaryFolder(), 'saved');
  writeFileSync(file, content);
  return file;
}

describe('a saved finding', () => {
  test('is read from its folder, its finding.json and its issue.md alike', async () => {
    const folder = (await writeOut(temporaryFolder(), report({ findings: [finding()] }), souffle)).folderOf(ID);
    expect(await readFinding(folder)).toEqual({ engine: 'souffle', bug, folder });
    expect(await readFinding(join(folder, 'finding.json'))).toMatchObject({ bug, folder });
    expect(await readFinding(join(folder, 'issue.md'))).toEqual({ engine: 'souffle', bug });
  });

  test.each([
    ['CRLF', body.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${body}`, 'utf16le')],
    ['no final newline', body.trimEnd()],
    ["a maintainer's note after it", `${body}\nThis looks like the inliner.`],
  ])('is read from an issue body with %s', async (_, content) => {
    expect((await readFinding(saved(content))).bug).toEqual(bug);
  });

  test.each([
    ['no hidden block', 'Some text', 'has no hidden crossrule block'],
    ['a block that is cut short', body.replace(/.{40} -->/, ' -->'), 'cut short'],
    ['the block of another id', body.replace(`id=${ID}`, 'id=000000000001'), 'another id'],
    ['a later format of block', body.replace('format=1', 'format=2'), 'update crossrule'],
    ['a later format of file', '{"format": 2}', 'update crossrule'],
    ['half a file', '{"format": 1, "id', 'not valid JSON'],
    ['endless nesting', `{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 'levels deep'],
    [
      'data that inflates without end',
      body.replace(/data=\S+/, `data=${deflateRawSync(Buffer.alloc(2e7)).toString('base64')}`),
      'too large',
    ],
  ])('is refused with its cause if it has %s', async (_, content, cause) => {
    const error = await readFinding(saved(content)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SetupError);
    expect(error.message).toContain(cause);
  });

  test('gives nothing but a clear error, however it is damaged', () => {
    const json = JSON.stringify({ format: 1, ...reported() });
    const leaves = [...json.matchAll(/(?<=:)("[^"]*"|\d+|true|false|\[\])/g)];
    const outcomes = fc
      .sample(fc.tuple(fc.constantFrom(...leaves), fc.json({ maxDepth: 2 })), { seed: 1, numRuns: 300 })
      .map(([leaf, value]) => {
        try {
          parseJson(json.slice(0, leaf.index) + value + json.slice(leaf.index + leaf[0].length), findingFileSchema);
          return 'read';
        } catch (error) {
          return error instanceof SetupError ? 'refused' : error;
        }
      });
    expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']));
  });
});

test("a new hidden block leaves a maintainer's edits as they are", () => {
  const edited = `Triaged: $& inliner.\r\n${body.replaceAll('\n', '\r\n')}Thanks.`;
  const replaced = replaceHiddenBlock(edited, { ...recordOf(reported()), flaky: true });
  expect(readHiddenBlock(replaced).record.flaky).toBe(true);
  expect(replaced.replace(/data=\S+/, '')).toBe(edited.replace(/data=\S+/, ''));
});

describe('a stored program', () => {
  const [a, ...others] = program.relations;
  const withValue = (kind, text) => ({ relations: [{ ...a, facts: [[{ kind, text }]] }, ...others] });
  const withRule = (...body) => ({ rules: [derive({ relation: 'c', args: [{ kind: 'wildcard' }] }, body)] });

  test.each(['-0', 'NaN', '-NaN', '-Infinity', '1e-10', '0.1'])('may hold the float %s', (text) => {
    expect(programSchema.safeParse({ ...program, ...withValue('float', text) }).success).toBe(true);
  });

  test.each([
    ['a directive in a name', { outputs: ['c(IO=file, filename="x")'] }],
    ['a directive in a number', withValue('number', '1).\n.input a')],
    ['a directive in a float', withValue('float', '1).\n.input a')],
    ['a directive in a type', { relations: [{ ...a, columns: ['type:T)\n.input a'] }, ...others] }],
    ['a directive in a hint', { hints: [{ name: 'plan', rule: 0, value: '0:(1)\n.input a' }] }],
    ['a call of a user functor', withRule({ kind: 'test', name: '@system', args: [], negated: false })],
    ['a field that is not known', { include: 'other.dl' }],
    ['a second spelling of a value', withValue('number', '01')],
    ['a relation that is not declared', withRule(atom('z', []))],
    ['a type that is not declared', { relations: [{ ...a, columns: ['type:T'] }, ...others] }],
    ['a relation declared twice', { relations: [a, a, ...others] }],
    ['an atom of the wrong arity', withRule(atom('a', []))],
    ['a fact of the wrong arity', { relations: [{ ...a, facts: [[]] }, ...others] }],
    ['a hint for no rule', { hints: [{ name: 'plan', rule: 2 }] }],
  ])('cannot hold %s', (_, changes) => {
    expect(programSchema.safeParse({ ...program, ...changes }).success).toBe(false);
  });
});

// These files stay as they are: issues and artifacts outlive the release that wrote them.
describe('format 1', () => {
  const out = fileURLToPath(new URL('format-1', import.meta.url));

  test('of an out folder can still be read', async () => {
    const { report } = await readRuns([out], async () => souffle);
    expect(report).toMatchObject({ problems: [], seed: 7, findings: [bug], replays: [{ outcome: 'passes' }] });
  });

  test('of an issue body can still be read', () => {
    expect(readHiddenBlock(readFileSync(join(out, 'findings', ID, 'issue.md'), 'utf8')).record).toMatchObject(bug);
  });
});
