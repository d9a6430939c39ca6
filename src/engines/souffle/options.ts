import type { Hint } from '../../datalog/program.js';
import { QUALIFIERS } from './operators.js';
import { REWRITINGS } from './spelling/clauses.js';
import { COMPONENT_HINTS } from './spelling/components.js';
import { STYLES } from './spelling/numerals.js';

/** The preprocessor takes a third of a run's time, and a listing has nothing for it to do. */
export const BASE_OPTIONS: readonly string[] = ['--no-preprocessor', '-D-'];

const SCHEDULE_FILE = 'schedule.json';
const AUTO_SCHEDULE = `--auto-schedule=${SCHEDULE_FILE}`;

/** The options of the run that must come first, to gather the statistics for `--auto-schedule`. */
export const profilingOptions = (options: readonly string[]): string[] | undefined =>
  options.includes(AUTO_SCHEDULE)
    ? options.flatMap((option) =>
        option === AUTO_SCHEDULE ? [`--profile=${SCHEDULE_FILE}`, '--emit-statistics'] : option,
      )
    : undefined;

const IN_THE_TEXT = new Set([
  ...QUALIFIERS,
  ...['plan', 'input', 'file-format', 'clause-order', 'component-types', 'as-written'],
  ...[
    'component-program',
    'rule-syntax',
    'negated-form',
    'inline-helper',
    'constants-as-facts',
    'statement-syntax',
    'annotations',
  ],
  ...COMPONENT_HINTS,
  ...REWRITINGS.keys(),
  ...STYLES.flatMap(({ onRule, onFacts }) => [onRule, onFacts]),
]);

/** Whether a hint shows in the program's text, and is no option. */
export const isInTheText = (name: string): boolean => IN_THE_TEXT.has(name);

/** The options that hints stand for. Soufflé refuses to be given any of them twice. */
const OPTIONS: readonly { short?: string; long: string; takes: 'list' | 'value' | 'nothing' }[] = [
  { short: '-m', long: '--magic-transform', takes: 'list' },
  { long: '--magic-transform-exclude', takes: 'list' },
  { long: '--inline-exclude', takes: 'list' },
  { short: '-z', long: '--disable-transformers', takes: 'list' },
  { short: '-j', long: '--jobs', takes: 'value' },
  { short: '-t', long: '--provenance', takes: 'value' },
  { short: '-c', long: '--compile', takes: 'nothing' },
];

/** @param spell Gives a relation's name in the listing. */
export function optionsOf(hints: readonly Hint[], spell: (relation: string) => string): string[] {
  return mergeOptions(
    hints.flatMap(({ name, relation = '', value = '' }) => {
      if (isInTheText(name)) return [];
      if (name === 'magic-transform') return '--magic-transform=*';
      if (name === 'magic-listed') return `--magic-transform=${spell(relation)}`;
      if (name === 'magic-exclude') return `--magic-transform-exclude=${spell(relation)}`;
      if (name === 'inline-exclude') return `--inline-exclude=${spell(relation)}`;
      if (name === 'profile') return ['--profile=profile.json', '--profile-frequency'];
      if (name === 'disable-transformers') return `--disable-transformers=${value}`;
      if (name === 'threads') return `--jobs=${value}`;
      if (name === 'join-order') return `--pragma=RamSIPS:${value}`;
      if (name === 'auto-schedule') return AUTO_SCHEDULE;
      if (name === 'provenance') return '--provenance=none';
      if (name === 'compiled') return '--compile';
      throw new Error(`Soufflé has no hint ${name}`);
    }),
  );
}

/** Gives each option once, however it was spelled: lists are joined, and otherwise the last value wins. */
export function mergeOptions(args: readonly string[]): string[] {
  const values = new Map<string, string[]>();
  const others: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] ?? '';
    const option = OPTIONS.find(({ short, long, takes }) =>
      takes === 'nothing' ? arg === short || arg === long : arg.slice(0, 2) === short || arg.split('=')[0] === long,
    );
    if (!option) others.push(arg);
    else if (option.takes === 'nothing') values.set(option.long, []);
    else {
      const apart = arg === option.short || arg === option.long;
      const value = apart ? (args[++index] ?? '') : arg.replace(/^(--[^=]+=|-.)/, '');
      const earlier = option.takes === 'list' ? (values.get(option.long) ?? []) : [];
      values.set(option.long, [...new Set([...earlier, ...value.split(',')])]);
    }
  }
  return [...[...values].map(([long, items]) => (items.length > 0 ? `${long}=${items.join()}` : long)), ...others];
}
