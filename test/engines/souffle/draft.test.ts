import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Scratch } from '../../../src/engines/scratch.js';
import { compileScriptOf } from '../../../src/engines/souffle/draft.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { Souffle } from '../../../src/engines/souffle/run.js';
import { findEngine } from '../../engines.js';
import { parseText, unspelled } from './source.js';

const TEXT = '.decl a(x: number, y: symbol) .output a a(1, "x,y"). a(x + 1, y) :- a(x, y), x < 2.';
const compiled = async () => ({ ...unspelled((await parseText(TEXT)).program), hints: [{ name: 'compiled' }] });

/** A stand-in that refuses `--compile`, and generates a source that the given script is to compile. */
function standIn(script) {
  const scratch = new Scratch();
  const files = {
    souffle: '#!/bin/sh\ncase "$*" in *--generate=*) echo "main" > draft.cpp;; *) echo "no draft" >&2; exit 1;; esac\n',
  };
  scratch.write(script ? { ...files, 'souffle-compile.py': script } : files);
  chmodSync(join(scratch.path, 'souffle'), 0o755);
  const engine = new Souffle(join(scratch.path, 'souffle'), '2.5', 32);
  onTestFinished(async () => {
    await engine.close();
    scratch.remove();
  });
  return async (draft) => (await engine.run(await compiled(), { timeoutMs: 60_000, draft })).message;
}

test('a draft gives the compiler a source without optimisation, and its error reads as that of --compile', async () => {
  const run = standIn('import sys\nsys.exit("error: " + open(sys.argv[1]).read().replace("\\n", " "))\n');
  expect(await run(true)).toMatch(/^failed to compile C\+\+ sources: error: .*optimize\("O0"\).* main/);
  expect(await run(false)).toBe('no draft');
});

test('without the script beside the executable, a draft is an ordinary compiled run', async () => {
  expect(await standIn(undefined)(true)).toBe('no draft');
});

const path = findEngine('souffle');

describe.skipIf(!path || !compileScriptOf(path))('Soufflé', () => {
  test('answers a draft as its interpreter does', async () => {
    const engine = await souffle.open({ path });
    onTestFinished(() => engine.close());
    const program = await compiled();
    const expected = await engine.run({ ...program, hints: [] }, { timeoutMs: 60_000 });
    expect(expected.rows.a).toHaveLength(2);
    expect(await engine.run(program, { timeoutMs: 60_000, draft: true })).toEqual(expected);
  }, 300_000);
});
