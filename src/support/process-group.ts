import { readdirSync, readFileSync } from 'node:fs';

const WATCH_INTERVAL_MS = 200;
const PAGE_BYTES = 4096;

const open = new Set<ProcessGroup>();

// Ahead of the handlers that remove folders, which a living child could still be writing to.
process.prependListener('exit', () => {
  for (const group of open) group.kill();
});

/** A child that was spawned `detached`, and all that it starts. It ends with `kill`, or when this process exits. */
export class ProcessGroup {
  private watch: NodeJS.Timeout | undefined;

  /** @param pid Undefined if the child could not be spawned. */
  constructor(private readonly pid: number | undefined) {
    if (pid !== undefined) open.add(this);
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
    try {
      process.kill(-this.pid, 'SIGKILL');
    } catch {
      // The whole group has already gone.
    }
  }
}

/** Zero on a system without `/proc`. */
function residentBytes(group: number | undefined): number {
  let pages = 0;
  for (const pid of orElse(() => readdirSync('/proc'), [])) {
    if (!/^\d/.test(pid)) continue;
    const stat = orElse(() => readFileSync(`/proc/${pid}/stat`, 'latin1'), '');
    // The fields after the command's name, which may hold spaces. See proc(5) for `pgrp` and `rss`.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (Number(fields[2]) === group) pages += Number(fields[21]);
  }
  return pages * PAGE_BYTES;
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}
