import { Refusal, type Cause } from '../github/refusal.js';
import { plainText } from '../report/text.js';
import { SetupError } from '../support/errors.js';

/** After one of these, further writes to issues would only be refused in the same words. */
const FINAL: readonly Cause[] = ['token', 'permission', 'disabled', 'limit'];

/** What was done and what was refused. Every write goes through it, and a dry run only logs the write. */
export class Journal {
  readonly log: string[] = [];
  readonly errors: string[] = [];
  /** Whether GitHub gave a refusal that it would give to every further write to issues. */
  blocked = false;

  constructor(private readonly dryRun: boolean) {}

  note(line: string): void {
    this.log.push(plainText(line));
  }

  /**
   * @param what An imperative, such as "close #3".
   * @param text What is written, which a dry run shows.
   */
  async write<T>(what: string, request: () => Promise<T>, text?: string): Promise<T | undefined> {
    if (this.dryRun) {
      this.preview(what, text);
      return undefined;
    }
    try {
      const result = await request();
      this.note(`Done: ${what}.`);
      return result;
    } catch (error) {
      if (!(error instanceof Refusal) || error.cause !== 'locked') throw error;
      this.note(`Did not ${what}: the conversation is locked.`);
      return undefined;
    }
  }

  preview(what: string, text?: string): void {
    this.note(text === undefined ? `Would ${what}.` : `Would ${what}:\n\n${text}\n`);
  }

  /** Runs one step of publishing, so that its failure does not cost the others. */
  async attempt<T>(step: () => Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      const message = plainText(error.message);
      if (!this.errors.includes(message)) this.errors.push(message);
      if (error instanceof Refusal && FINAL.includes(error.cause)) this.blocked = true;
      return undefined;
    }
  }
}
