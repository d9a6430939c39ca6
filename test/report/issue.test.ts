import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { number, symbol } from '../../src/datalog/values.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { readHiddenBlock, splitRecord, storedCaseOf } from '../../src/report/hidden-block.js';
import { issueBody } from '../../src/report/issue.js';
import { code, fence, MAX_BODY } from '../../src/report/markdown.js';
import { sharedIssue } from '../../src/report/shared-issue.js';
import { markdownTitle, titleOf } from '../../src/report/title.js';
import { cmark, COMMIT, crash, finding, HOSTILE, ID, outsideCode, program, render, reported } from './samples.js';
import { otherFinding, rows, tableWith, withFacts } from './samples.js';

const body = (found, context = {}) => issueBody(reported(found, context), souffle);

describe('a title', () => {
  test('names the features and the optimisation to blame', () => {
    const found = finding({ features: ['magic', 'eqrel'], blame: ['AdornDatabaseTransformer'] });
    expect(titleOf(found, 'Soufflé')).toBe('Soufflé: results differ with magic and eqrel (AdornDatabaseTransformer)');
    expect(markdownTitle(finding(), 'Soufflé')).toBe('Soufflé: results differ with `inline` and `no_magic`');
  });

  test('differs for two bugs that would be described alike', () => {
    const both = [finding(), finding({ id: '000000000001' })];
    expect(new Set(both.map((found) => titleOf(found, 'Soufflé', both))).size).toBe(2);
  });

  test('is one line that GitHub accepts and that mentions nobody', () => {
    const long = Array(30).fill(HOSTILE);
    const both = [ID, '000000000001'].map((id) => crash(HOSTILE.repeat(9), { id, features: long, blame: long }));
    const title = markdownTitle(both[0], 'Soufflé', both);
    expect(title.length).toBeLessThanOrEqual(256);
    expect(title).toMatch(/^Soufflé: crash: `[^`\n]+` \[3f9a1c2b7d10\]$/);
    expect(title).not.toContain('@victim');
  });
});

describe('an issue body', () => {
  test('opens with the difference, and with what makes it go away', () => {
    expect(body(finding({ blame: ['InlineRelationsTransformer'] })).split('\n')[0]).toBe(
      'Relation `c` differs between the whole program and its rules run one at a time. ' +
        'Only the whole program derives `c(1)`. The difference goes away without `inline`, and without `no_magic`. ' +
        'It also goes away with `InlineRelationsTransformer` switched off.',
    );
  });

  test('says where the finding came from', () => {
    const runUrl = 'https://github.com/acme/engine/actions/runs/5';
    expect(body(finding(), { runUrl })).toContain(
      `Soufflé at \`a1303be3c\` (\`32-bit\`) · failed 5 of 5 re-runs · reduced from 3 rules to 2 · seed 7, case 41 · [run](${runUrl})`,
    );
  });

  test('gives the rate of a flaky finding, and says when it is only partly reduced', () => {
    const text = body(finding({ flaky: true, reruns: { failed: 3, total: 20 }, partlyReduced: true }));
    expect(text).toContain('It is flaky: it showed in 3 of 20 re-runs.');
    expect(text).toContain('only partly reduced');
  });

  test('names the first bad commit, or the candidates for it', () => {
    expect(body(finding({ firstBad: [COMMIT] }))).toContain(`The first bad commit is ${COMMIT}.`);
    expect(body(finding({ firstBad: ['aaaaaaa', 'bbbbbbb'] }))).toContain('is one of aaaaaaa and bbbbbbb.');
  });

  test('gives the options and the input files that the program needs', () => {
    const whole = { ...program, hints: [{ name: 'input', relation: 'a' }] };
    const table = tableWith(rows('c', [[number(1)]]), whole);
    const [, steps] = body(finding({ table, case: { program: whole, engineArgs: ['-j', '4'] } })).split(
      '### Reproduce',
    );
    expect(steps).toContain('`a.facts`:\n\n```text\n1\n```');
    expect(steps).toMatch(/```sh\nsouffle .*-j 4.* bug\.dl\n```/);
  });

  test('points at the reference program when that is the one that failed', () => {
    const references = [{ program, answer: { kind: 'timedOut' } }];
    const text = body(finding({ kind: 'hang', table: [{ references, expected: {}, failed: true }] }));
    expect(text).toContain('Soufflé gives no answer within the time limit for a rule that runs alone.');
    expect(text).toContain('Save the last reference program as `bug.dl`');
  });

  test('still has a reproducer when a flaky failure did not show in the table', () => {
    expect(body(finding({ flaky: true, table: [] }))).toContain(
      `as \`bug.dl\`:\n\n${fence(souffle.syntax.print(program).text, 'prolog')}`,
    );
  });

  test.each([
    ['the original', { ...finding(), original: withFacts(9000).original }, 'before reduction is too long', true],
    [
      'the earlier rows',
      finding({ table: [...Array(400).fill(finding().table[0]), finding().table[1]] }),
      'earlier rows',
      true,
    ],
    ['the stored case', withFacts(4800), 'The table is too long', false],
  ])('drops %s when too long, and keeps the reproducer whole', (_, found, note, stored) => {
    const text = body(found);
    expect(text.length).toBeLessThanOrEqual(MAX_BODY);
    expect(text).toContain(note);
    const listing = souffle.syntax.print(found.case.program);
    for (const part of [listing.text, ...Object.values(listing.files)]) expect(text.includes(part)).toBe(true);
    expect(text).toContain('bug.dl\n```');
    expect(readHiddenBlock(text).record.case).toEqual(stored ? found.case : undefined);
  });

  test('keeps its id when even the reproducer is too long', () => {
    const text = body(withFacts(20_000));
    expect(text.length).toBeLessThanOrEqual(MAX_BODY);
    expect(text).toContain(`findings/${ID}`);
    expect(readHiddenBlock(text).id).toBe(ID);
  });

  test('is not taken for another bug when the engine prints a hidden block', () => {
    expect(readHiddenBlock(body(crash(HOSTILE))).record).toMatchObject({ id: ID, message: HOSTILE });
  });
});

describe('a shared issue', () => {
  const stored = (found) => ({ ...storedCaseOf(reported(found)), finding: reported(found) });
  const issueOf = (cases) => sharedIssue({ engine: 'souffle', origin: 'regression' }, cases, souffle);
  const casesIn = ({ body }) => splitRecord(readHiddenBlock(body).record).cases;
  const shapes = (count, facts) =>
    Array.from({ length: count }, (_, n) => stored(withFacts(facts + n, { id: otherFinding(n + 1).id })));

  test('has a reproducer for each of twenty small shapes, and stores them whole', () => {
    const issue = issueOf(shapes(20, 2));
    expect(issue.body.match(/ bug\.dl\n```/g)).toHaveLength(20);
    expect(casesIn(issue)).toEqual(shapes(20, 2));
  });

  test("names every shape within GitHub's limit, and stores the smallest cases that fit", () => {
    const cases = shapes(12, 900);
    const issue = issueOf(cases.toReversed());
    expect(issue.body.length).toBeLessThanOrEqual(MAX_BODY);
    for (const { id } of cases) expect(issue.body).toContain(id);
    expect(casesIn(issue).map(({ id }) => id)).toEqual(cases.map(({ id }) => id));
    expect([casesIn(issue)[0].case, casesIn(issue)[11].case]).toEqual([cases[0].case, undefined]);
  });

  test('shows the program of a case whose finding is not stored', () => {
    const { body } = issueOf([stored(finding()), storedCaseOf(reported(otherFinding(1)))]);
    expect(body).toContain(souffle.syntax.print(otherFinding(1).case.program).text);
  });

  test('has a title that GitHub accepts', () => {
    const long = crash('x'.repeat(999), { features: Array(5).fill('y'.repeat(18)) });
    const { title } = issueOf([stored(long), ...shapes(12, 2)]);
    expect(title).toMatch(/^Soufflé: crash.*, and 12 more shapes$/);
    expect(title.length).toBeLessThanOrEqual(240);
  });

  test.skipIf(!cmark)('makes no mention, link or markup of foreign text', () => {
    const hostile = (id) => stored(crash(HOSTILE, { id, features: [HOSTILE] }));
    const { body } = issueOf([hostile(ID), hostile('000000000001'), { ...hostile('000000000002'), passes: true }]);
    expect(body).toContain('@victim');
    expect(outsideCode(body)).not.toMatch(/victim|evil|<img|<a /);
  });
});

describe.skipIf(!cmark)('a rendered issue', () => {
  const cellsOf = (html) =>
    html
      .split('<tr>')
      .slice(1)
      .map((row) =>
        [...row.matchAll(/<t[dh]>(.*?)<\/t[dh]>/gs)].map(([, cell]) => cell.replace(/<[^>]+>/g, '').trim()),
      );

  test('has five columns, and a row for each iteration', () => {
    const [head, first, second, ...rest] = cellsOf(render(body(finding())));
    expect(head).toEqual(['iteration', 'Prefn', 'Factsref', 'Poptn', 'Factsopt']);
    expect(first).toEqual(['0', expect.stringContaining('a(-x)'), '-', expect.stringContaining('a(-x)'), '-']);
    expect(second).toEqual([
      '1 ≠',
      expect.not.stringContaining('inline'),
      '-',
      expect.stringContaining('inline'),
      'c(1).',
    ]);
    expect(rest).toEqual([]);
  });

  test('pairs each of several reference programs with its answer', () => {
    const [first, last] = finding().table;
    const references = [{ ...first.references[0], answer: rows('b', [[number(4)]]) }, ...last.references];
    const [, [, programs, answers]] = cellsOf(render(body(finding({ table: [{ ...last, references }] }))));
    expect(programs).toMatch(/^\(1\).*a\(-x\).*\(2\).*c\(x\)/s);
    expect(answers).toMatch(/^\(1\)\s+b\(4\)\.\s+\(2\) -$/);
  });

  test('shows the known answer of a start-up check in place of a reference', () => {
    const expected = [[number(2)]];
    const table = [{ ...finding().table[1], references: [], expected: { c: expected } }];
    const [, row] = cellsOf(render(body(finding({ table, case: { program, engineArgs: [], expected } }))));
    expect(row.slice(1, 3)).toEqual(['none: the answer is known', 'c(2).']);
  });

  test('wraps a long message, so that the table stays narrow', () => {
    const message = 'assertion failed in a long function '.repeat(5).trim();
    const cell = cellsOf(render(body(crash(message))))[2][4];
    expect(cell.replaceAll('\n', ' ')).toBe(message);
    expect(cell).not.toMatch(/.{51}/);
  });

  test("shows the engine's message in place of the facts", () => {
    expect(cellsOf(render(body(crash('Segmentation fault'))))[2][4]).toBe('Segmentation fault');
  });

  test.each([
    ['a message', crash(HOSTILE)],
    ['a value', finding({ table: tableWith(rows('c', [[symbol(HOSTILE)]])) })],
    ['a name', finding({ needs: [HOSTILE], blame: [HOSTILE], source: { kind: 'file', path: HOSTILE } })],
    ['an option', finding({ case: { program, engineArgs: [HOSTILE] } })],
  ])('makes no mention, link or markup of %s', (_, found) => {
    const text = body(found);
    expect(text).toContain('@victim');
    expect(outsideCode(text)).not.toMatch(/victim|evil|<img|<a /);
    expect(cellsOf(render(text)).map((row) => row.length)).toEqual([5, 5, 5]);
  });

  test('keeps any text inside its code span or fence', () => {
    const text = fc.string({ unit: fc.constantFrom('`', '```', '\n', '\r', ' ', '\\', '<b>', '|', '~~~', 'evil') });
    const page = fc.sample(text, { seed: 1, numRuns: 500 }).map((sample) => `x ${code(sample)} y\n\n${fence(sample)}`);
    expect(outsideCode(page.join('\n\n'))).toBe('<p>x  y</p>\n<pre></pre>\n'.repeat(500));
  });
});
