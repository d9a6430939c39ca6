import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { number } from '../../src/datalog/values.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { claimOut, saveFirstBad, writeOut } from '../../src/report/index.js';
import { readFindingFolder } from '../../src/report/read-finding.js';
import { SetupError } from '../../src/support/errors.js';
import { findEngine } from '../engines.js';
import {
  COMMIT,
  finding,
  ID,
  otherFinding,
  program,
  report,
  rows,
  tableWith,
  temporaryFolder,
  withFacts,
} from './samples.js';

vi.mock('node:fs/promises', async (original) => {
  const actual = await original();
  return { ...actual, writeFile: vi.fn(actual.writeFile) };
});

const read = (...path) => readFileSync(join(...path), 'utf8');
const write = (out, ...findings) => writeOut(out, report({ findings }), souffle);

describe('the out folder', () => {
  test('has each refused program with its message, until the next run', async () => {
    const out = temporaryFolder();
    const { program } = finding().case;
    const switchedOff = [{ feature: 'negation', message: 'no negation', program }];
    const refused = [{ program, engineArgs: ['-j2'], message: 'first line\n  second line' }];
    await writeOut(out, { ...report({ findings: [] }), switchedOff, refused }, souffle);
    expect(read(out, 'refused/1/message.txt')).toBe('no negation\n');
    expect(read(out, 'refused/2/message.txt')).toBe('first line\n  second line\n');
    expect(read(out, 'refused/2/program.dl')).toBe(souffle.syntax.print(program).text);
    expect(read(out, 'refused/2/command.txt')).toMatch(/-j2.* program.dl/);
    expect(read(out, 'summary.md')).toContain('The folder `refused` of the results has 2 refused programs');
    expect(JSON.parse(read(out, 'report.json'))).not.toHaveProperty('refused');
    await write(out);
    expect(readdirSync(out).sort()).toEqual(['report.json', 'summary.md']);
  });

  test('has the report, the summary and a folder for each finding', async () => {
    const out = join(temporaryFolder(), 'résultats 1');
    const { reportFile, folderOf } = await write(out, finding({ blame: ['Pass'] }));
    expect(readdirSync(out).sort()).toEqual(['findings', 'report.json', 'summary.md']);
    expect(readdirSync(folderOf(ID)).sort().join(' ')).toBe(
      'commands.txt finding.json issue.md optimized.dl original.dl reference-0.dl reference-1.dl',
    );
    expect(JSON.parse(read(reportFile))).toMatchObject({
      format: 1,
      engine: { name: 'souffle', version: '2.5', commit: COMMIT },
      seed: 7,
      stats: { rulesChecked: 2100, features: { negation: 410 } },
      findings: [
        {
          ...{ id: ID, kind: 'mismatch', origin: 'unknown', flaky: false, hits: 1, firstSeenSeconds: 3.1 },
          ...{ rules: 2, facts: 1, features: ['inline', 'no_magic'], blame: ['Pass'] },
          title: 'Soufflé: results differ with inline and no_magic (Pass)',
        },
      ],
    });
  });

  test.skipIf(!findEngine('souffle'))('lets each program run by hand, with its own input files', async () => {
    const fromFile = (source) => ({ ...source, outputs: ['a'], hints: [{ name: 'input', relation: 'a' }] });
    const table = tableWith(rows('a', [[number(1)]]), fromFile(program)).slice(1);
    const { folderOf } = await write(temporaryFolder(), finding({ table, original: fromFile(withFacts(2).original) }));
    const env = { PATH: `${dirname(findEngine('souffle'))}:${process.env.PATH}` };
    const printed = read(folderOf(ID), 'commands.txt')
      .trim()
      .split('\n')
      .map((command) =>
        execSync(command, { cwd: folderOf(ID), env, stdio: 'pipe' })
          .toString()
          .match(/^\d+$/gm),
      );
    expect(printed).toEqual([['1'], null, ['2', '7921']]);
  });

  test("holds nothing of an earlier run, and keeps other people's files", async () => {
    const out = temporaryFolder();
    const { folderOf } = await write(out, finding(), otherFinding(1));
    writeFileSync(join(out, 'notes.txt'), 'mine');
    writeFileSync(join(folderOf(ID), 'attempt.dl'), 'mine');
    await write(out, otherFinding(2));
    expect(readdirSync(join(out, 'findings')).sort()).toEqual([otherFinding(2).id, ID]);
    expect(readdirSync(folderOf(ID))).toEqual(['attempt.dl']);
    expect(read(out, 'notes.txt')).toBe('mine');
  });

  test.each(['report.json', 'summary.md'])("is refused before the run if it has somebody else's %s", async (name) => {
    const out = temporaryFolder();
    writeFileSync(join(out, name), '{"files": ["src"]}');
    await expect(claimOut(out)).rejects.toThrow(`${name} is in the way`);
    expect(read(out, name)).toBe('{"files": ["src"]}');
  });

  test('cannot be made to delete or write a file outside itself', async () => {
    const [out, outside] = [temporaryFolder(), temporaryFolder()];
    mkdirSync(join(outside, ID));
    writeFileSync(join(outside, ID, 'keep'), 'mine');
    symlinkSync(outside, join(out, 'findings'));
    writeFileSync(join(out, 'report.json'), JSON.stringify({ files: [`findings/${ID}/keep`] }));
    await expect(write(out, finding())).rejects.toThrow('symbolic link');
    writeFileSync(join(out, 'report.json'), JSON.stringify({ files: [`findings/${ID}/../${ID}/keep`] }));
    await expect(claimOut(out)).rejects.toThrow('report.json is in the way');
    expect(readdirSync(join(outside, ID))).toEqual(['keep']);
  });

  test('says so when it cannot be written', async () => {
    const file = join(temporaryFolder(), 'file');
    writeFileSync(file, '');
    const refusal = await claimOut(join(file, 'out')).catch((error) => error);
    expect(refusal).toBeInstanceOf(SetupError);
    expect(refusal.message).toMatch(/^Cannot write the results to .*: a file is in the way/);
  });

  test('says so when the disk is full, and is usable afterwards', async () => {
    const out = temporaryFolder();
    writeFile.mockImplementationOnce(async (file) => {
      writeFileSync(file, '{"form');
      throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    });
    await expect(write(out, finding())).rejects.toThrow('the disk is full');
    expect(existsSync((await write(out, finding())).reportFile)).toBe(true);
  });

  test('takes the result of a bisection', async () => {
    const folder = (await write(temporaryFolder(), finding())).folderOf(ID);
    await saveFirstBad(folder, [COMMIT], souffle);
    expect(read(folder, 'issue.md')).toContain(`The first bad commit is ${COMMIT}.`);
    expect((await readFindingFolder(folder)).firstBad).toEqual([COMMIT]);
  });
});
