import type { Failure } from '../oracle/failure.js';
import { messageFor } from '../triage/message.js';
import type { RefusedProgram } from './job.js';
import { MAX_MESSAGES } from './statistics.js';

const LIMITS = {
  /** The refusals with one message that go to triage, unless one of them turns out to be a bug. */
  triaged: 3,
  /** The programs that are saved. */
  saved: 100,
  /** The same for one message, so that a common one leaves room for the others. */
  savedPerMessage: 20,
} as const;

interface Entry {
  readonly message: string;
  count: number;
  showsBug: boolean;
}

/** The programs that an engine called ill-formed, by the side that they ran on and their masked message. */
export class Refusals {
  readonly saved: RefusedProgram[] = [];
  private readonly entries = new Map<string, Entry>();

  /** One message of each kind, for the first few kinds. */
  get messages(): string[] {
    const counted = [...this.entries.values()].filter(({ count }) => count > 0);
    return [...new Set(counted.map(({ message }) => message))].slice(0, MAX_MESSAGES);
  }

  isWorthTriage(failure: Failure): boolean {
    const { count, showsBug } = this.entryFor(failure);
    return showsBug || count < LIMITS.triaged;
  }

  /** @param isBug Whether triage found it to be the engine's fault. Otherwise it stands as an ill-formed program. */
  add(failure: Failure, engineArgs: readonly string[], isBug: boolean): void {
    const entry = this.entryFor(failure);
    if (isBug) entry.showsBug = true;
    else if (++entry.count <= LIMITS.savedPerMessage && this.saved.length < LIMITS.saved)
      this.saved.push({ program: failure.program, engineArgs, message: textOf(failure) });
  }

  private entryFor(failure: Failure): Entry {
    const key = `${failure.side} ${messageFor(failure) ?? ''}`;
    const entry = this.entries.get(key) ?? { message: textOf(failure), count: 0, showsBug: false };
    this.entries.set(key, entry);
    return entry;
  }
}

const textOf = ({ answer }: Failure) => ('message' in answer ? answer.message : '');
