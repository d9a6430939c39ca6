import { z } from 'zod';
import { SIZES } from '../../datalog/language.js';
import {
  choice,
  flag,
  named,
  numeric,
  oneOrMore,
  orShorthand,
  pattern,
  seconds,
  section,
  template,
  words,
} from './fields.js';
import {
  COLUMN_TYPES,
  type ColumnType,
  delimitedKeys,
  factFiles,
  OF_RELATION,
  syntax,
  types,
} from './schema-syntax.js';
import { placeholdersOf } from './template.js';

const ARGUMENTS = ['0', '1', '2', '3'];

const exitCode = z.int().min(0).max(255);
const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const termLevel = choice(['variables', 'constants', 'expressions']);

const features = section({
  constant: flag(true, 'Constants in atoms.'),
  'repeated-variable': flag(true, 'One variable twice in an atom of a body.'),
  recursion: flag(true, 'Recursive rules.'),
  'multiple-heads': flag(false, 'Several heads in one rule, all of which hold.'),
  'negation-cycle': flag(false, 'Negation within a cycle.'),
  'head-terms': termLevel.prefault('expressions').describe('What may be an argument of a head.'),
  'atom-terms': termLevel.prefault('constants').describe('What may be an argument of an atom in a body.'),
  'ground-negation': flag(false, 'The engine refuses a wildcard in a negated atom.'),
  'anchored-negation': flag(false, 'The engine refuses a negated atom with no variable.'),
  'atom-first': flag(false, 'The engine refuses a body that does not start with a positive atom.'),
  'distinct-head-variables': flag(false, 'The engine refuses one variable twice in a head.'),
  'separate-facts': flag(false, 'The engine refuses facts for a relation that has rules.'),
  sizes: oneOrMore(choice(SIZES)).default([]).describe('Sizes beyond the ordinary that the engine handles quickly.'),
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
export const arityOf = (text: string): number =>
  Math.max(-1, ...placeholdersOf(text).map((name) => ARGUMENTS.indexOf(name))) + 1;

/** Whether a function is written as a literal that binds its result, and not as a term. */
export const isFlat = ({ syntax }: { syntax: string }): boolean => placeholdersOf(syntax).includes('result');

const callKeys = {
  syntax: template([], ARGUMENTS).describe('The call, with {0}, {1} and so on for its arguments.'),
  types: typings,
  enclosed: z.boolean().optional().describe('Whether it needs no parentheses, around it or its arguments.'),
  feature: z.string().optional().describe('Its group, for `without` and the statistics.'),
  constants: z
    .partialRecord(z.enum(ARGUMENTS), z.array(scalar).min(1))
    .default({})
    .describe('By position, the only values to pass.'),
};

const functor = section({
  ...callKeys,
  syntax: template([], [...ARGUMENTS, 'result']).describe(
    'The call, with {0}, {1} and so on for its arguments. With {result}, it is a literal that binds that variable.',
  ),
});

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
  numeral: template(['hex|HEX|octal|binary']).optional().describe('How the integers of the program are written.'),
  matching: pattern.optional().describe('For `numeral`: an integer whose new spelling does not match stays decimal.'),
  values: z.array(scalar).default([]).describe('What {value} is drawn from.'),
  only: oneOrMore(choice(['input', 'derived', 'non-output', 'non-recursive', 'no-facts']))
    .default([])
    .describe('What a relation must be to get the hint.'),
  excludes: oneOrMore(z.string()).default([]).describe('Hints that cannot be combined with it on one target.'),
  chance: numeric(z.number().min(0).max(1)).prefault(0.3).describe('How often each program or relation gets it.'),
  family: z.string().optional().describe('Shared by hints that reach the same optimisation.'),
});

const answer = section({
  format: choice(['facts', 's-expressions', 'delimited', 'json']).describe('How tuples are written.'),
  file: template([], ['relation'])
    .optional()
    .describe('Where the engine writes them, within its working folder. By default, standard output.'),
  'exit-codes': oneOrMore(numeric(exitCode)).default([0]).describe('The exit codes of a run that succeeded.'),
  select: pattern.optional().describe('Only the first group of its first match is read.'),
  ignore: oneOrMore(pattern).default([]).describe('Lines that match are skipped.'),
  remove: oneOrMore(pattern).default([]).describe('Text that matches is taken out of each line.'),
  ...delimitedKeys,
  path: template([], ['relation']).optional().describe("For `json`: the keys, with dots, down to a relation's rows."),
  tagged: flag(false, 'For `json`: one array holds all rows, and the first value of each names its relation.'),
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
  name: z
    .string()
    .regex(/^[a-z0-9][a-z0-9_-]{0,59}$/, 'a name is made of lower-case letters, digits, "-" and "_".')
    .optional()
    .describe("What findings and issues are kept under. By default, the profile's path."),
  formerly: oneOrMore(z.string().min(1)).default([]).describe('Paths or names that issues were kept under before.'),
  'engine-path': z.string().min(1).describe('The default for the setting of that name, which {engine} stands for.'),
  command: words(template(['engine'], ['options', 'program'])).describe(
    'Runs one program, from the file {program} or else from standard input. ./paths start at the profile.',
  ),
  worker: words(template(['engine']))
    .optional()
    .describe('A command that stays alive, and answers one program after another.'),
  version: words(template([], ['engine']).min(1))
    .optional()
    .describe("A command that prints the engine's version."),
  timeout: seconds(z.number().positive().max(3600)).optional().describe('Seconds for one run, if two are too few.'),
  extension: z.string().regex(/^\w+$/, 'use only letters and digits.').default('dl').describe('Of a program file.'),
  highlight: z
    .string()
    .regex(/^[\w+-]+$/, 'use a single word.')
    .default('prolog')
    .describe('The language tag of a Markdown fence.'),
  syntax: syntax.prefault({}).describe('How programs are written. A feature with no template is not generated.'),
  types: types.prefault({}).describe('The types of columns. `number` is always there.'),
  'fact-files': factFiles.optional().describe('Facts go to files beside the program, not into it.'),
  features: features.prefault({}).describe('What the engine accepts, beyond what `syntax` shows.'),
  functors: named(orShorthand('syntax', functor)).describe('Operators and functions.'),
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
