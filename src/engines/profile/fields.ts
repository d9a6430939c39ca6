import { split as splitWords } from 'shlex';
import { z } from 'zod';
import { messageOf } from '../../support/errors.js';
import { didYouMean } from '../../support/nearest.js';
import { placeholdersOf } from './template.js';

/** A mapping that refuses an unknown key, and suggests the nearest that it knows. */
export function section<Shape extends z.ZodRawShape>(shape: Shape) {
  const keys = Object.keys(shape);
  const advice = (key = '') => didYouMean(key, keys) || ` The keys here are ${keys.join(', ')}.`;
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? `unknown key.${advice(issue.keys[0])}` : undefined),
  });
}

const braced = (names: readonly string[], separator: string) => names.map((name) => `{${name}}`).join(separator);

/** Text with placeholders. A required `a|b` is met by either. */
export function template(required: readonly string[], optional: readonly string[] = []) {
  const choices = required.map((names) => names.split('|'));
  const known = [...choices.flat(), ...optional];
  return z.string().superRefine((text, context) => {
    const used = placeholdersOf(text);
    const unknown = used.find((name) => !known.includes(name));
    const missing = choices.find((names) => !names.some((name) => used.includes(name)));
    if (unknown) context.addIssue(`unknown placeholder {${unknown}}. Here you can use ${braced(known, ', ')}.`);
    else if (missing) context.addIssue(`it must contain ${braced(missing, ' or ')}.`);
  });
}

/** Text that is split into words as a shell would. */
export const words = (text: z.ZodString) =>
  text.superRefine((line, context) => {
    try {
      splitWords(line);
    } catch (error) {
      context.addIssue(`it cannot be split into words: ${messageOf(error)}.`);
    }
  });

/** A regular expression in which `^` and `$` match at each line. */
export const pattern = z
  .string()
  .min(1)
  .transform((source, context) => {
    try {
      return new RegExp(source, 'm');
    } catch (error) {
      context.addIssue(`${messageOf(error)}.`);
      return z.NEVER;
    }
  });

/** A list, of which a single item may stand alone. */
export const oneOrMore = <Item extends z.ZodType>(item: Item) =>
  z.union([z.array(item), item.transform((only) => [only])]);

/** A mapping from names of the user's choice. */
export const named = <Entry extends z.ZodType>(entry: Entry) =>
  z
    .record(z.string().regex(/^[a-z][a-z0-9_-]*$/), entry, {
      error: (issue) =>
        issue.code === 'invalid_key' ? 'a name is made of lower-case letters, digits, "-" and "_".' : undefined,
    })
    .prefault({});

/** A section whose main key may stand for the whole, as in `add: '{0} + {1}'`. */
export const orShorthand = <Full extends z.ZodType>(key: string, full: Full) =>
  z.union([
    full,
    z
      .string()
      .transform((text): unknown => ({ [key]: text }))
      .pipe(full),
  ]);

/** A number, which may be in quotes. */
export const numeric = <Inner extends z.ZodType>(inner: Inner) =>
  z.preprocess(
    (value) => (typeof value === 'string' && /^\s*\+?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : value),
    inner,
  );

const SECONDS_IN: Readonly<Record<string, number>> = { ms: 0.001, s: 1, sec: 1, second: 1, m: 60, min: 60, minute: 60 };

/** A number of seconds, or a time with its unit as the settings take it: `10s`, `500ms` or `2m`. */
export const seconds = (inner: z.ZodNumber) =>
  z.union([
    numeric(inner),
    z.string().transform((text, context) => {
      const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) *(ms|[a-z]+?)s?$/.exec(text.trim().toLowerCase()) ?? [];
      const result = inner.safeParse(Number(amount) * (SECONDS_IN[unit] ?? NaN));
      if (!result.success) context.addIssue('write a number of seconds or a time such as 10s, of at most an hour.');
      return result.data ?? z.NEVER;
    }),
  ]);

/** True or false, also in quotes and in the words that YAML 1.1 had for them. */
export const flag = (fallback: boolean, meaning: string) =>
  z
    .preprocess((value) => {
      if (typeof value !== 'string') return value;
      return /^(true|yes|on)$/i.test(value.trim()) || (/^(false|no|off)$/i.test(value.trim()) ? false : value);
    }, z.boolean())
    .prefault(fallback)
    .describe(meaning);

/** One of some lower-case words, in any letter case. */
export const choice = <const Names extends readonly [string, ...string[]]>(names: Names) =>
  z.preprocess((value) => (typeof value === 'string' ? value.trim().toLowerCase() : value), z.enum(names));
