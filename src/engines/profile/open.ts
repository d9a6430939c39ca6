import { accessSync, constants, existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { split as splitWords } from 'shlex';
import { SetupError } from '../../support/errors.js';
import type { Engine } from '../engine.js';
import { runProcess, VERSION_TIMEOUT_MS } from '../process.js';
import { type CommandParts, pathsIn, startsAtProfile, wordsOf } from './command.js';
import { ProfileEngine } from './engine.js';
import { complaintOf } from './failure.js';
import { languageOf } from './language.js';
import type { Source } from './source.js';

/** @param folder Where the profile lies, absolute. */
export async function openEngine(source: Source, folder: string, path?: string): Promise<Engine> {
  const { definition } = source;
  const beside = (relative: string) => resolve(folder, relative);
  const usual = definition['engine-path'];
  const engine = path ?? (startsAtProfile(usual) ? beside(usual) : usual);
  if (!isFound(engine, definition.command)) {
    const where = path === undefined ? `${source.at('engine-path')}: ` : '';
    throw new SetupError(`${where}Cannot run ${engine}: it was not found. Install it, or set engine-path.`);
  }
  for (const key of ['command', 'worker', 'version'] as const) {
    const missing = pathsIn(definition[key] ?? '').find((relative) => !existsSync(beside(relative)));
    if (missing) throw new SetupError(`${source.at(key)}: ${key}: there is no ${missing} beside the profile.`);
  }
  const parts = { engine, beside };
  return new ProfileEngine(source, parts, {
    version: await versionOf(source, parts),
    build: '',
    languages: [languageOf(definition)],
    switches: Object.keys(definition.switches),
    aim: definition.aim,
    ...(definition.worker && { sharesProcess: true }),
    ...(definition.timeout && { timeoutMs: definition.timeout * 1000 }),
  });
}

/** Where the command only passes it on, the engine may be a jar or a script, and need not be executable. */
function isFound(engine: string, command: string): boolean {
  if (engine.includes('/')) return existsSync(engine);
  if (splitWords(command)[0] !== '{engine}') return true;
  return (process.env['PATH'] ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, engine), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

async function versionOf(source: Source, parts: CommandParts): Promise<string> {
  const { version, title } = source.definition;
  if (version === undefined) return 'unknown';
  const [command = '', ...args] = wordsOf(version, parts);
  const result = await runProcess({ command, args, timeoutMs: VERSION_TIMEOUT_MS });
  if (result.kind !== 'exited' || result.code !== 0) {
    const cause = result.kind === 'exited' ? `exit code ${result.code}\n${complaintOf(result)}` : result.kind;
    throw new SetupError(
      `${source.at('version')}: ${title} did not tell its version. Check engine-path (${parts.engine}): ${cause}`,
    );
  }
  const banner = (result.stdout.trim() || result.stderr.trim()).slice(0, 200);
  // A banner may open with a name or a ruled line.
  return (/\d+\.\d[\w.+-]*/.exec(banner) ?? /^.*\d.*/.exec(banner))?.[0].trim() ?? 'unknown';
}
