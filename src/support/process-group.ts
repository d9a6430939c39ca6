import { readdirSync, readFileSync } from 'node:fs';

const WATCH_INTERVAL_MS = 200;
const PAGE_BYTES = 4096;

/** More groups than one job ever has at once. */
const SHARED_SLOTS = 32;

const open = new Set<ProcessGroup | SharedGroups>();
let shared: Int32Array | undefined;

/** From now on, lists this thread's groups in the `table` of another thread's {@link SharedGroups}. */
export function shareGroups(table: Int32Array): void {
  shared = table;
}

function replaceShared(old: number, pid: number): void {
  const slot = shared?.indexOf(old) ?? -1;
  if (shared && slot >= 0) shared[slot] = pid;
}

/** The groups of another thread, which cannot end them itself if it dies or if the process exits. */
export class SharedGroups {
  readonly table = new Int32Array(new SharedArrayBuffer(SHARED_SLOTS * Int32Array.BYTES_PER_ELEMENT));

  constructor() {
    open.add(this);
  }

  kill(): void {
    if (open.delete(this)) for (const pid of this.table) if (pid > 1) killGroup(pid);
  }
}

// Ahead of the handlers that remove folders, which a living child could still be writing to.
process.prependListener('exit', () => {
  for (const group of open) group.kill();
});

/** A child that was spawned `detached`, and all that it starts. It ends with `kill`, or when this process exits. */
export class ProcessGroup {
  private watch: NodeJS.Timeout | undefined;

  /**
   * @param pid Undefined if the child could not be spawned.
   * @param reach `session` also ends the groups that the child makes, as ninja does for each compiler. That takes a
   * look at every process, and works only on a system with `/proc`.
   */
  constructor(
    private readonly pid: number | undefined,
    private readonly reach: 'group' | 'session' = 'group',
  ) {
    if (pid === undefined) return;
    open.add(this);
    replaceShared(0, pid);
  }

  /**
   * Calls back when the group's resident memory passes the limit. Quick runs end before the first look.
   * @returns A function that ends the watch.
   */
  watchMemory(maxBytes: number, onExcess: () => void): () => void {
    this.watch = setInterval(() => {
      if (residentBytes(this.pid) > maxBytes) onExcess();
    }, WATCH_INTERVAL_MS).unref();
    return () => clearInterval(this.watch);
  }

  kill(): void {
    clearInterval(this.watch);
    if (this.pid === undefined || !open.delete(this)) return;
    killGroup(this.pid);
    replaceShared(this.pid, 0);
    if (this.reach === 'group') return;
    for (const { session, group } of allProcesses()) if (session === this.pid) killGroup(group);
  }
}

function killGroup(group: number): void {
  try {
    process.kill(-group, 'SIGKILL');
  } catch {
    // The whole group has already gone.
  }
}

const residentBytes = (group: number | undefined): number =>
  allProcesses().reduce((bytes, each) => (each.group === group ? bytes + each.pages * PAGE_BYTES : bytes), 0);

/** Empty on a system without `/proc`. */
function allProcesses(): { group: number; session: number; pages: number }[] {
  const pids = orElse(() => readdirSync('/proc'), []).filter((name) => /^\d/.test(name));
  return pids.map((pid) => {
    const stat = orElse(() => readFileSync(`/proc/${pid}/stat`, 'latin1'), '');
    // The fields after the command's name, which may hold spaces. See proc(5) for `pgrp`, `session` and `rss`.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { group: Number(fields[2]), session: Number(fields[3]), pages: Number(fields[21]) };
  });
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}
