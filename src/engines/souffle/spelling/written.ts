// The hint `as-written` holds a file's own statements. A stored case is untrusted, so its text is
// parsed again and printed from its tokens, and only if it then says just what the program says.
import { isDeepStrictEqual } from 'node:util';
import { memoized } from '../../../datalog/collections.js';
import type { Hint, Program, Relation } from '../../../datalog/program.js';
import { renameValue } from '../../../datalog/rename.js';
import { difference, type FloatBits } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import type { Listing } from '../../engine.js';
import { paragraphs } from '../../text.js';
import { factFileOf, MAX_WRITTEN_FACTS } from '../fact-file.js';
import { hasHint } from '../lookup.js';
import { QUALIFIERS } from '../operators.js';
import { isInTheText, optionsOf } from '../options.js';
import { type Item, parseItems } from '../parse/items.js';
import { declaredNames } from '../parse/rename.js';
import { asFact, Translation } from '../parse/translate.js';
import type { Printer } from '../print.js';

export const AS_WRITTEN = 'as-written';

/** Any other pragma is passed as an option or has no bearing on the answer. */
const KEPT_PRAGMAS = new Set(['legacy', 'magic-transform-exclude', 'inline-exclude']);

/** Whether the statement can stand in a listing. None that names a file, a library or a program can. */
function isKept(item: Item): boolean {
  switch (item.kind) {
    case 'type':
    case 'relation':
    case 'rule':
    case 'override':
    case 'init':
    case 'component':
      return true;
    case 'output':
      return item.text?.startsWith('.output') ?? false;
    case 'pragma':
      return KEPT_PRAGMAS.has(item.key);
    default:
      return false;
  }
}

const linesOf = (items: readonly Item[], outputOptions = ''): string[] =>
  items.filter(isKept).flatMap((item) => {
    if (item.text === undefined) return [];
    if (item.kind === 'output') return item.text + outputOptions;
    if (item.kind !== 'component') return item.text;
    return [`${item.text} {`, ...linesOf(item.items, outputOptions).map((line) => `  ${line}`), '}'];
  });

/** The hint for a file that was just read. The facts of a large relation are left out, to be passed in a file. */
export function asWritten(statements: readonly Item[], { plain, schema }: Translation, program: Program): Hint {
  const large = program.relations.filter(
    ({ name, facts }) => facts.length > MAX_WRITTEN_FACTS && !hasHint(program, 'inline', name),
  );
  const isMoved = (item: Item) => {
    const fact = item.kind === 'rule' && large.length > 0 && asFact(item.rule);
    return fact && large.some(({ name }) => name === plain(fact.relation));
  };
  return hintFor(linesOf(statements.filter((item) => !isMoved(item))).join('\n'), schema.bits);
}

/** The value is the word size, on which the meaning of a float's digits depends. */
const hintFor = (text: string, bits: FloatBits): Hint => ({ name: AS_WRITTEN, value: String(bits), text });

interface Reading {
  readonly statements: readonly Item[];
  readonly translation: Translation;
  readonly program: Program;
}

const read = memoized(({ text = '', value }: Hint): Reading | undefined => {
  try {
    const statements = parseItems(text);
    // Only a text without comments and line markers is sure to split into the same tokens for Soufflé.
    if (linesOf(statements).join('\n') !== text) return undefined;
    const translation = new Translation(statements, value === '64' ? 64 : 32);
    return { statements, translation, program: translation.program('') };
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
});

/** Whether only a declaration or a rule can give the hint. */
const isDeclared = ({ name }: Hint) => QUALIFIERS.has(name) || name === 'plan';

const byName = ({ relations }: Program) => new Map(relations.map((relation) => [relation.name, relation]));

/** Whether the hint's text is the program, but for facts and outputs that can be added to it and for unused declarations. */
export function describes(hint: Hint, program: Program): boolean {
  const text = read(hint)?.program;
  if (!text || !isDeepStrictEqual(text.rules, program.rules)) return false;
  const [written, own] = [byName(text), byName(program)];
  const isWritten = (relation: Relation) => {
    const other = written.get(relation.name);
    if (!other || !isDeepStrictEqual({ ...other, facts: [] }, { ...relation, facts: [] })) return false;
    if (difference(other.facts, relation.facts).length > 0) return false;
    return other.facts.length === relation.facts.length || !hasHint(program, 'inline', relation.name);
  };
  const declared = ({ hints }: Program) =>
    new Set(
      hints
        .filter((each) => isDeclared(each) && (each.relation === undefined || own.has(each.relation)))
        .map(({ name, relation, rule, value }) => [name, relation, rule, value].join()),
    );
  return (
    program.relations.every(isWritten) &&
    program.types.every((type) => text.types.some((other) => isDeepStrictEqual(type, other))) &&
    text.outputs.every((name) => program.outputs.includes(name)) &&
    isDeepStrictEqual(declared(text), declared(program))
  );
}

const readingOf = memoized((program: Program): Reading | undefined => {
  const hint = program.hints.find(({ name }) => name === AS_WRITTEN);
  return hint && describes(hint, program) ? read(hint) : undefined;
});

/** The printer of the program's own text, if it has one that is still true. */
export function writtenPrinter(program: Program): Printer | undefined {
  const reading = readingOf(program);
  if (!reading) return undefined;
  const { statements, translation, program: text } = reading;
  const spell = (relation: string) => translation.fullNames.get(relation) ?? relation;
  const branches = new Map(declaredNames(translation.written).branch.map((name) => [translation.branch(name), name]));
  const branch = (name: string) => branches.get(name) ?? name;

  const listing = (outputOptions = ''): Listing => {
    const files: Record<string, string> = {};
    const inputs = program.relations.flatMap((relation) => {
      const facts = addedFacts(relation, text).map((tuple) => tuple.map((value) => renameValue(value, branch)));
      if (facts.length === 0 && !hasHint(program, 'input', relation.name)) return [];
      const file = factFileOf({ ...relation, facts }, program);
      files[`${spell(relation.name)}.facts`] = file.text;
      return `.input ${spell(relation.name)}${file.options}`;
    });
    const outputs = program.outputs
      .filter((name) => !text.outputs.includes(name))
      .map((name) => `.output ${spell(name)}${outputOptions}`);
    const whole = paragraphs([linesOf(statements, outputOptions), [...inputs, ...outputs]]);
    return { text: whole, extension: 'dl', highlight: 'prolog', options: optionsOf(program.hints, spell), files };
  };
  return { spell, branchName: translation.branch, listing };
}

const addedFacts = ({ name, facts }: Relation, text: Program) =>
  difference(facts, text.relations.find((relation) => relation.name === name)?.facts ?? []);

/** The program for a shorter text. It keeps the old one's options, and what that added to its own text. */
export function reread(shorter: string, program: Program, bits: FloatBits): Program | undefined {
  const hint = hintFor(shorter, bits);
  const before = readingOf(program);
  const after = before && read(hint);
  if (!after) return undefined;
  const renamed = new Map(
    [...after.translation.fullNames].map(([name, full]) => [before.translation.plain(full), name]),
  );
  const added = new Map(program.relations.map((own) => [renamed.get(own.name), addedFacts(own, before.program)]));
  const relations = after.program.relations.map((relation) => {
    const facts = (added.get(relation.name) ?? []).filter((tuple) =>
      after.translation.schema.admits(relation.columns, tuple, 0),
    );
    return { ...relation, facts: [...relation.facts, ...difference(facts, relation.facts)] };
  });
  const outputs = program.outputs.flatMap((name) =>
    before.program.outputs.includes(name) ? [] : (renamed.get(name) ?? []),
  );
  const options = program.hints
    .filter(({ name }) => !isInTheText(name) || name === 'input' || name === 'file-format')
    .flatMap((own) => {
      if (own.relation === undefined) return [own];
      const relation = renamed.get(own.relation);
      return relation === undefined ? [] : [{ ...own, relation }];
    });
  return {
    ...after.program,
    language: program.language,
    relations,
    outputs: [...new Set([...after.program.outputs, ...outputs])],
    hints: [...after.program.hints.filter(isDeclared), ...options, hint],
  };
}
