// The text of `--help`.
import type { Name } from '../settings/schema.js';

interface Usage {
  readonly operands: string;
  readonly summary: string;
  readonly settings: readonly Name[];
  readonly examples: readonly string[];
}

export type CommandName = 'run' | 'check' | 'replay' | 'report' | 'bisect' | 'features' | 'scaffold' | 'init' | 'try';

const ENGINE: Name[] = ['engine', 'engine-path', 'engine-args', 'build', 'build-cache', 'build-timeout', 'config'];
const TESTING: Name[] = [
  ...ENGINE,
  ...(['base', 'base-engine-path', 'time', 'seed', 'jobs', 'facts', 'max-iterations', 'fail-on', 'out'] as const),
  ...(['coverage', 'min-coverage'] as const),
];
const GENERATING: Name[] = ['cases', 'steering', 'screening', 'aim', 'corpus', 'shard', 'without', 'compiled-share'];

export const COMMANDS: Readonly<Record<CommandName, Usage>> = {
  run: {
    operands: '',
    summary: 'Generate programs for a while, and reduce each one that the engine gets wrong.',
    settings: [...TESTING, ...GENERATING, 'max-rules', 'max-attempts', 'p-empty', 'p-head', 'bisect-time'],
    examples: [
      'run --time 20s',
      'run --engine souffle --time 10m --without negative-zero,nan',
      'run --engine souffle --build ./ci/build-engine.sh --engine-path out/engine --base main',
    ],
  },
  check: {
    operands: '<file...>',
    summary: 'Evaluate existing programs rule by rule, and compare with the whole.',
    settings: TESTING,
    examples: ['check --engine souffle --facts facts program.dl', 'check --engine cozo queries/*.cozo'],
  },
  replay: {
    operands: '<finding>',
    summary: "Run a finding's folder, or a saved issue body, again.",
    settings: [...ENGINE, 'fail-on'],
    examples: ['replay crossrule-out/findings/3f9a1c2b7d10', 'replay issue.md --engine-path out/engine'],
  },
  report: {
    operands: '<dir...>',
    summary: 'Merge the results of runs, and publish them on GitHub.',
    settings: ['engine', 'config', 'token', 'file-issues', 'labels', 'max-issues', 'fail-on', 'min-coverage', 'out'],
    examples: ['report --dry-run crossrule-out', 'report --repository OWNER/ENGINE shard-1 shard-2'],
  },
  bisect: {
    operands: '<finding>',
    summary: 'Find the first commit on which a finding fails.',
    settings: [...ENGINE, 'bisect-time'],
    examples: ['bisect issue.md --good v2.4 --build ./ci/build-engine.sh --engine-path out/engine'],
  },
  features: {
    operands: '',
    summary: 'List what can be generated for an engine, and what its start-up check switched off.',
    settings: ENGINE,
    examples: ['features --engine z3', 'features --engine my-engine.yml'],
  },
  scaffold: {
    operands: '<name>',
    summary: 'Write a commented profile and a worker, to start from for an engine that is not built in.',
    settings: [],
    examples: ['scaffold my-engine', 'scaffold tools/my-engine --worker node'],
  },
  init: {
    operands: '',
    summary: "Write the settings file and the workflows into an engine's repository.",
    settings: ['engine', 'build', 'engine-path', 'build-cache', 'config'],
    examples: [
      'init --engine souffle --build ./ci/build-engine.sh --engine-path out/engine',
      'init --engine my-engine.yml',
    ],
  },
  try: {
    operands: '',
    summary:
      'Run the check of a pull request on HEAD, and publish nothing. Here time defaults to 30s, and base to the default branch.',
    settings: [...ENGINE, 'base', 'time', 'seed', 'jobs', 'out'],
    examples: ['try', 'try --base release --time 5m'],
  },
};

export const OVERVIEW = `
Examples:
  crossrule run --time 20s
  crossrule check --engine souffle program.dl
  crossrule run --help

Exit codes:
  0  nothing that --fail-on covers
  1  findings
  2  the job could not be done`;
