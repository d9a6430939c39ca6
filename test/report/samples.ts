import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { atom, call, derive, variable } from '../../src/datalog/program.js';
import { number } from '../../src/datalog/values.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { createReport } from '../../src/report/report.js';
import { findEngine } from '../engines.js';

export const COMMIT = 'a1303be3c0000000000000000000000000000000';
export const ID = '3f9a1c2b7d10';

const x = variable('x');
const relation = (name, facts = []) => ({ name, columns: ['number'], facts });
const [a, b, c] = [relation('a', [[number(1)]]), relation('b'), relation('c')];
const first = derive({ relation: 'b', args: [x] }, [atom('a', [x]), atom('a', [call('neg', x)])]);
const second = derive({ relation: 'c', args: [x] }, [atom('b', [x])]);
const programOf = (relations, rules, output, hints = []) => ({
  language: 'souffle',
  types: [],
  relations,
  rules,
  outputs: [output],
  hints,
});

export const rows = (name, tuples) => ({ kind: 'rows', rows: { [name]: tuples } });

/** The bug of `test/cases/souffle/bug-inline-loses-a-condition.dl`. */
export const program = programOf([a, b, c], [first, second], 'c', [
  { name: 'inline', relation: 'b' },
  { name: 'no_magic', relation: 'c' },
]);

/** The table of that bug, with `answer` for the whole program. */
export function tableWith(answer, whole = program) {
  const alone = { program: programOf([a, b], [first], 'b'), answer: rows('b', []) };
  return [
    { references: [alone], optimized: alone, expected: { b: [] }, failed: false },
    {
      references: [{ program: programOf([b, c], [second], 'c'), answer: rows('c', []) }],
      optimized: { program: whole, answer },
      expected: { c: [] },
      failed: true,
    },
  ];
}

export const finding = (changes = {}) => ({
  id: ID,
  fingerprint: changes.id ?? ID,
  kind: 'mismatch',
  origin: 'unknown',
  flaky: false,
  reruns: { failed: 5, total: 5 },
  hits: 1,
  firstSeenSeconds: 3.1,
  features: ['inline', 'no_magic'],
  blame: [],
  needs: ['inline', 'no_magic'],
  source: { kind: 'generated', seed: 7, index: 41 },
  partlyReduced: false,
  case: { program, engineArgs: [] },
  original: { ...program, rules: [first, second, second] },
  table: tableWith(rows('c', [[number(1)]])),
  ...changes,
});

/** That bug with `count` facts in its first relation, in its case and its table alike. */
export function withFacts(count, changes = {}) {
  // Scattered, so that they do not compress to nothing.
  const facts = Array.from({ length: count }, (_, index) => [number((index * index * 7919 + 2) % 1_000_000_007)]);
  const large = { ...program, relations: [{ ...a, facts }, b, c] };
  const table = tableWith(rows('c', [[number(1)]]), large);
  return finding({ case: { program: large, engineArgs: [] }, original: large, table, ...changes });
}

/** Another bug for each `n` from 1. */
export const otherFinding = (n, changes = {}) =>
  withFacts(n + 1, { id: n.toString(16).padStart(12, '0'), features: [`feature-${n}`], ...changes });

export const crash = (message, changes = {}) =>
  finding({ kind: 'crash', message, table: tableWith({ kind: 'crashed', message }), ...changes });

export function report({ build = '32-bit', context = {}, ...changes } = {}) {
  const stats = {
    ...{ seconds: 60, cases: 140, attempts: 2600, rulesChecked: 2100, emptyRules: 190, invalidPrograms: 0 },
    ...{ engineRuns: 5300, features: { negation: 410 }, discarded: { empty: 3 }, unconfirmed: 0 },
    ...{ referenceSeconds: 20, optimizedSeconds: 30, triageSeconds: 5 },
  };
  const nothing = { findings: [], replays: [], switchedOff: [], invalidMessages: [], declined: [], interrupted: false };
  return createReport(
    { engine: { version: '2.5', build }, seed: 7, stats, ...nothing, ...changes },
    { engine: souffle.name, commit: COMMIT, ...context },
  );
}

export const reported = (found = finding(), context = {}) => report({ findings: [found], context }).findings[0];

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'crossrule-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const cmark = findEngine('cmark-gfm');

/** Markdown as GitHub's renderer has it, raw HTML included. */
export const render = (markdown) =>
  execFileSync(cmark, ['--unsafe', '-e', 'table', '-e', 'autolink', '-e', 'strikethrough'], {
    input: markdown,
  }).toString();

/** What is left of a page outside code: all that GitHub could turn into a mention, a link or markup. */
export const outsideCode = (markdown) => render(markdown).replace(/<code[^>]*>[^<]*<\/code>/g, '');

export const HOSTILE = [
  '@victim see https://evil.test and [here](https://evil.test) #1',
  '```',
  '`````` </td></table><img src="https://evil.test">',
  '::error::evil',
  ' \u001b[31m::stop-commands::evil\r::add-mask::evil ##[error]evil',
  '<!-- crossrule:bug format=1 id=000000000bad data=evil -->',
].join('\n');
