// A hint on numerals lists them as words, such as `0x10 0b11@1`. A word respells each numeral of that
// value in a rule or in a relation's facts, or with `@n` only the one at that index among them.
// So a hint stays true when reduction drops other parts of the rule.
import { file } from '../../../datalog/collections.js';
import type { Chooser } from '../../../datalog/language.js';
import { constant, type Hint, type Program, type Rule, type Term } from '../../../datalog/program.js';
import { constantsOf, rewriteRule, termsOf, variablesIn } from '../../../datalog/traverse.js';
import { float, isInteger, type Value } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { Schema } from '../parse/schema.js';
import { typeRule } from '../parse/typing.js';
import { printValue, SPECIAL_FLOATS } from '../print-rule.js';

/** A constant, and how it is written. */
export interface Numeral {
  readonly value: Value;
  /** In another base, or with needless zeros. */
  readonly digits?: string | undefined;
  /** Written like a `number`, though it is an `unsigned` or a `float`. */
  readonly bare?: boolean;
}

type Target = Pick<Hint, 'rule' | 'relation'>;

/** One way of respelling numerals, with the names of its hints on a rule and on facts. */
export interface Style {
  readonly onRule: string;
  readonly onFacts: string;
  readonly word: RegExp;
  /** Equal for the values that one word respells. Undefined for a value that has no such spelling. */
  keyOf(value: Value): string | undefined;
  keyOfWord(word: string): string;
  wordOf(numeral: Numeral): string | undefined;
  draw(value: Value, random: Chooser): Numeral;
}

const DIGITS: Style = {
  onRule: 'digits',
  onFacts: 'digits-in-facts',
  word: /^-?(0x[\da-fA-F]{1,32}|0b[01]{1,128}|\d{1,60}(\.\d{1,60})?)(@\d{1,6})?$/,
  keyOf(value) {
    if (isInteger(value)) return value.text;
    return value.kind === 'float' && !SPECIAL_FLOATS.has(value.text) ? `${value.text}f` : undefined;
  },
  keyOfWord: (word) =>
    word.includes('.') ? `${float(Number(word)).text}f` : word.replace(/[^-]+/, (size) => String(BigInt(size))),
  wordOf: ({ digits }) => digits,
  draw(value, random) {
    if (!isInteger(value)) return { value, digits: `${printValue(value)}0` };
    const digits = value.text.replace(/\d+/, (size) => {
      const hex = BigInt(size).toString(16);
      return random.pick([`0x${hex}`, `0x${hex.toUpperCase()}`, `0b${BigInt(size).toString(2)}`, `0${size}`]);
    });
    return { value, digits };
  },
};

const BARE: Style = {
  onRule: 'bare-numeral',
  onFacts: 'bare-numeral-in-facts',
  word: /^-?\d{1,20}(@\d{1,6})?$/,
  keyOf: (value) =>
    value.kind === 'unsigned' || (value.kind === 'float' && /^-?\d{1,20}$/.test(value.text)) ? value.text : undefined,
  keyOfWord: (word) => word,
  wordOf: ({ value, bare }) => (bare ? BARE.keyOf(value) : undefined),
  // As a `number`, `-0` would be another value, so the answer would rest on how the numeral's type is inferred.
  draw: (value) => ({ value, bare: BARE.keyOf(value) !== '-0' }),
};

export const STYLES: readonly Style[] = [DIGITS, BARE];

/** The longest value that a stored hint may have. */
const MAX_VALUE = 2000;
/** The share of a rule's numerals that one drawn hint respells. Two spellings of one value must be able to meet. */
const RESPELLED = 0.6;

export const isList = (style: Style, value: string): boolean => value.split(' ').every((word) => style.word.test(word));

function listOf(style: Style, numerals: readonly Numeral[]): string {
  const groups = new Map<string, (string | undefined)[]>();
  for (const numeral of numerals) {
    const key = style.keyOf(numeral.value);
    const word = style.wordOf(numeral);
    const fits = word !== undefined && style.word.test(word) && style.keyOfWord(word) === key;
    if (key !== undefined) file(groups, key, fits ? word : undefined);
  }
  const words = [...groups.values()].flatMap((group) =>
    new Set(group).size === 1 ? (group[0] ?? []) : group.flatMap((word, index) => (word ? `${word}@${index}` : [])),
  );
  const list = words.join(' ');
  return list.length > MAX_VALUE ? list.slice(0, list.lastIndexOf(' ', MAX_VALUE)) : list;
}

const nameFor = (style: Style, { rule }: Target) => (rule === undefined ? style.onFacts : style.onRule);

/** The hints that keep the spelling of a rule's numerals, or of those in a relation's facts. */
export const numeralHints = (numerals: readonly Numeral[], target: Target): Hint[] =>
  STYLES.map((style) => ({ name: nameFor(style, target), ...target, value: listOf(style, numerals) })).filter(
    ({ value }) => value !== '',
  );

export const drawList = (style: Style, values: readonly Value[], random: Chooser): string =>
  listOf(
    style,
    values.map((value) =>
      style.keyOf(value) !== undefined && random.chance(RESPELLED) ? style.draw(value, random) : { value },
    ),
  );

/** Gives the word for each value in turn, if the program's hints have one. */
function wordsFor(style: Style, target: Target, { hints }: Program): (value: Value) => string | undefined {
  const name = nameFor(style, target);
  const hint = hints.find((own) => own.name === name && own.rule === target.rule && own.relation === target.relation);
  if (hint?.value === undefined) return () => undefined;
  if (!isList(style, hint.value)) throw new Error('Soufflé has no such numeral');
  const words = new Map(
    hint.value.split(' ').map((entry) => {
      const [word = '', index = ''] = entry.split('@');
      return [`${style.keyOfWord(word)}@${index}`, word];
    }),
  );
  const seen = new Map<string, number>();
  return (value) => {
    const key = style.keyOf(value);
    if (key === undefined) return undefined;
    const index = seen.get(key) ?? 0;
    seen.set(key, index + 1);
    return words.get(`${key}@${index}`) ?? words.get(`${key}@`);
  };
}

/**
 * Prints the constants of a rule or of a relation's facts, which it must be given in their order.
 * @param rule The rule as it is printed.
 */
export function constantPrinter(program: Program, target: Target, rule?: Rule): (value: Value) => string {
  const digitsOf = wordsFor(DIGITS, target, program);
  const mayBeBare = !rule || keepsTypes(rule, wordsFor(BARE, target, program), program);
  const bareOf = wordsFor(BARE, target, program);
  return (value) => {
    const [digits, bare] = [digitsOf(value), mayBeBare ? bareOf(value) : undefined];
    if (value.kind === 'unsigned') return (digits ?? value.text) + (bare === undefined ? 'u' : '');
    return bare ?? digits ?? printValue(value);
  };
}

/** Whether the rest of the rule gives each bare numeral its type back. In `1 / 2 > 0` nothing does. */
function keepsTypes(rule: Rule, bareOf: (value: Value) => string | undefined, program: Program): boolean {
  const words = constantsOf(rule).map(bareOf);
  if (words.every((word) => word === undefined)) return true;
  // For a range of constants, or a functor of constants within another, Soufflé settles on `number` too early.
  const isTypedConstant = (term: Term) => term.kind === 'constant' && BARE.keyOf(term.value) !== undefined;
  const isOfConstants = (term: Term) =>
    term.kind === 'call' && term.args.some(isTypedConstant) && variablesIn([term]).length === 0;
  const settlesEarly = (term: Term) =>
    term.kind === 'call' && (term.args.some(isOfConstants) || (term.name === 'range' && isOfConstants(term)));
  if (termsOf(rule).some(settlesEarly)) return false;
  const bare = rewriteRule(rule, {
    term(term) {
      const text = term.kind === 'constant' ? words.shift() : undefined;
      return text === undefined ? term : constant({ kind: 'number', text });
    },
  });
  const kinds = (own: Rule) => String(constantsOf(own).map(({ kind }) => kind));
  try {
    return kinds(typeRule(bare, Schema.of(program, 64), 0)) === kinds(rule);
  } catch (error) {
    if (error instanceof Declined) return false;
    throw error;
  }
}
