// The keys of a profile that say how a program is written.
import { z } from 'zod';
import { choice, numeric, pattern, section, template } from './fields.js';

export const COLUMN_TYPES = ['number', 'unsigned', 'float', 'symbol', 'bool'] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

/** The placeholders of a template that is about a whole relation. */
export const OF_RELATION = ['relation', 'arity', 'columns', 'atom', 'variables'];
export const PROGRAM_PARTS = ['declarations', 'directives', 'facts', 'rules', 'outputs'] as const;

const ORDERINGS = ['=', '!=', '<', '<=', '>', '>='] as const;
const COMMA = ', ';

const operators = z.partialRecord(z.enum(ORDERINGS), z.string()).default({});
const binding = template(['variable', 'term']).optional();
const atom = template(['relation', 'arguments']);
const nullary = template(['relation']).optional();
const declaration = template(['relation|atom'], ['arity', 'columns', 'variables', 'qualifiers']).optional();

const separators = section({
  arguments: z.string().default(COMMA).describe('Between the arguments of an atom, and the values of a row.'),
  columns: z.string().default(COMMA).describe('Between the {columns} of a declaration.'),
  heads: z.string().default(COMMA).describe('Between the heads of a rule.'),
  facts: z.string().default(COMMA).describe('Between the {rows} of syntax.facts.'),
});

const separator = z.union([
  separators,
  z.string().transform((text) => ({ arguments: text, columns: text, heads: text, facts: text })),
]);

const forKind = section({
  atom: atom.optional().describe('Replaces syntax.atom.'),
  nullary: nullary.describe('Replaces syntax.nullary.'),
  declaration: declaration.describe('Replaces syntax.declaration.'),
}).prefault({});

export const syntax = section({
  prelude: z.string().optional().describe('Text at the start of every program.'),
  epilogue: z.string().optional().describe('Text at the end of every program.'),
  program: template(['rules'], ['declarations', 'directives', 'facts', 'outputs'])
    .optional()
    .describe('The order of the parts of a program, and the text between them.'),
  declaration: declaration.describe('Declares each relation.'),
  column: template([], ['index', 'type']).default('{type}').describe('One of the {columns} of a relation.'),
  output: template([], OF_RELATION).optional().describe('Asks for each output relation.'),
  relation: template(['name|Name']).default('{name}').describe("A relation's name. {Name} is capitalised."),
  variable: template(['name|Name']).default('{Name}').describe("A variable's name. {Name} is capitalised."),
  separator: separator.prefault({}).describe('Between the items of every list, or of each kind of list.'),
  atom: atom.default('{relation}({arguments})').describe('An atom.'),
  argument: template(['term'], ['index']).default('{term}').describe('One of the {arguments} of an atom.'),
  head: atom.optional().describe('An atom in the head of a rule, if it differs from one in a body.'),
  stored: forKind.describe('Templates for a relation that no rule derives.'),
  derived: forKind.describe('Templates for a relation that some rule derives.'),
  fact: template(['atom|arguments'], ['relation']).default('{atom}.').describe('A fact.'),
  facts: template(['rows'], OF_RELATION).optional().describe("All of a relation's facts in one statement."),
  row: template(['arguments|atom'], ['relation']).default('({arguments})').describe('One of the {rows} of `facts`.'),
  'no-facts': template([], OF_RELATION).optional().describe('Written for a relation with neither facts nor rules.'),
  rule: template(['head', 'body'], ['index']).default('{head} :- {body}.').describe('A rule.'),
  and: z.string().default(COMMA).describe('Between the literals of a body.'),
  or: z.string().optional().describe('Between the branches of a disjunction.'),
  disjunction: template(['branches']).default('({branches})').describe('A whole disjunction.'),
  branch: template(['body']).default('{body}').describe('One of the {branches} of a disjunction.'),
  nullary: nullary.describe('An atom with no arguments.'),
  wildcard: z.string().optional().describe('The anonymous variable.'),
  negation: template(['atom']).optional().describe('A negated atom.'),
  comparison: template(['left', 'right'], ['operator']).optional().describe('Compares two bound terms.'),
  operators: operators.describe('The spelling of each {operator} that differs from its key.'),
  binding: binding.describe('Gives a new variable the value of a term.'),
  parentheses: template(['term'])
    .default('({term})')
    .describe('Goes around an operand that is itself an operation, or is negative.'),
});

const typeKeys = (comparisons: readonly (typeof ORDERINGS)[number][]) => ({
  name: z.string().optional().describe('The {type} of a column, if it is not the key.'),
  literal: template(['value']).default('{value}').describe('A value of this type in a program.'),
  comparisons: z
    .array(z.enum(ORDERINGS))
    .default([...comparisons])
    .describe('The comparisons that the engine has for this type.'),
  operators: operators.describe('Replaces syntax.operators for this type.'),
  binding: binding.describe('Replaces syntax.binding for this type.'),
});

const negative = template(['magnitude|value']).optional().describe('Replaces `literal` for a value below zero.');

export const types = section({
  number: section({
    ...typeKeys(ORDERINGS),
    negative,
    bits: numeric(z.int().min(8).max(64)).prefault(32).describe('The width of signed and unsigned integers.'),
  }).prefault({}),
  unsigned: section(typeKeys(ORDERINGS)).optional(),
  float: section({ ...typeKeys(ORDERINGS), negative, bits: numeric(z.literal([32, 64])).prefault(64) }).optional(),
  symbol: section({
    ...typeKeys(['=', '!=']),
    quote: z.string().length(1).default('"').describe('The character around a string.'),
    escapes: z
      .record(z.string().length(1), z.string().min(2))
      .default({})
      .describe('How quotes, backslashes and control characters are spelled. Those not listed are never generated.'),
    pattern: pattern.optional().describe('Only strings that match are generated.'),
  }).optional(),
  bool: section({
    ...typeKeys(['=', '!=']),
    true: z.string().min(1).default('true').describe('How true is spelled.'),
    false: z.string().min(1).default('false').describe('How false is spelled.'),
  }).optional(),
});

/** The keys of delimited text, in an answer or in a fact file. */
export const delimitedKeys = {
  delimiter: z.string().min(1).default('\t').describe('For `delimited`: between fields.'),
  quote: z.string().length(1).optional().describe('For `delimited`: the quote of CSV. By default, fields are raw.'),
};

export const factFiles = section({
  file: template([], ['relation'])
    .regex(/^[\w{][\w.{}-]*$/, 'it must be a plain file name, with no folder.')
    .describe('The name of the file: one for each relation if it has {relation}, else one for all.'),
  format: choice(['facts', 'delimited', 'json']).describe('How tuples are written.'),
  ...delimitedKeys,
  load: template([], [...OF_RELATION, 'file'])
    .optional()
    .describe("A line of the program that loads a relation's facts."),
});
