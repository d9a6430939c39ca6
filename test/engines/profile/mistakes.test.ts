import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freshBundle, runNode } from '../../e2e/bundle.js';
import { findEngine } from '../../engines.js';
import { folderWith } from '../../folders.js';
import { profileText } from './fixtures.js';

const bundle = freshBundle();
const clingo = findEngine('clingo');

async function crossrule(command, profile, ...args) {
  const cwd = folderWith({ 'toy.yml': profile });
  const flags = ['--engine', 'toy.yml', '--seed', '1', '--cases', '1', '--max-rules', '3', '--jobs', '1', ...args];
  const { exitCode, all } = await runNode(process.execPath, [join(bundle, 'dist/cli.js'), command, ...flags], { cwd });
  return { exitCode, log: all, hasFindings: existsSync(join(cwd, 'crossrule-out/findings')) };
}

it.each([
  ['a wrong key', { sintax: {} }, 'toy.yml:6: sintax: unknown key. Did you mean syntax?'],
  ['a missing command', { 'engine-path': 'absent-engine' }, 'toy.yml:2: Cannot run absent-engine'],
  ['output that cannot be read', { command: '{engine} -c "echo Hello"' }, 'the output cannot be read as facts'],
  ['a wrapper that dies', { command: '{engine} -c "echo no module >&2; kill -ABRT $$"' }, 'no module'],
])('exits 2 on %s, names the cause and blames no engine', async (_, keys, cause) => {
  const { exitCode, log, hasFindings } = await crossrule('run', profileText(keys));
  expect(log).toContain(cause);
  expect(log).not.toMatch(/^\s+at /m);
  expect({ exitCode, hasFindings }).toEqual({ exitCode: 2, hasFindings: false });
});

describe.skipIf(!clingo)('the first profile of the manual', () => {
  const [, first] = /```yaml\n([^]*?)```/.exec(readFileSync('docs/profiles.md', 'utf8'));

  it('is shown the program, the answer and its own line when a template is wrong', async () => {
    const wrong = first.replace('syntax:\n', "syntax:\n  negation: '!{atom}'\n");
    const { exitCode, log } = await crossrule('features', wrong, '--engine-path', clingo);
    expect(exitCode, log).toBe(0);
    expect(log).toMatch(
      /does not describe[^]*wildcard +syntax.wildcard[^]*The engine refused negation. It is switched off[^]*!edge\(Y, X\)[^]*error[^]*syntax.negation \(.*toy.yml:5/,
    );
    expect(log).toMatch(/\[negation\][^]*\[contradiction\]/);
  });

  it('is told the key to set for each thing that the engine refuses, and not of those that it has set', async () => {
    const picky = `'sh -c ''if grep -E "not edge.[0-9]|:- out" $0; then exit 9; fi; exec $1 $0'' {program} {engine}'`;
    const profile = first
      .replace(/command: .*/, () => `command: ${picky}`)
      .replace('syntax:\n', "features: { multiple-heads: false }\nsyntax:\n  negation: 'not {atom}'\n");
    const { log } = await crossrule('features', profile, '--engine-path', clingo);
    expect(log).toMatch(/refused recursion[^]*set features.recursion: false \(.*toy.yml:4\)/);
    expect(log).toMatch(/refused a negated atom with no variable[^]*set features.anchored-negation: true/);
    expect(log).toContain('features.negation-cycle');
    expect(log).not.toContain('multiple-heads');
  });
});
