/** A timer of more than this many milliseconds would fire at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/**
 * A signal that fires with `outer`, or after the given time. It does not keep the process alive.
 * The timer holds its own controller, since Node 20 may collect an `AbortSignal.timeout` that only `any` refers to.
 */
export function withDeadline(outer: AbortSignal, ms: number): AbortSignal {
  if (outer.aborted) return outer;
  const controller = new AbortController();
  setTimeout(() => controller.abort(), Math.min(Math.max(0, ms), MAX_DELAY_MS)).unref();
  return AbortSignal.any([outer, controller.signal]);
}
