import type { Answer } from '../engine.js';
import type { Script } from './print.js';

/** A running Cozo with an empty database. */
export interface Session {
  /**
   * Gives Cozo's JSON reply and leaves the database empty. After any other outcome the session is
   * not to be trusted. It may never settle, and it does not reject.
   */
  send(script: Script): Promise<string | Answer>;
  /** Whether it should be replaced before the next script. */
  readonly spent: boolean;
  /** Ends it, even in the middle of a script. */
  end(): Promise<void>;
}

/** A build of Cozo. */
export interface Build {
  readonly kind: 'wasm' | 'native';
  readonly version: string;
  /** @throws SetupError if it does not start. */
  start(): Promise<Session>;
}
