import { execa } from 'execa';
import { cleanEnvironment } from '../support/environment.js';
import { ProcessGroup } from '../support/process-group.js';

export interface ScriptOptions {
  readonly folder: string;
  readonly timeoutMs: number;
  readonly signal?: AbortSignal | undefined;
  readonly onStdout: (text: string) => void;
  readonly onStderr: (text: string) => void;
}

export type ScriptEnd =
  | { readonly kind: 'succeeded' | 'interrupted' | 'timedOut' }
  /** `cause` is the exit code or the signal, as in "exit code 2". */
  | { readonly kind: 'failed'; readonly cause: string };

const PIPE_GRACE_MS = 1000;

/** Runs one of the maintainer's shell commands as a workflow's `run` step would, in a clean environment. */
export async function runScript(command: string, options: ScriptOptions): Promise<ScriptEnd> {
  const { folder, timeoutMs, signal, onStdout, onStderr } = options;
  if (signal?.aborted) return { kind: 'interrupted' };
  const child = execa('bash', ['-e', '-o', 'pipefail', '-c', command], {
    cwd: folder,
    // With these, ccache shares its work between trees that lie at different paths.
    env: { CCACHE_NOHASHDIR: '1', ...cleanEnvironment(), CCACHE_BASEDIR: folder },
    extendEnv: false,
    stdin: 'ignore',
    buffer: false,
    detached: true,
    reject: false,
  });
  child.stdout.setEncoding('utf8').on('data', onStdout);
  child.stderr.setEncoding('utf8').on('data', onStderr);
  const group = new ProcessGroup(child.pid, 'session');
  const deadline = AbortSignal.timeout(timeoutMs);
  const stop = () => {
    group.kill();
    // A daemon that the command started, such as a compiler cache, may hold the pipes open.
    setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), PIPE_GRACE_MS).unref();
  };
  child.on('exit', stop);
  deadline.addEventListener('abort', stop);
  signal?.addEventListener('abort', stop);
  const { exitCode, signal: killedBy, shortMessage } = await child;
  signal?.removeEventListener('abort', stop);

  if (exitCode === 0) return { kind: 'succeeded' };
  if (signal?.aborted) return { kind: 'interrupted' };
  if (deadline.aborted) return { kind: 'timedOut' };
  return { kind: 'failed', cause: exitCode === undefined ? String(killedBy ?? shortMessage) : `exit code ${exitCode}` };
}
