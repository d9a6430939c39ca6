import type { Engine } from '../engines/engine.js';
import { messageOf } from '../support/errors.js';

/** The build before the change. It is opened when first needed, and the jobs take turns on it. */
export class Base {
  /** Why it could not be opened. */
  error: string | undefined;
  private opening: Promise<Engine | undefined> | undefined;

  constructor(private readonly open: (() => Promise<Engine>) | undefined) {}

  get isOffered(): boolean {
    return this.open !== undefined;
  }

  async engine(): Promise<Engine | undefined> {
    this.opening ??= this.open?.().then(inTurn, (error: unknown) => void (this.error = messageOf(error)));
    return this.opening;
  }

  async close(): Promise<void> {
    await (await this.opening)?.close();
  }
}

function inTurn(engine: Engine): Engine {
  let queue: Promise<unknown> = Promise.resolve();
  return {
    profile: engine.profile,
    close: () => engine.close(),
    run(program, options) {
      const answer = queue.then(() => engine.run(program, options));
      queue = answer.catch(() => undefined);
      return answer;
    },
  };
}
