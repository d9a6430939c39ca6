import { z } from 'zod';
import { SetupError } from '../../support/errors.js';
import { FORMAT } from '../report.js';
import { oneLine, plainText } from '../text.js';

/** Levels of JSON. A nested term takes two, and schemas and printers recurse once for each. */
export const MAX_DEPTH = 600;

export const newerFormat = (format: number): string =>
  `it has format ${format}, and this release reads format ${FORMAT}; update crossrule`;

/** Reads untrusted JSON. @throws SetupError with a phrase that says what is wrong with "it". */
export function parseJson<T>(text: string, schema: z.ZodType<T>): T {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new SetupError('it is not valid JSON, and may be cut short');
  }
  if (isTooDeep(data)) throw new SetupError(`it is nested more than ${MAX_DEPTH} levels deep`);
  const format = z.object({ format: z.int() }).safeParse(data).data?.format ?? FORMAT;
  if (format > FORMAT) throw new SetupError(newerFormat(format));
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const where = issue?.path.length ? ` at ${issue.path.join('.')}` : '';
  throw new SetupError(plainText(oneLine(`it is not as crossrule writes it${where} (${issue?.message ?? ''})`)));
}

function isTooDeep(data: unknown): boolean {
  const isNode = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
  let level = [data].filter(isNode);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth >= MAX_DEPTH) return true;
    level = level.flatMap((node) => Object.values(node).filter(isNode));
  }
  return false;
}
