/** The job cannot be done. The message names the cause and the remedy, and the exit code is 2. */
export class SetupError extends Error {}

/** A program that `check` cannot judge. The message names the construct. */
export class Declined extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
