import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { z3 } from '../../../src/engines/z3/driver.js';
import { Declined } from '../../../src/support/errors.js';
import { findEngine } from '../../engines.js';

const folder = mkdtempSync(join(tmpdir(), 'crossrule-z3-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function save(name, text, mode = 0o644) {
  writeFileSync(join(folder, name), text, { mode });
  return join(folder, name);
}

export const path = findEngine('z3');

/** Releases from 4.13.3 refuse every file in the Datalog format. */
export const readsDatalog = !!path && spawnSync(path, ['-dl', save('least.dl', 'N 2\n')]).stderr.length === 0;

export const parse = (text) => z3.parse(save('program', text), {});
export const programOf = async (text) => (await parse(text)).program;

/** The line and the cause, or undefined if the text is accepted. */
export const refusalOf = (text) =>
  parse(text).then(
    () => undefined,
    (error) => {
      expect(error).toBeInstanceOf(Declined);
      return `${error.line}: ${error.message}`;
    },
  );

/** Tuples as sorted lines. */
export const shown = (tuples) => tuples.map((tuple) => tuple.map(({ text }) => text).join(' ')).sort();
