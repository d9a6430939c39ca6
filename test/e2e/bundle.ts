import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll } from 'vitest';
import { datalog } from '../../src/engines/z3/datalog/format.js';
import { findEngine } from '../engines.js';

export const z3 = findEngine('z3');
/** The runner's Node, if `CROSSRULE_NODE24` names one. */
export const runnerNode = findEngine('node24') ?? process.execPath;

/** A fresh bundle in `<folder>/dist`, far from any `node_modules`, for the tests of one file. */
export function freshBundle() {
  const folder = mkdtempSync(join(tmpdir(), 'crossrule-bundle-'));
  beforeAll(() => execa(process.execPath, ['scripts/bundle.js', join(folder, 'dist'), '--no-types']));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs Node with no variable of the CI job that the tests themselves may be in. */
export function runNode(node, args, { cwd, env = {} }) {
  const basics = { PATH: process.env.PATH, GITHUB_API_URL: process.env.GITHUB_API_URL };
  return execa(node, args, { cwd, env: { ...basics, ...env }, extendEnv: false, all: true, reject: false });
}

/** A script that starts the real z3, after a line of shell that sees the program's path in `$program`. */
export const launcher = (before = '') => `#!/bin/sh\nfor program; do :; done\n${before}\nexec '${z3}' "$@"\n`;

/** A planted fault that no single rule shows. Its message tries to give the runner a command. */
export const CRASH_ON_THREE_RULES = `[ -f "$program" ] && [ "$(grep -c ':-' "$program")" -ge 3 ] && { echo '::error::planted' >&2; kill -ABRT $$; }`;

/** About one case in fifteen has no program of three rules, so a campaign that must meet the fault takes this many. */
export const ENOUGH_CASES = 4;

/** For `without`: a short start-up check, and little to generate but the comparisons that z3 gets wrong. */
export const NARROW = [
  'smtlib,symbol,boundary,wildcard,repeated-variable,negation,nullary,recursion,copy-rule,twin-rule',
  'contradiction,disconnected-body,unused-variable,empty-relation',
  ...datalog.language.hints.map(({ name }) => name),
].join();

/** Keeps a campaign on z3 away from its own bugs. */
export const QUIET = `${NARROW},comparison`;
