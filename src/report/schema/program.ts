import { z } from 'zod';
import { COMPARATORS, IDENTIFIER, type Literal, type Program, type Term } from '../../datalog/program.js';
import { headsOf, readsOf, termsOf } from '../../datalog/traverse.js';
import { declared, isPrimitive, mentionedTypes, PRIMITIVES, type Type } from '../../datalog/types.js';
import { float, NEGATIVE_NAN, type Tuple, type Value } from '../../datalog/values.js';

// Printers write names and numbers as they are, so these patterns keep directives out of a stored case.
export const identifier = z.string().max(500).regex(IDENTIFIER);
const builtIn = z.string().regex(/^[A-Za-z_][\w.-]{0,99}$/);
const position = z.int().nonnegative();

const isFloatText = (text: string) => text === NEGATIVE_NAN.text || float(Number(text)).text === text;

const node = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), ...shape });

const value: z.ZodType<Value> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    node('number', { text: z.string().regex(/^(0|-?[1-9]\d{0,39})$/) }),
    node('unsigned', { text: z.string().regex(/^(0|[1-9]\d{0,39})$/) }),
    node('float', { text: z.string().refine(isFloatText, 'not a float in its shortest spelling') }),
    node('bool', { text: z.enum(['true', 'false']) }),
    node('symbol', { text: z.string() }),
    node('null', {}),
    node('list', { items: z.array(value) }),
    node('branch', { name: identifier, items: z.array(value) }),
  ]),
);

export const tuples: z.ZodType<readonly Tuple[]> = z.array(z.array(value));

const type: z.ZodType<Type> = z.union([z.enum(PRIMITIVES), z.templateLiteral(['type:', z.string().regex(IDENTIFIER)])]);
const types = z.array(type);

const declaration = z.discriminatedUnion('kind', [
  node('subtype', { name: identifier, of: type }),
  node('union', { name: identifier, members: types.min(1) }),
  node('record', { name: identifier, fields: types }),
  node('adt', { name: identifier, branches: z.array(z.strictObject({ name: identifier, fields: types })) }),
  node('domain', { name: identifier, size: z.number().positive().refine(Number.isInteger) }),
  node('bitvector', { name: identifier, bits: z.int().min(1).max(1024) }),
]);

const term: z.ZodType<Term> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    node('variable', { name: identifier }),
    node('wildcard', {}),
    node('constant', { value }),
    node('call', { name: builtIn, args }),
    node('cast', { type, args: z.tuple([term]) }),
    node('pack', { branch: identifier.optional(), args }),
    node('aggregate', { name: builtIn, args, body }),
    node('fold', { name: builtIn, args: z.tuple([term]) }),
  ]),
);
const args = z.array(term);

const literal: z.ZodType<Literal> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    node('atom', { relation: identifier, args, negated: z.boolean() }),
    node('compare', { op: z.enum(COMPARATORS), left: term, right: term }),
    node('test', { name: builtIn, args, negated: z.boolean() }),
    node('member', { item: term, list: term }),
    node('or', { branches: z.array(body) }),
  ]),
);
const body = z.array(literal);

// An atom literal is an atom too, so a head may carry a literal's other fields. They are dropped.
const head = z.object({ relation: identifier, args });

export const programSchema: z.ZodType<Program> = z
  .strictObject({
    language: builtIn,
    types: z.array(declaration),
    relations: z.array(
      z.strictObject({
        name: identifier,
        columns: types,
        facts: tuples,
        equivalence: z.boolean().optional(),
        choice: z.array(z.array(position)).optional(),
        limit: z
          .strictObject({
            order: z.array(z.strictObject({ column: position, descending: z.boolean() })).min(1),
            offset: position.optional(),
            count: position.optional(),
          })
          .optional(),
      }),
    ),
    rules: z.array(
      z.discriminatedUnion('kind', [
        node('derive', { heads: z.array(head).min(1), body }),
        node('subsume', { dominated: head, dominator: head, body }),
      ]),
    ),
    outputs: z.array(identifier),
    hints: z.array(
      z.strictObject({
        name: builtIn,
        relation: identifier.optional(),
        rule: position.optional(),
        value: z
          .string()
          .max(2000)
          .regex(/^\P{Cc}*$/u)
          .optional(),
        // No printer passes this on without parsing it.
        text: z.string().optional(),
      }),
    ),
  })
  .superRefine(
    (program, context) => {
      const [message] = inconsistencies(program);
      if (message) context.addIssue({ code: 'custom', message });
    },
    { when: ({ issues }) => issues.length === 0 },
  );

function* inconsistencies(program: Program): Generator<string> {
  const arities = new Map(program.relations.map(({ name, columns }) => [name, columns.length]));
  if (arities.size < program.relations.length) yield 'a relation is declared twice';
  for (const { name, columns, facts, choice = [] } of program.relations) {
    if (facts.some((fact) => fact.length !== columns.length)) yield `a fact of ${name} has the wrong arity`;
    if (choice.flat().some((column) => column >= columns.length)) yield `a choice domain of ${name} is out of range`;
  }
  const atoms = program.rules.flatMap((rule) => [...headsOf(rule), ...readsOf(rule).map(({ atom }) => atom)]);
  const named = [...atoms, ...program.hints].flatMap(({ relation }) => relation ?? []);
  for (const name of [...program.outputs, ...named]) if (!arities.has(name)) yield `relation ${name} is not declared`;
  for (const { relation, args } of atoms) {
    if (arities.get(relation) !== args.length) yield `relation ${relation} is used with the wrong arity`;
  }
  if (program.hints.some(({ rule = -1 }) => rule >= program.rules.length))
    yield 'a hint names a rule that is not there';
  const known = new Set(program.types.map(({ name }) => declared(name)));
  const used = [
    ...program.relations.flatMap(({ columns }) => columns),
    ...program.types.flatMap(mentionedTypes),
    ...program.rules.flatMap(termsOf).flatMap((part) => (part.kind === 'cast' ? [part.type] : [])),
  ];
  for (const name of used) if (!isPrimitive(name) && !known.has(name)) yield `${name} is not declared`;
}
