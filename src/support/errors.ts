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

/** An exception's message, with the function that threw it, for a report of a fault in crossrule. */
export function messageAndPlaceOf(error: unknown): string {
  const place = error instanceof Error ? /^\s+at (?:async )?([\w.$<>]+) \(/m.exec(error.stack ?? '')?.[1] : undefined;
  return place === undefined ? messageOf(error) : `${messageOf(error)} (in ${place})`;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
