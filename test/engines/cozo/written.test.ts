import { expect, test } from 'vitest';
import { checkPrograms } from '../../../src/campaign/check.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { COZOSCRIPT } from '../../../src/engines/cozo/profile.js';
import { parseWritten } from '../../../src/engines/cozo/written.js';
import { programSchema } from '../../../src/report/schema/program.js';
import { hasLegalHints } from '../../../src/semantics/hints.js';
import { replayBug } from '../../../src/triage/replay.js';
import { jobFor } from '../../naive.js';

const textOf = (program) => cozo.syntax.print(program).text;

const STORED = `{ ?[größe] <- [[0x10], [1_000]] :create maß {größe: Int} } # note
  { ::index create maß:i {größe} }
  { :timeout 1 ?[n] := *maß{größe: n},
      gt(n, 0o7); :disable_magic_rewrite true :order -n :limit 1 }`;

test('a file runs with its own statements, and leaves nothing stored', async () => {
  const program = programSchema.parse(JSON.parse(JSON.stringify(parseWritten(STORED).program)));
  expect(hasLegalHints(program, COZOSCRIPT)).toBe(true);
  expect(textOf(program)).toContain(
    '?[n] := *maß{größe: n}, gt(n, 0o7)\n:order -n\n:limit 1\n:disable_magic_rewrite true\n}',
  );
  const engine = await cozo.open({});
  const answers = [await engine.run(program, { timeoutMs: 20_000 }), await engine.run(program, { timeoutMs: 20_000 })];
  await engine.close();
  expect(answers).toMatchObject(Array(2).fill({ rows: { answer_limited: [[{ text: '1000' }]] } }));
});

test.each([
  "b[x] <~ CsvReader(url: 'file:///x')",
  "::backup 'x'",
  'b[x] := x = "#"',
  '# a comment',
  ':timeout 1',
  '?[x] := x = 2',
])('a stored text that gains %s is refused, and never printed', (line) => {
  const { program } = parseWritten('?[x] := x = 0x1');
  const [hint] = program.hints;
  const altered = { ...program, hints: [{ ...hint, text: `${hint.text}\n${line}` }] };
  expect(hasLegalHints(altered, COZOSCRIPT)).toBe(false);
  expect([textOf(program), textOf(altered)]).toEqual(['?[x] := x = 0x1\n', '?[x] := x = 1\n']);
});

test('a bug that needs the text of its file is found, reduced in that text and replayed', async () => {
  async function openEngine() {
    const engine = await cozo.open({});
    const run = async (program, options) =>
      textOf(program).includes('0o7') ? { kind: 'rows', rows: { answer: [] } } : engine.run(program, options);
    return { ...engine, run };
  }
  const parsed = parseWritten('a[x] <- [[1], [8], [9]] b[x] <- [[2]] ?[x] := a[x], x != 3, x > 0o7, x < 20');
  const { findings } = await checkPrograms(jobFor(undefined, {}, { openEngine }), [{ ...parsed, path: 'a' }]);
  expect(findings).toMatchObject([{ kind: 'mismatch', needs: ['as-written'] }]);
  expect(textOf(findings[0].case.program)).toMatch(/^a\[x\] <- \[ ?\[[89]\]\]\n\?\[x\] := a\[x\], x > 0o7\n$/);
  const engine = await openEngine();
  const { outcome } = await replayBug(engine, findings[0], { engineArgs: [] });
  await engine.close();
  expect(outcome).toBe('fails');
});
