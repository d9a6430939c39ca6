import { z } from 'zod';
import { named, oneOrMore, orShorthand, pattern, section, template, words } from './fields.js';
import { placeholdersOf } from './template.js';

export const COLUMN_TYPES = ['number', 'unsigned', 'float', 'symbol', 'bool'] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

const ORDERINGS = ['=', '!=', '<', '<=', '>', '>='] as const;
const OF_RELATION = ['relation', 'arity', 'columns', 'atom'];
const ARGUMENTS = ['0', '1', '2', '3'];

const flag = (fallback: boolean, meaning: string) => z.boolean().default(fallback).describe(meaning);
const exitCode = z.int().min(0).max(255);
const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const termLevel = z.enum(['variables', 'constants', 'expressions']);
const operators = z.partialRecord(z.enum(ORDERINGS), z.string()).default({});
const binding = template(['variable', 'term']).optional();

const syntax = section({
  prelude: z.string().optional().describe('Text at the start of every program.'),
  epilogue: z.string().optional().describe('Text at the end of every program.'),
  declaration: template(['relation|atom'], ['arity', 'columns', 'qualifiers'])
    .optional()
    .describe('Declares each relation.'),
  column: template([], ['index', 'type']).default('{type}').describe('One of the {columns} of a relation.'),
  output: template([], OF_RELATION).optional().describe('Asks for each output relation.'),
  relation: template(['name|Name']).default('{name}').describe("A relation's name. {Name} is capitalised."),
  variable: template(['name|Name']).default('{Name}').describe("A variable's name. {Name} is capitalised."),
  atom: template(['relation', 'arguments']).default('{relation}({arguments})').describe('An atom.'),
  fact: template(['atom']).default('{atom}.').describe('A fact.'),
  rule: template(['head', 'body']).default('{head} :- {body}.').describe('A rule.'),
  and: z.string().default(', ').describe('Between the literals of a body.'),
  or: z.string().optional().describe('Between the branches of a disjunction, which is put in parentheses.'),
  nullary: template(['relation']).optional().describe('An atom with no arguments.'),
  wildcard: z.string().optional().describe('The anonymous variable.'),
  negation: template(['atom']).optional().describe('A negated atom.'),
  comparison: template(['left', 'right'], ['operator']).optional().describe('Compares two bound terms.'),
  operators: operators.describe('The spelling of each {operator} that differs from its key.'),
  binding: binding.describe('Gives a new variable the value of a term.'),
});

const typeKeys = (comparisons: readonly (typeof ORDERINGS)[number][]) => ({
  name: z.string().optional().describe('The {type} of a column, if it is not the key.'),
  comparisons: z
    .array(z.enum(ORDERINGS))
    .default([...comparisons])
    .describe('The comparisons that the engine has for this type.'),
  operators: operators.describe('Replaces syntax.operators for this type.'),
  binding: binding.describe('Replaces syntax.binding for this type.'),
});

const types = section({
  number: section({
    ...typeKeys(ORDERINGS),
    bits: z.int().min(8).max(64).default(32).describe('The width of signed and unsigned integers.'),
  }).prefault({}),
  unsigned: section(typeKeys(ORDERINGS)).optional(),
  float: section({ ...typeKeys(ORDERINGS), bits: z.literal([32, 64]).default(64) }).optional(),
  symbol: section({
    ...typeKeys(['=', '!=']),
    quote: z.string().length(1).default('"').describe('The character around a string.'),
    escapes: z
      .record(z.string().length(1), z.string().min(2))
      .default({})
      .describe('How quotes, backslashes and control characters are spelled. Those not listed are never generated.'),
    pattern: pattern.optional().describe('Only strings that match are generated.'),
  }).optional(),
  bool: section(typeKeys(['=', '!='])).optional(),
});

const features = section({
  constant: flag(true, 'Constants in atoms.'),
  'repeated-variable': flag(true, 'One variable twice in an atom.'),
  recursion: flag(true, 'Recursive rules.'),
  'multiple-heads': flag(false, 'Several heads in one rule, all of which hold.'),
  'negation-cycle': flag(false, 'Negation within a cycle.'),
  'head-terms': termLevel.default('expressions').describe('What may be an argument of a head.'),
  'atom-terms': termLevel.default('constants').describe('What may be an argument of an atom in a body.'),
  'ground-negation': flag(false, 'The engine refuses a wildcard in a negated atom.'),
  'anchored-negation': flag(false, 'The engine refuses a negated atom with no variable.'),
  'atom-first': flag(false, 'The engine refuses a body that does not start with a positive atom.'),
});

const TYPE = `(${COLUMN_TYPES.join('|')})`;
const typing = z
  .string()
  .regex(
    new RegExp(`^(${TYPE}(, *${TYPE})*)? *-> *${TYPE}$`),
    `write it as "symbol, number -> symbol", with types from ${COLUMN_TYPES.join(', ')}.`,
  )
  .transform((text) => {
    const [result = 'number', ...args] = (text.match(/\w+/g) ?? []).reverse() as ColumnType[];
    return { args: args.reverse(), result };
  });
const typings = oneOrMore(typing)
  .optional()
  .describe('One or more typings, such as "symbol, number -> symbol". By default every argument is a number.');

/** How many of `{0}`, `{1}` and so on a template takes. */
export const arityOf = (text: string): number => Math.max(-1, ...placeholdersOf(text).map(Number)) + 1;

const callKeys = {
  syntax: template([], ARGUMENTS).describe('The call, with {0}, {1} and so on for its arguments.'),
  types: typings,
  feature: z.string().optional().describe('Its group, for `without` and the statistics.'),
  constants: z
    .partialRecord(z.enum(ARGUMENTS), z.array(scalar).min(1))
    .default({})
    .describe('By position, the only values to pass.'),
};

const aggregate = section({
  syntax: template(['result', 'body'], ['term', 'tuple']).describe('Literals that bind {result} to the aggregate.'),
  types: typings,
});

const fold = section({ syntax: template(['0']).describe('The argument of the head.'), types: typings });

const hint = section({
  option: words(template([], ['value']))
    .optional()
    .describe('Command-line options.'),
  directive: template([], [...OF_RELATION, 'value'])
    .optional()
    .describe('A line of the program: for one relation if it names one, else for the whole.'),
  qualifier: template([], ['value']).optional().describe("Goes to the {qualifiers} of a relation's declaration."),
  values: z.array(scalar).default([]).describe('What {value} is drawn from.'),
  only: oneOrMore(z.enum(['input', 'derived', 'non-output', 'non-recursive', 'no-facts']))
    .default([])
    .describe('What a relation must be to get the hint.'),
  excludes: oneOrMore(z.string()).default([]).describe('Hints that cannot be combined with it on one target.'),
  chance: z.number().min(0).max(1).default(0.3).describe('How often each program or relation gets it.'),
  family: z.string().optional().describe('Shared by hints that reach the same optimisation.'),
});

const answer = section({
  format: z.enum(['facts', 'delimited', 'json']).describe('How tuples are written.'),
  file: template([], ['relation'])
    .optional()
    .describe('Where the engine writes them, within its working folder. By default, standard output.'),
  'exit-codes': oneOrMore(exitCode).default([0]).describe('The exit codes of a run that succeeded.'),
  select: pattern.optional().describe('Only the first group of its first match is read.'),
  ignore: oneOrMore(pattern).default([]).describe('Lines that match are skipped.'),
  delimiter: z.string().min(1).default('\t').describe('For `delimited`: between fields.'),
  quote: z.string().length(1).optional().describe('For `delimited`: the quote of CSV. By default, fields are raw.'),
  path: template([], ['relation']).optional().describe("For `json`: the keys, with dots, down to a relation's rows."),
  'omits-empty': flag(false, 'An empty relation has no file, or no key in the JSON.'),
});

const signs = (meaning: string) =>
  oneOrMore(z.union([exitCode, pattern]))
    .default([])
    .describe(`Exit codes, or patterns in either stream, of ${meaning}.`);

const errors = section({
  expected: signs('an evaluation error such as division by zero'),
  ambiguous: signs('a program with no model, or several'),
  invalid: signs('a syntax, type or stratification error'),
  crash: signs('a panic or a failed assertion'),
});

export const profileSchema = section({
  title: z.string().min(1).max(60).describe("The engine's name, as people write it."),
  'engine-path': z.string().min(1).describe('The default for the setting of that name, which {engine} stands for.'),
  command: words(template(['engine'], ['options', 'program'])).describe(
    'Runs one program, from the file {program} or else from standard input. ./paths start at the profile.',
  ),
  version: words(template([], ['engine']).min(1))
    .optional()
    .describe("A command that prints the engine's version."),
  timeout: z.number().positive().max(3600).optional().describe('Seconds for one run, if two are too few.'),
  extension: z.string().regex(/^\w+$/, 'use only letters and digits.').default('dl').describe('Of a program file.'),
  highlight: z
    .string()
    .regex(/^[\w+-]+$/, 'use a single word.')
    .default('prolog')
    .describe('The language tag of a Markdown fence.'),
  syntax: syntax.prefault({}).describe('How programs are written. A feature with no template is not generated.'),
  types: types.prefault({}).describe('The types of columns. `number` is always there.'),
  features: features.prefault({}).describe('What the engine accepts, beyond what `syntax` shows.'),
  functors: named(orShorthand('syntax', section(callKeys))).describe('Operators and functions.'),
  predicates: named(
    orShorthand(
      'syntax',
      section({ ...callKeys, negated: template([], ARGUMENTS).optional().describe('By default, as an atom is.') }),
    ),
  ).describe('Built-in tests, whose result is `bool`.'),
  aggregates: named(orShorthand('syntax', aggregate)).describe('Aggregates in a body.'),
  'head-aggregates': named(orShorthand('syntax', fold)).describe('Aggregates in a head.'),
  answer: answer.describe('How to read what the engine derived.'),
  errors: errors.prefault({}).describe('How to tell one failure from another.'),
  hints: named(orShorthand('option', hint)).describe('What must not change the answer.'),
  switches: named(words(z.string().min(1))).describe('For blame: the options that switch each optimisation off.'),
  aim: z
    .record(z.string(), oneOrMore(z.string()))
    .default({})
    .describe('The features that a change bears on, by a glob of source files.'),
});

/** A profile as read, with its defaults filled in. */
export type Definition = z.output<typeof profileSchema>;

/** The JSON Schema for editors. */
export const jsonSchema = (): unknown => ({
  title: 'crossrule engine profile',
  ...z.toJSONSchema(profileSchema, { io: 'input', target: 'draft-7' }),
});
