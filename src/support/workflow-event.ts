import type { z } from 'zod';
import { SetupError } from './errors.js';

/** `GITHUB_EVENT_NAME`, and the file at `GITHUB_EVENT_PATH` as parsed. */
export interface WorkflowEvent {
  readonly name: string;
  readonly payload: unknown;
}

export function payloadOf<T>({ name, payload }: WorkflowEvent, shape: z.ZodType<T>): T {
  const result = shape.safeParse(payload);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.') || 'payload';
  throw new SetupError(`The ${name} event has no valid ${field}. Check GITHUB_EVENT_NAME and GITHUB_EVENT_PATH.`);
}
