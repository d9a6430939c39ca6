import { type Answer, rejected } from '../engine.js';

/** Cozo has no static types, so a value of the wrong kind is an evaluation error like any other. */
const EXPECTED_ERRORS: Readonly<Record<string, RegExp>> = {
  'remainder by zero': /requires non-zero divisor/,
  'comparison across kinds': /comparison can only be done between the same datatypes/,
  'argument of the wrong kind':
    /(requires|can only be applied to) (a list|number|string|boolean|list|integer|first argument)|mus?t be an? (list|string|integer|positive)|does not recognize/,
  'argument out of range': /index -?\d+ out of bound|must be positive|unknown normalization/,
  'failed conversion': /The string cannot be interpreted as/,
  'aggregation of the wrong kind': /applied to non-numerical values|cannot compute '\w+'/,
  'condition that is not a boolean': /^eval::predicate_not_bool/,
  'membership in what is not a list': /^eval::invalid_spread_unif/,
  'prefix that is not a string': /^eval::bad_string_range_scan/,
};

/** A debug build panics on it where a release build wraps round. */
const INTEGER_OVERFLOW = /attempt to [a-z ]+ with overflow/;
const IN_ARITHMETIC = /data\/functions\.rs|core\/src\/(num|ops)\//;

// `rule_not_found` is left out: every relation is printed, so only a rewrite can lose one.
const ILL_FORMED = /^(parser::|eval::(unbound|unsafe_negation|unstratifiable|rule_arity_mismatch|no_implementation))/;

/** The fields of Cozo's diagnostic that say what went wrong. */
export interface Diagnostic {
  readonly code?: string | undefined;
  readonly message: string;
  readonly help?: string | undefined;
}

export function refusal({ code, message, help }: Diagnostic): Answer {
  const text = [code, message, help].filter(Boolean).join(': ');
  if (ILL_FORMED.test(text)) return rejected('invalid', text);
  return rejected(Object.values(EXPECTED_ERRORS).some((error) => error.test(text)) ? 'expected' : 'internal', text);
}

/** The answer for what Cozo wrote as it panicked or died. */
export function panic(log: string): Answer {
  const start = Math.max(0, log.indexOf('panicked at'));
  const [message = ''] = log.slice(start).split(/\n+(?:Stack:|note: |stack backtrace:|thread ')/);
  if (INTEGER_OVERFLOW.test(message) && IN_ARITHMETIC.test(message)) return rejected('expected', message);
  return { kind: 'crashed', message: message.trim() };
}
