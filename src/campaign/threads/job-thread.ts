import type { Worker } from 'node:worker_threads';
import { messageAndPlaceOf } from '../../support/errors.js';
import { SharedGroups } from '../../support/process-group.js';
import { type Briefing, type FromJob, NO_CASE, type ToJob } from './protocol.js';

type End = Extract<FromJob, { kind: 'done' | 'unusable' }> | { readonly kind: 'died'; readonly cause: string };

/** The main thread's handle on one job's thread. */
export class JobThread {
  /** It never rejects. */
  readonly ended: Promise<End>;
  private readonly current = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT)).fill(NO_CASE);
  private readonly groups = new SharedGroups();
  private isEnding = false;

  constructor(private readonly worker: Worker) {
    this.ended = new Promise((resolve) => {
      let cause: string | undefined;
      worker.on('message', (message: FromJob) => {
        if (message.kind === 'done' || message.kind === 'unusable') resolve(message);
      });
      worker.on('error', (error) => (cause = messageAndPlaceOf(error)));
      // Node delivers every message that the thread has sent before it tells of the exit.
      worker.on('exit', (code) => {
        resolve({ kind: 'died', cause: cause ?? (this.isEnding ? 'it was stuck' : `it exited with code ${code}`) });
      });
    });
  }

  get currentCase(): number {
    return this.current[0] ?? NO_CASE;
  }

  /** @param first The case to start with, or `NO_CASE`. */
  brief(
    first: number,
    listener: (message: FromJob) => void,
    rest: Omit<Briefing, 'kind' | 'current' | 'groups'>,
  ): void {
    this.current[0] = first;
    this.worker.on('message', listener);
    this.send({ kind: 'start', ...rest, current: this.current, groups: this.groups.table });
  }

  send(message: ToJob): void {
    this.worker.postMessage(message);
  }

  /** Ends the thread, and any engine that it has left running. */
  async end(): Promise<void> {
    this.isEnding = true;
    await this.worker.terminate();
    this.groups.kill();
  }
}
