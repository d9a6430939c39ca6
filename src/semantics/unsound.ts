import type { Rule } from '../datalog/program.js';

/** The program has no one right answer, or none within bounds. The message names why. */
export class Unsound extends Error {
  constructor(
    message: string,
    public rule?: Rule,
  ) {
    super(message);
  }
}

/** What `attempt` gives, unless it is unsound. */
export function safely<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Unsound) return undefined;
    throw error;
  }
}

/** The reason for a value that the case at hand does without, such as NaN. Another case may allow it. */
export const LEFT_OUT = 'a value that is left out';
