import { describe, expect, test } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { annotations, findingText, jobSummary, warningsOf } from '../../src/report/index.js';
import { MAX_BODY } from '../../src/report/markdown.js';
import { pullRequestComment } from '../../src/report/summary.js';
import { cmark, crash, finding, HOSTILE, otherFinding, outsideCode, report, withFacts } from './samples.js';

const FIXED = '00000000000f';
const link = (number, title) => ({ number, title, url: `https://github.com/acme/engine/issues/${number}` });
const issues = new Map([
  [otherFinding(1).id, link(4, 'An old bug')],
  [FIXED, link(5, 'The bug that is fixed')],
]);
const mixed = report({
  findings: [otherFinding(1, { origin: 'preexisting' }), finding({ origin: 'regression' })],
  replays: [
    { id: FIXED, outcome: 'passes', base: 'fails' },
    { id: '00000000000e', outcome: 'passes', base: 'passes' },
  ],
  context: { baseCommit: 'b'.repeat(40) },
});

const hostile = {
  ...report({
    findings: [crash(HOSTILE, { features: [HOSTILE], blame: [HOSTILE], needs: [HOSTILE], origin: 'regression' })],
    replays: [{ id: FIXED, outcome: 'inconclusive', reason: HOSTILE }],
    switchedOff: [{ feature: HOSTILE, message: HOSTILE }],
    invalidMessages: [HOSTILE],
    declined: [{ path: HOSTILE, reason: HOSTILE }],
    baseError: HOSTILE,
  }),
  engine: { name: 'souffle', version: HOSTILE, build: HOSTILE },
  stats: { ...report().stats, invalidPrograms: 1, features: { [HOSTILE]: 1 } },
  problems: [HOSTILE],
};

test("the refusal of a user's own file is listed once, as declined", () => {
  expect(warningsOf({ ...hostile, declined: [] }).join()).toContain('as ill-formed');
  expect(warningsOf(hostile).join()).not.toContain('as ill-formed');
});

describe('the comment on a pull request', () => {
  test('has regressions with their tables, old bugs as links, the bugs fixed and what was tested', () => {
    const [verdict, regressions, fixed, old, tested] = pullRequestComment(mixed, souffle, issues).split('\n### ');
    expect(verdict).toBe('## crossrule: 1 regression, 1 bug fixed, 1 old bug\n');
    expect(regressions).toMatch(/^Regressions.*`inline` and `no_magic`.*<table>.*bug\.dl/s);
    expect(fixed).toBe(
      'Fixed by this change\n\n- [#5](https://github.com/acme/engine/issues/5) `The bug that is fixed`\n',
    );
    expect(old).toContain('[#4](https://github.com/acme/engine/issues/4)');
    expect(old).not.toContain('<table>');
    expect(tested).toContain(
      'Soufflé at `a1303be3c` against `bbbbbbbbb`: 2,100 rules checked in 140 cases, 60 s, seed 7',
    );
  });

  test('shows the smallest regression open, and folds each other shape with its reproducer', () => {
    const findings = [3, 1, 2].map((n) => otherFinding(n, { origin: 'regression' }));
    const [head, first, ...others] = pullRequestComment(report({ findings }), souffle, new Map()).split('\n#### ');
    expect(head).toContain('crossrule: 3 shapes of regression');
    expect(first).toMatch(/feature-1.*<table>/s);
    expect(first).not.toContain('<details>');
    expect(others).toEqual([2, 3].map((n) => expect.stringMatching(`feature-${n}[^]*<details>[^]*bug.dl`)));
  });

  test('folds old bugs, and says which are left to the nightly run, as the summary does', () => {
    const findings = [1, 2, 3].map((n) => otherFinding(n, { origin: 'preexisting', partlyReduced: n < 3 }));
    const left = /feature-1.*feature-3.*left to the nightly run:\n\n[^\n]*feature-2/s;
    const comment = pullRequestComment(report({ findings }), souffle, issues);
    expect(comment).toMatch(/too\n\n<details><summary>3 findings<.*<\/details>\n\n### What/s);
    expect(comment).toMatch(left);
    expect(jobSummary(report({ findings }), souffle, issues)).toMatch(left);
  });

  test('does not call a bug fixed that the run met again', () => {
    const met = report({ findings: [finding({ id: FIXED })], replays: mixed.replays });
    expect(pullRequestComment(met, souffle, issues)).not.toContain('Fixed by');
  });

  test('names every regression when there is no room for every table', () => {
    const findings = Array.from({ length: 30 }, (_, n) =>
      withFacts(600, { ...{ id: otherFinding(n + 1).id, origin: 'regression' } }),
    );
    const comment = pullRequestComment(report({ findings }), souffle, new Map());
    expect(comment.length).toBeLessThan(MAX_BODY);
    expect(comment).toContain('<table>');
    for (const { id } of findings) expect(comment).toContain(id);
  });
});

describe('the job summary', () => {
  test('has the table of an old bug too, which may have no issue', () => {
    expect(jobSummary(mixed, souffle).match(/<table>/g)).toHaveLength(2);
  });

  test('does not call a run clean that checked nothing', () => {
    expect(jobSummary(report(), souffle)).toMatch(/^## crossrule: no finding\n/);
    expect(jobSummary({ ...report(), stats: { ...report().stats, rulesChecked: 0 } }, souffle)).toContain(
      'no rule was checked',
    );
  });

  test.skipIf(!cmark)('makes no mention, link or markup of foreign text, and nor does the comment', () => {
    for (const page of [jobSummary(hostile, souffle), pullRequestComment(hostile, souffle, new Map())]) {
      expect(page).toContain('@victim');
      expect(outsideCode(page)).not.toMatch(/victim|evil|<img|<a /);
    }
  });
});

describe('annotations', () => {
  test('are errors for regressions, and notices for old and fixed bugs', () => {
    expect(annotations(mixed, souffle, issues).map(({ level, message }) => [level, message])).toEqual([
      ['error', expect.stringMatching(/^Regression\. Relation c differs/)],
      ['notice', expect.stringMatching(/"The bug that is fixed" fails on the base and passes here.*issues\/5$/)],
      ['notice', expect.stringMatching(/^Old bug.*issues\/4$/)],
    ]);
  });

  test('stop at the ten of a level that a step shows, less one error for the verdict', () => {
    const findings = Array.from({ length: 12 }, (_, n) => otherFinding(n + 1, { origin: 'regression' }));
    expect(annotations(report({ findings }), souffle)).toHaveLength(9);
  });
});

describe('text for a terminal', () => {
  test('shows the program and both answers', () => {
    const text = findingText(mixed.findings[0], mixed, souffle);
    expect(text).toContain('    .decl b(x: number) inline');
    expect(text).toContain('It gives:\n    c(1).\n\nIts rules, one at a time, give:\n    (nothing)');
  });

  test('holds no workflow command and no escape sequence', () => {
    const notes = annotations(hostile, souffle).flatMap(({ title, message }) => [title, message]);
    const text = [findingText(hostile.findings[0], hostile, souffle), ...warningsOf(hostile), ...notes].join('\n');
    expect(text).toContain('error::evil');
    expect(text).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]/mu);
  });
});
