import type { Engine } from '../engines/engine.js';
import { Runner } from '../oracle/runner.js';
import { SetupError } from '../support/errors.js';
import { attempt } from './attempt.js';
import { knownProbe } from './probes.js';

/**
 * The base, once it has passed the most basic program in one of its languages. A base that fails every
 * program would make every failure look old. @throws SetupError
 */
export async function checkedBase(engine: Engine): Promise<Engine> {
  const messages: string[] = [];
  for (const language of engine.profile.languages) {
    const probe = knownProbe(language, 'basics');
    const failed = probe && (await attempt(probe, language.name, new Runner(engine)));
    if (!failed) return engine;
    messages.push(failed.message);
  }
  await engine.close();
  throw new SetupError(`The base fails the most basic program: ${messages[0] ?? 'it has no language.'}`);
}
