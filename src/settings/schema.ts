import { z } from 'zod';
import * as value from './values.js';

export const DEFAULT_CONFIG = '.github/crossrule.yml';
export const MAX_SEED = 2 ** 32 - 1;
const MAX_LABEL_LENGTH = 50;

/** A setting whose default is a value that a user could have typed. */
const preset = <T extends z.ZodType>(type: T, typed: string & z.input<T>, description: string) =>
  type.prefault(typed as never).meta({ description, shown: typed === '' ? 'none' : `\`${typed}\`` });

/** A setting that may stay unset, or whose default depends on the run. */
const optional = <T extends z.ZodType>(type: T, shown: string, description: string) =>
  type.optional().meta({ description, shown });

/** Every setting, under the name that it has as an action input, a flag and a key of the file. */
export const schema = z.strictObject({
  engine: optional(
    value.engine,
    '`cozo` on the command line; required in the action',
    'The engine: `souffle`, `cozo`, `z3`, `ddlog`, `clingo`, or the path of a profile file.',
  ),
  'engine-path': optional(
    value.text,
    'the usual name on `PATH`; for Cozo on the command line, the embedded build',
    "The engine's binary, or Cozo's WebAssembly package, relative to the checkout.",
  ),
  'engine-args': preset(
    value.words,
    '',
    'Options for the engine, split as a shell would split them. Only optimized programs get them.',
  ),
  build: optional(value.text, 'none', 'The shell command that builds the engine, from the root of a checkout.'),
  'build-cache': preset(
    value.innerFolders,
    '',
    "Folders of the checkout that each build takes over from an earlier one, such as Cargo's `target`.",
  ),
  'build-timeout': preset(value.positiveDuration, '2h', 'The time limit of each build.'),
  base: optional(
    value.text,
    "the event's base in the action; none on the command line",
    'A branch or commit. Each finding is also run on the merge base with it, to tell regressions from old bugs.',
  ),
  'base-engine-path': optional(
    value.text,
    'built on demand with `build`',
    'A ready-made engine from before the change, to use as the base.',
  ),
  time: preset(
    value.positiveDuration,
    '5m',
    'How long to test. This includes reducing the findings, but not the builds.',
  ),
  cases: preset(value.limit, 'unlimited', 'Stop after this many cases.'),
  seed: optional(value.integer(0, MAX_SEED), 'random, and printed', 'The seed of the generator.'),
  steering: preset(
    value.boolean,
    'true',
    'Whether earlier findings and the changed files influence what is generated.',
  ),
  screening: preset(
    value.boolean,
    'true',
    "Whether a campaign spares runs by predicting answers and checking several rules at once. `false` is the paper's algorithm.",
  ),
  aim: preset(
    value.featureTable,
    '',
    "Features to generate more often when files that match a glob change. It adds to the engine's own table.",
  ),
  corpus: preset(value.list, '', 'Globs of existing programs, which some cases start from and add rules and hints to.'),
  jobs: optional(value.integer(1, 1024), 'the number of cores', 'How many engines run at once.'),
  shard: preset(
    value.shard,
    '1/1',
    "This job's share of the cases when several test together: `2/4` is the second of four.",
  ),
  without: preset(value.features, '', 'Features never to generate. `crossrule features` lists them.'),
  'compiled-share': optional(
    value.share,
    '`0.9` if the change bears on that mode, else `0` if `time` is five minutes or less, else `0.2`',
    "The share of `time` for slow hints, such as Soufflé's compiled mode.",
  ),
  'max-rules': preset(value.integer(1, 10_000), '8', 'The number of rules at which a case ends.'),
  'max-attempts': preset(
    value.limit,
    '50',
    'A case ends when this many rules in a row are discarded. `unlimited` counts as 50.',
  ),
  'p-empty': preset(value.share, '0.1', 'The probability of keeping a rule that derives nothing.'),
  'p-head': preset(value.share, '0.2', "The probability that a rule's head is an existing relation."),
  'max-iterations': preset(
    value.integer(1, 1_000_000),
    '100',
    'A new recursive rule is abandoned if its cycle still derives facts after this many rounds.',
  ),
  coverage: optional(
    value.text,
    'none',
    "The shell command that prints LCOV, or an LCOV file's path, in the head's checkout after the campaign.",
  ),
  'min-coverage': preset(value.share, '0', 'The run fails if it reaches a smaller share of the changed lines.'),
  facts: optional(value.text, 'beside each program', 'The folder of input files for `check` and `corpus`.'),
  'fail-on': optional(
    value.choice(['any', 'regression', 'never'], { regressions: 'regression', none: 'never', all: 'any' }),
    '`any` on the command line; `regression` in the action',
    'Which findings fail the run: `any`, `regression` or `never`.',
  ),
  out: preset(value.text, 'crossrule-out', 'Where results are written. `mode: report` reads the runs below it.'),
  config: optional(value.text, `\`${DEFAULT_CONFIG}\` if it exists`, 'The settings file.'),
  token: optional(
    value.text,
    "the workflow's token; `GITHUB_TOKEN` for `crossrule report`",
    'The token for issues and comments. No build or engine is given it.',
  ),
  mode: preset(
    value.choice(['all', 'run', 'report']),
    'all',
    "For the action only. `all` tests and publishes, `run` only tests, and `report` only publishes earlier runs' results.",
  ),
  'file-issues': preset(
    value.choice(['all', 'regressions', 'none'], { regression: 'regressions', never: 'none', false: 'none' }),
    'all',
    'Which findings get an issue: `all`, `regressions` or `none`.',
  ),
  labels: preset(
    value.list.refine(
      (labels) => labels.every((label) => label.length <= MAX_LABEL_LENGTH),
      `GitHub allows a label ${MAX_LABEL_LENGTH} characters.`,
    ),
    'crossrule',
    'The labels of new issues.',
  ),
  'max-issues': preset(
    value.integer(0, 1000),
    '5',
    'The most issues that one run opens. The other findings are listed in the job summary.',
  ),
  'bisect-time': preset(
    value.duration,
    '0',
    'The time, builds included, to spend on finding the first bad commit of new findings. It needs `build`.',
  ),
});

export type Parsed = z.output<typeof schema>;
export type Name = keyof Parsed;
export const NAMES = schema.keyof().options;

/** What the manual, `action.yml` and `--help` say of a setting. */
export function describe(name: Name): { description: string; shown: string } {
  return schema.shape[name].meta() as { description: string; shown: string };
}
