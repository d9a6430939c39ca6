import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { coverageAnnotations, coverageSection, hasCoverageNews } from '../../src/report/coverage.js';
import { readRuns, writeOut } from '../../src/report/index.js';
import { covered, file, REPOSITORY } from './coverage-samples.js';
import { cmark, COMMIT, finding, HOSTILE, outsideCode, report, temporaryFolder } from './samples.js';

const BLOB = `${REPOSITORY}/blob/${COMMIT}`;

describe('the coverage section', () => {
  it('counts the changed lines, links the unreached ones, and names what was not measured', () => {
    const files = [file('src/a.c', [1], [3, 4, 5, 9]), file('src/b.c', [7], [])];
    const text = coverageSection(covered(files, { unmeasured: ['parser.y'] }));
    expect(text).toContain('The run reached 2 of 6 changed executable lines (33%).');
    expect(text).toContain(`- \`src/a.c\`: lines [3–5](${BLOB}/src/a.c#L3-L5) and [9](${BLOB}/src/a.c#L9)`);
    expect(text).toMatch(/Not measured.*`parser.y`/);
    expect(text).not.toContain('b.c');
  });

  it('says that a check which reached no changed line says nothing', () => {
    expect(coverageSection(covered([file('a.c', [], [1])]))).toContain('(0%). This check says nothing about them.');
  });

  it('lists the least-reached files of a nightly, which needs no comment and no annotation', () => {
    const nightly = covered([file('a.c', [1, 2], [3]), file('b.c', [1], [2, 3])], { scope: 'all' });
    expect(coverageSection(nightly)).toContain(
      `- [\`b.c\`](${BLOB}/b.c): 1 of 3 lines\n- [\`a.c\`](${BLOB}/a.c): 2 of 3 lines`,
    );
    expect([hasCoverageNews(nightly), coverageAnnotations(nightly)]).toEqual([false, []]);
  });

  it('is reason for a comment only if an executable line changed', () => {
    const unmeasured = ['README.md'];
    expect(hasCoverageNews(covered([], { unmeasured }))).toBe(false);
    expect(hasCoverageNews(covered([file('a.c', [1], [])], { unmeasured }))).toBe(true);
  });

  it('leaves most of a comment to the findings, however large the change', () => {
    const lines = Array.from({ length: 500 }, (_, index) => 2 * index + 1);
    const run = covered(Array.from({ length: 200 }, (_, index) => file(`${'é'.repeat(50)}/${index}.c`, [], lines)));
    expect(coverageSection(run)?.length).toBeLessThan(20_000);
    expect(coverageSection(run)).toMatch(/and \d+ more files/);
    expect(coverageAnnotations(run)).toHaveLength(5);
  });

  it.skipIf(!cmark).each(['change', 'all'] as const)('keeps the names of files and features as text (%s)', (scope) => {
    const names = [HOSTILE, 'a) @victim [b](c', '\uD800'];
    const files = names.map((name) => file(name, [], [1], [name]));
    const html = outsideCode(coverageSection(covered(files, { scope, unmeasured: names })));
    const ours = new RegExp(`<a href="${BLOB}/[\\w%./-]+(#L1)?">`, 'g');
    expect(html.match(ours)).toHaveLength(names.length);
    expect(html.replace(ours, '')).not.toMatch(/victim|evil|<a |<img/);
  });

  it('marks the longest unreached span of a file in the diff', () => {
    expect(coverageAnnotations(covered([file('a.c', [], [1, 5, 6])]))).toMatchObject([
      { message: 'No program reached lines 1 and 5–6 of a.c.', place: { file: 'a.c', startLine: 5, endLine: 6 } },
    ]);
  });
});

describe('the advice on unreached lines', () => {
  const off = [
    { feature: 'magic', setting: 'without' },
    { feature: 'compiled', setting: 'compiled-share' },
  ] as const;
  const switchedOff = [{ feature: 'choice', message: 'Syntax error' }];

  it.each([
    [['magic', 'negation'], '`without` leaves out `magic`.'],
    [['compiled', 'brie'], '`compiled-share` is 0, which leaves out `compiled`. Few rules had `brie` (0 rules).'],
    [['choice'], 'The engine refused `choice` at start-up.'],
    [['eqrel', 'negation'], 'Few rules had `eqrel` (0 rules). Raise `time`'],
    [['negation'], 'Many rules had `negation`, so these lines need something else.'],
    [[], 'No row of `aim` says which features lead there. Add one, or set `corpus`'],
  ])('for a file that %j lead to is: %s', (features, advice) => {
    const run = covered([file('a.c', [], [1], features), file('b.c', [], [1], features)], { off }, { switchedOff });
    expect(coverageSection(run)).toContain(`- \`a.c\` and \`b.c\`: ${advice}`);
  });
});

describe('coverage in report.json', () => {
  const run = covered([file('a.c', [1, 4], [2, 3], ['magic']), file('b.c', [1], [])], {}, { findings: [finding()] });

  async function readBack(written, edit?) {
    const folder = temporaryFolder();
    const { reportFile } = await writeOut(folder, written, souffle);
    const json = JSON.parse(readFileSync(reportFile, 'utf8'));
    edit?.(json);
    writeFileSync(reportFile, JSON.stringify(json));
    return { json, read: (await readRuns([folder], async () => souffle)).report };
  }

  it('has the totals and the unreached lines, and is read back whole', async () => {
    const { json, read } = await readBack(run);
    expect(json.coverage).toMatchObject({ changed: 5, reached: 3, unreached: [{ file: 'a.c', lines: [2, 3] }] });
    expect(read.coverage).toEqual({ ...run.coverage, repositoryUrl: undefined });
  });

  it('is absent without the setting', async () => {
    expect((await readBack(report())).json).not.toHaveProperty('coverage');
  });

  it('supplies no address for links', async () => {
    const { read } = await readBack(run, (json) => (json.coverage.repositoryUrl = 'https://evil.test'));
    expect(coverageSection(read)).toContain('- `a.c`: lines 2–3\n');
  });

  it.each([{ file: '../../../other/repository' }, { reached: '1 x' }])('loses no finding to %j', async (damage) => {
    const { read } = await readBack(run, (json) => Object.assign(json.coverage.files[0], damage));
    expect(read).toMatchObject({ coverage: undefined, coverageError: expect.stringMatching('damaged'), problems: [] });
    expect(read.findings).toHaveLength(1);
  });
});
