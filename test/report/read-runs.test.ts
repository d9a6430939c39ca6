import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { jobSummary, readRuns, writeOut } from '../../src/report/index.js';
import { finding, ID, otherFinding, report, temporaryFolder, withFacts } from './samples.js';

/** Writes each run as one of `count` shards, as downloaded artifacts lie. */
async function shards(runs, count = runs.length) {
  const root = temporaryFolder();
  for (const [index, run] of runs.entries()) {
    const context = { shard: { index: index + 1, count }, ...run.context };
    await writeOut(join(root, `shard-${index + 1}`), report({ ...run, context }), souffle);
  }
  return root;
}

const merged = async (...dirs) => (await readRuns(dirs, async () => souffle)).report;
const edit = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replaceAll(from, to));

describe('merging runs', () => {
  test('gives one run back as it was', async () => {
    const run = report({
      findings: [finding()],
      replays: [{ id: ID, outcome: 'fails', fingerprint: ID }],
      baseError: 'no',
    });
    const out = temporaryFolder();
    await writeOut(out, run, souffle);
    expect(await merged(out, `${out}/`)).toEqual(run);
  });

  test('keeps the smallest case of a bug, and adds up its hits and the statistics', async () => {
    const root = await shards([{ findings: [withFacts(3)] }, { findings: [finding({ hits: 4 }), otherFinding(1)] }]);
    const { findings, stats } = await merged(root);
    expect(findings).toMatchObject([{ id: ID, hits: 5, case: finding().case }, { id: otherFinding(1).id }]);
    expect(stats).toMatchObject({ seconds: 60, rulesChecked: 4200, features: { negation: 820 } });
  });

  test('joins the cases of one bug whose fingerprints differ, but not a regression with them', async () => {
    const like = (id, marks, origin) =>
      finding({
        id,
        fingerprint: id,
        origin,
        blame: ['Magic'],
        traits: { families: ['magic'], marks, features: marks },
      });
    const root = await shards([
      { findings: [like('00000000000a', ['eqrel'], 'preexisting')] },
      { findings: [like('00000000000b', ['eqrel', 'record'], 'preexisting')] },
      { findings: [{ ...like('00000000000a', ['eqrel'], 'regression'), id: '00000000000c' }] },
    ]);
    expect((await merged(root)).findings.map(({ origin }) => origin)).toEqual(['regression', 'preexisting']);
  });

  test('joins findings through a fingerprint or a known bug, under the id of that bug', async () => {
    const [known, drifted] = ['00000000000a', '00000000000b'];
    const root = await shards([
      { findings: [finding()] },
      { findings: [finding({ id: drifted })] },
      {
        findings: [finding({ id: known, fingerprint: ID })],
        replays: [{ id: known, outcome: 'fails', fingerprint: drifted }],
      },
    ]);
    expect((await merged(root)).findings).toMatchObject([{ id: known, hits: 3 }]);
  });

  test('lets a regression outweigh an old case, and one failed replay any passes', async () => {
    const root = await shards([
      { findings: [finding({ origin: 'preexisting' })], replays: [{ id: ID, outcome: 'passes' }] },
      { findings: [withFacts(3, { origin: 'regression' })], replays: [{ id: ID, outcome: 'fails' }] },
      { replays: [{ id: ID, outcome: 'passes' }] },
    ]);
    expect(await merged(root)).toMatchObject({ findings: [{ origin: 'regression' }], replays: [{ outcome: 'fails' }] });
  });

  test('reports what is missing or damaged, and keeps the rest', async () => {
    const root = await shards([{ findings: [finding(), otherFinding(1)] }, { findings: [otherFinding(2)] }], 3);
    rmSync(join(root, 'shard-1', 'findings', otherFinding(1).id, 'finding.json'));
    writeFileSync(join(root, 'shard-2', 'report.json'), '{"format": 1, "eng');
    const { findings, problems } = await merged(root, join(root, 'nowhere'));
    expect(findings.map(({ id }) => id)).toEqual([ID]);
    expect(problems).toEqual([
      expect.stringMatching(/no report\.json in or below .*nowhere/),
      expect.stringMatching(/shard-2.report\.json: it is not valid JSON/),
      expect.stringMatching(/shard-1.*finding\.json: there is no such file/),
      'Shards 2 and 3 of 3 are missing.',
    ]);
  });

  test('leaves out a run of another commit or engine', async () => {
    const odd = (context) => ({ findings: [finding()], context });
    const { findings, problems } = await merged(
      await shards([odd({ commit: 'bbbbbbb' }), {}, {}, odd({ engine: 'z3' })]),
    );
    expect(findings).toEqual([]);
    expect(problems.slice(0, 2)).toEqual([
      expect.stringContaining('souffle at bbbbbbb'),
      expect.stringContaining('z3'),
    ]);
  });

  test('leaves out a finding that this engine cannot have given', async () => {
    const root = await shards([{ findings: [finding()] }]);
    edit(join(root, 'shard-1', 'findings', ID, 'finding.json'), '"neg"', '"system"');
    expect(await merged(root)).toMatchObject({
      findings: [],
      problems: [expect.stringContaining('cannot be written')],
    });
  });

  test("renders again from data, and takes none of an artifact's Markdown, titles or paths", async () => {
    const out = join(await shards([{ findings: [finding()] }]), 'shard-1');
    for (const file of ['summary.md', 'report.json', `findings/${ID}/issue.md`])
      edit(join(out, file), 'differ', 'forged');
    expect(jobSummary(await merged(out), souffle)).not.toContain('forged');
    edit(join(out, 'report.json'), `"id": "${ID}"`, '"id": "../.."');
    await expect(merged(out)).rejects.toThrow(/There is no run to report.*findings\.0\.id/);
  });
});
