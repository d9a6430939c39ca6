import { parse } from 'lossless-json';
import { z } from 'zod';
import { bool, float, list, NULL, type Scalar, symbol, type Tuple, type Value } from '../../datalog/values.js';
import { messageOf } from '../../support/errors.js';
import { type Answer, rejected } from '../engine.js';
import { refusal } from './errors.js';

const REPLY = z.discriminatedUnion('ok', [
  z.object({ ok: z.literal(true), rows: z.array(z.custom<unknown[]>(Array.isArray)) }),
  z.object({ ok: z.literal(false), code: z.string().optional(), message: z.string(), help: z.string().optional() }),
]);

/** A number as it was written: `JSON.parse` would merge 1 with 1.0, and round large integers. */
class Numeral {
  constructor(readonly text: string) {}

  get value(): Scalar {
    return /[.e]/i.test(this.text) ? float(Number(this.text)) : { kind: 'number', text: this.text };
  }
}

/** The rows in Cozo's JSON reply. A float that is not finite still looks like null or a string. */
export function readReply(json: string): Tuple[] | Answer {
  try {
    const reply = REPLY.parse(parse(json, null, (text) => new Numeral(text)));
    return reply.ok ? reply.rows.map((row) => row.map(valueOf)) : refusal(reply);
  } catch (error) {
    const cause = error instanceof z.ZodError ? 'it has neither rows nor an error' : messageOf(error);
    return rejected('unreadable', `cannot read the reply, as ${cause}: ${json.slice(0, 200)}`);
  }
}

function valueOf(json: unknown): Value {
  if (json instanceof Numeral) return json.value;
  if (typeof json === 'string') return symbol(json);
  if (typeof json === 'boolean') return bool(json);
  if (json === null) return NULL;
  if (Array.isArray(json)) return list(json.map(valueOf));
  throw new Error('it holds an object');
}
