/** GitHub's runner allows 7.5 seconds between its first signal and its second. */
const GRACE_MS = 6000;

/**
 * A signal that aborts on SIGINT, SIGTERM or SIGHUP. If the work has not wound up after the grace period,
 * `giveUp` is called; it should exit the process, whose exit handlers end every child.
 */
export function interruptSignal(giveUp: () => void): AbortSignal {
  const controller = new AbortController();
  // A second signal changes nothing: npm forwards Ctrl-C to a script that the terminal has already signalled.
  controller.signal.addEventListener('abort', () => setTimeout(giveUp, GRACE_MS).unref());
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}
