// The kinds of value that settings take. Each starts as text, whether from an input, a flag or the file.
import { posix } from 'node:path';
import { split } from 'shlex';
import { z } from 'zod';
import { didYouMean } from '../support/nearest.js';

export const text = z.string('expected one value, not a list or a table').trim();

/** `read` answers undefined for text that it does not understand. */
function spelled<T>(expected: string | ((value: string) => string), read: (value: string) => T | undefined) {
  return text.transform((value, context) => {
    const result = read(value);
    if (result !== undefined) return result;
    const advice = typeof expected === 'string' ? `${expected}.` : expected(value);
    context.addIssue(`${JSON.stringify(value.slice(0, 80))} is not ${advice}`);
    return z.NEVER;
  });
}

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
];
/** Node's timers overflow a little beyond this. */
const MAX_DURATION_MS = 20 * 86_400_000;

function readDuration(value: string): number | undefined {
  if (value === '0') return 0;
  let total = 0;
  const rest = value
    .toLowerCase()
    .replace(/(\d{1,9}(?:\.\d{1,9})?|\.\d{1,9})\s*([a-z]+)[\s,]*(?:and\s+)?/gy, (_, amount: string, unit: string) => {
      total += Number(amount) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN);
      return '';
    });
  return rest === '' && total <= MAX_DURATION_MS ? Math.round(total) : undefined;
}

/** In milliseconds. A bare number is refused, since it could be seconds or minutes. */
export const duration = spelled(
  'a duration with its unit, such as 90s, 10m or 1h30m, of at most 20 days',
  readDuration,
);
export const positiveDuration = duration.refine((ms) => ms > 0, 'it must be longer than zero.');

function readInteger(value: string, min: number, max: number): number | undefined {
  // Not `1.000`, which is a thousand to some and one to others.
  if (!/^\+?(\d+|\d{1,3}([,_\s']\d{3})+)(\.0{1,2})?$|^\d+e\+?\d+$/i.test(value)) return undefined;
  const number = Number(value.replace(/[,_\s']/g, ''));
  return number >= min && number <= max ? number : undefined;
}

export const integer = (min: number, max: number) =>
  spelled(`a whole number from ${min} to ${max}`, (value) => readInteger(value, min, max));

export const limit = spelled('a whole number above zero, or "unlimited"', (value) =>
  /^(unlimited|no limit|none|\.?inf|infinity)$/i.test(value)
    ? Infinity
    : readInteger(value, 1, Number.MAX_SAFE_INTEGER),
);

export const share = spelled('a share from 0 to 1, such as 0.1 or 10%', (value) => {
  const [, digits, percent] = /^\+?((?:\d+|\d*[.,]\d+)(?:e[-+]?\d+)?)\s*(%)?$/i.exec(value.slice(0, 80)) ?? [];
  const number = Number(digits?.replace(',', '.')) / (percent ? 100 : 1);
  return number <= 1 ? number : undefined;
});

export const boolean = spelled('true or false', (value) => {
  if (/^(true|yes|y|on|1)$/i.test(value)) return true;
  return /^(false|no|n|off|0)$/i.test(value) ? false : undefined;
});

export function choice<const T extends string>(names: readonly T[], aliases: Readonly<Record<string, T>> = {}) {
  const spellings = new Map([...names.map((name) => [name, name] as const), ...Object.entries(aliases)]);
  return spelled(
    (value) => `one of ${names.join(', ')}.${didYouMean(value, names)}`,
    (value) => spellings.get(value.toLowerCase()),
  );
}

export const shard = spelled('a share of the cases such as 2/4, counted from 1', (value) => {
  const [, index = NaN, count = NaN] = /^(\d{1,4})\s*(?:\/|of)\s*(\d{1,4})$/i.exec(value)?.map(Number) ?? [];
  return index >= 1 && index <= count ? { index, count } : undefined;
});

/** Commas inside a glob's braces do not separate. */
const items = (value: string) => value.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? [];

export const list = z
  .union([z.array(text), text.transform(items)], 'expected a list of names.')
  .transform((all) => all.map((item) => item.trim()).filter(Boolean));

/** Folders below the checkout, without `./` in front or `/` behind. */
export const innerFolders = list
  .transform((paths) => paths.map((path) => posix.normalize(path).replace(/(?<=.)\/$/, '')))
  .refine(
    (paths) => paths.every((path) => !/^(\/|(~|\.|\.\.|\.git)(\/|$))/.test(path)),
    'expected folders inside the checkout, such as target.',
  );

/** No feature's name has a capital or a space. */
export const features = list.transform((names) => names.flatMap((name) => name.toLowerCase().split(/\s+/)));

const shellWords = spelled('a list of options that a shell could split: close its quotes', (value) => {
  try {
    return split(value);
  } catch {
    return undefined;
  }
});

export const words = z.preprocess((value) => (Array.isArray(value) ? value.join(' ') : value), shellWords);

/** In an input or a flag, each line is `glob: feature, feature`. */
export const featureTable = z.preprocess(
  (value) => {
    if (typeof value !== 'string') return value;
    const rows = value.split('\n').flatMap((line) => (line.trim() ? [/^(.+):([^:]*)$/.exec(line.trim())] : []));
    const unquote = (cell = '') => cell.trim().replace(/^["'[](.*)["'\]]$/, '$1');
    return rows.includes(null) ? value : Object.fromEntries(rows.map((row) => [unquote(row?.[1]), unquote(row?.[2])]));
  },
  z.record(z.string().min(1), features, 'expected lines such as "src/magic/**: magic, inline".'),
);

const ENGINES = ['souffle', 'cozo', 'z3', 'ddlog', 'clingo'];
const ENGINE_ALIASES = new Map([
  ['cozodb', 'cozo'],
  ['μz', 'z3'],
  ['muz', 'z3'],
  ['uz', 'z3'],
  ['differentialdatalog', 'ddlog'],
]);

/** An engine's canonical name, or the path of a profile. */
export const engine = spelled(
  (value) => `one of ${ENGINES.join(', ')}, or the path of a profile file.${didYouMean(value, ENGINES)}`,
  (value) => {
    if (/\/|\.(ya?ml|json)$/i.test(value)) return value;
    const name = value
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\p{M}\s_-]/gu, '');
    return ENGINES.includes(name) ? name : ENGINE_ALIASES.get(name);
  },
);

export const isProfilePath = (value: string): boolean => !ENGINES.includes(value);
