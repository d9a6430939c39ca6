// Instrumented programs add their counts to files. Only the head's runs may add to those that the report is made of.
import { join } from 'node:path';
import type { Engine } from '../engines/engine.js';
import { Scratch } from '../engines/scratch.js';
import { withVariables } from '../support/environment.js';

/**
 * Sends the counters of every build and engine that `work` starts to a folder that is thrown away, except those of
 * `countedEngine`. A base would otherwise write to the head's files if it shared objects or a variable with the head.
 */
export async function discardingCounters<T>(work: () => Promise<T>): Promise<T> {
  const scratch = new Scratch();
  const variables = {
    GCOV_PREFIX: scratch.path,
    // With `%m`, all runs of one program share a file.
    LLVM_PROFILE_FILE: join(scratch.path, '%m.profraw'),
    COVERAGE_FILE: join(scratch.path, '.coverage'),
    // This one also switches counting on, in any Node.
    ...(process.env['NODE_V8_COVERAGE'] && { NODE_V8_COVERAGE: scratch.path }),
  };
  try {
    return await withVariables(variables, work);
  } finally {
    scratch.remove();
  }
}

/** What `work` starts finds the counters where the user has put them. */
export const keepingCounters = <T>(work: () => T): T => withVariables({}, work);

/** An engine whose runs count. */
export async function countedEngine(open: () => Promise<Engine>): Promise<Engine> {
  const engine = await keepingCounters(open);
  return new Proxy(engine, {
    // Any method may start a process.
    get(_, name) {
      const member: unknown = Reflect.get(engine, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]): unknown => keepingCounters<unknown>(() => Reflect.apply(member, engine, args));
    },
  });
}
