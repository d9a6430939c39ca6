#!/usr/bin/env node
import { resolve } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { bisectFinding } from './commands/bisect.js';
import type { Context } from './commands/context.js';
import { features } from './commands/features.js';
import { repositoryUrlOf, trackerOf } from './commands/github.js';
import { init } from './commands/init.js';
import { PLACEHOLDER_ACTION } from './commands/init/workflows.js';
import { main } from './commands/main.js';
import { campaign, checkOf } from './commands/programs.js';
import { replay } from './commands/replay.js';
import { reportRuns } from './commands/report.js';
import { scaffold } from './commands/scaffold.js';
import { tryPullRequest } from './commands/try.js';
import { COMMANDS, type CommandName, OVERVIEW } from './commands/usage.js';
import type { Verdict } from './commands/verdict.js';
import { WORKER_CHOICES } from './engines/profile/scaffold/files.js';
import { readRunner } from './github/runner.js';
import { runPipeline } from './pipeline.js';
import { describe, NAMES } from './settings/schema.js';
import { loadSettings } from './settings/settings.js';
import { SetupError } from './support/errors.js';
import { StreamLog } from './support/log.js';
import { version } from '../package.json';

const { env } = process;
const log = new StreamLog();

await main(dispatch, ({ code, reason }) => (code === 2 ? log.error(reason) : log.info(reason)));

async function dispatch(signal: AbortSignal): Promise<Verdict> {
  let verdict: Verdict = { code: 0 };
  const program = new Command('crossrule')
    .description('Finds optimisation bugs in Datalog engines by incremental rule evaluation.')
    .version(version)
    .addHelpText('after', OVERVIEW)
    .exitOverride();
  const define = (name: CommandName, act: (context: Context, command: Command) => Promise<Verdict>) => {
    const command = addCommand(program, name);
    return command.action(async () => {
      verdict = await act(await readContext(command, signal), command);
    });
  };

  define('run', async (context) => (await runPipeline(context, campaign, 'none')).verdict);
  define('check', async (context, { args }) => (await runPipeline(context, checkOf(args), 'none')).verdict);
  define('replay', (context, { args }) => replay(context, String(args[0])));
  define('report', (context, command) => report(context, command.args, command.opts()))
    .option('--dry-run', 'Print what would be published.')
    .option('--repository <owner/name>', 'Where to publish. Default: GITHUB_REPOSITORY.');
  define('bisect', (context, command) => bisectFinding(context, String(command.args[0]), command.opts()))
    .requiredOption('--good <ref>', 'A commit without the bug.')
    .option('--bad <ref>', 'A commit with the bug.', 'HEAD');
  define('features', features);
  define('scaffold', (context, command) => scaffold(context, String(command.args[0]), command.opts()))
    .addOption(
      new Option('--worker <language>', 'The language of the worker, or none for an engine that is a quick command.')
        .choices(WORKER_CHOICES)
        .default('python'),
    )
    .option('--force', 'Replace files that exist.');
  define('init', (context, command) => init(context, command.opts()))
    .option('--action <owner/repository@ref>', 'Where the workflows find crossrule.', PLACEHOLDER_ACTION)
    .option('--force', 'Replace workflows and settings that exist.');
  define('try', tryPullRequest);

  try {
    await program.parseAsync();
    return verdict;
  } catch (error) {
    // Commander has printed the help or the complaint already.
    if (error instanceof CommanderError) return { code: error.exitCode === 0 ? 0 : 2 };
    throw error;
  }
}

/** Every command takes every setting, as the file does, but its help lists only those that it reads. */
function addCommand(program: Command, name: CommandName): Command {
  const { operands, summary, settings, examples } = COMMANDS[name];
  const command = program.command(`${name} ${operands}`.trim()).description(summary);
  for (const setting of NAMES) {
    const { description, shown } = describe(setting);
    const help = `${description} Default: ${shown}.`.replaceAll('`', '');
    const isList = ['without', 'corpus', 'labels', 'aim', 'build-cache', 'engine-args'].includes(setting);
    const option = new Option(`--${setting} <value>`, help).hideHelp(!settings.includes(setting));
    if (isList) option.argParser((value: string, earlier?: string) => (earlier ? `${earlier}\n${value}` : value));
    command.addOption(option);
  }
  return command.addHelpText('after', `\nExamples:\n${examples.map((line) => `  crossrule ${line}`).join('\n')}`);
}

async function readContext(command: Command, signal: AbortSignal): Promise<Context> {
  const flags = NAMES.map((name) => {
    const value: unknown = command.getOptionValue(new Option(`--${name}`).attributeName());
    return { name, value, place: `--${name}` };
  });
  const settings = await loadSettings(flags, 'cli');
  const runner = env['GITHUB_RUN_ID'] ? await readRunner() : undefined;
  const links = { runUrl: runner?.runUrl, repositoryUrl: runner && repositoryUrlOf(runner) };
  return { settings, cwd: process.cwd(), log, signal, change: { occasion: 'manual' }, ...links };
}

async function report(context: Context, folders: string[], flags: { dryRun?: boolean; repository?: string }) {
  const { settings, signal } = context;
  const runner = await readRunner();
  const repository = flags.repository ?? runner.repository;
  const tracker = trackerOf({ ...runner, repository }, settings.token ?? env['GITHUB_TOKEN'], signal);
  if (!tracker && !flags.dryRun) {
    throw new SetupError('To publish, set GITHUB_TOKEN and pass --repository. To see the result, pass --dry-run.');
  }
  const out = settings.chosen.includes('out') ? resolve(settings.out) : undefined;
  const repositoryUrl = repositoryUrlOf({ ...runner, repository });
  return (await reportRuns({ ...context, tracker, repositoryUrl }, folders, flags.dryRun ? 'print' : 'write', out))
    .verdict;
}
