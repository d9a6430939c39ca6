import { parseScalar } from './scalars.js';
import { PROGRAM_PARTS } from './schema-syntax.js';
import { arityOf, type Definition, isFlat } from './schema.js';
import { placeholdersOf } from './template.js';

export interface Problem {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** Mistakes that show only between keys, each of which is fine alone. */
export function* inconsistencies(definition: Definition): Generator<Problem> {
  const { syntax, features, answer, errors } = definition;
  if (features['negation-cycle'] && !syntax.negation)
    yield { path: ['features', 'negation-cycle'], message: 'it needs syntax.negation.' };
  if (features['negation-cycle'] && errors.ambiguous.length === 0)
    yield { path: ['features', 'negation-cycle'], message: 'it needs errors.ambiguous.' };
  if (
    features.sizes.includes('long-recursion') &&
    !(features.recursion && syntax.comparison && definition.functors.add)
  )
    yield {
      path: ['features', 'sizes'],
      message: 'long-recursion needs features.recursion, syntax.comparison and functors.add.',
    };
  if (answer.file && /^\/|(^|\/)\.\.(\/|$)/.test(answer.file))
    yield { path: ['answer', 'file'], message: "it must lie within the engine's working folder." };
  // Such a literal goes ahead of its atom, where the atom's own variables are not bound yet.
  if (features['atom-terms'] === 'expressions' && Object.values(definition.functors).some(isFlat))
    yield { path: ['features', 'atom-terms'], message: 'it cannot be expressions if a functor has {result}.' };
  yield* inLayout(definition);
  yield* inSignatures(definition);
  yield* inHints(definition);
}

/** Each part of a program that the profile describes must have a place in it. */
function* inLayout({ syntax, hints, 'fact-files': files }: Definition): Generator<Problem> {
  if (files && syntax.facts && files.format !== 'facts')
    yield { path: ['syntax', 'facts'], message: `it is never used, since fact-files writes ${files.format}.` };
  if (syntax.program === undefined) return;
  const described: Record<(typeof PROGRAM_PARTS)[number], unknown> = {
    declarations: declarationsOf(syntax).length,
    directives: Object.values(hints).some(({ directive }) => directive),
    facts: !files || files.load,
    rules: true,
    outputs: syntax.output,
  };
  const missing = PROGRAM_PARTS.find((part) => described[part] && !syntax.program?.includes(`{${part}}`));
  if (missing) yield { path: ['syntax', 'program'], message: `it must contain {${missing}}.` };
}

const declarationsOf = (syntax: Definition['syntax']): string[] =>
  [syntax, syntax.stored, syntax.derived].flatMap(({ declaration }) => declaration ?? []);

function* inSignatures(definition: Definition): Generator<Problem> {
  for (const section of ['functors', 'predicates', 'aggregates', 'head-aggregates'] as const) {
    for (const [name, { types = [] }] of Object.entries<Pick<Call, 'types'>>(definition[section])) {
      const used = types.flatMap(({ args, result }) => (section === 'predicates' ? args : [...args, result]));
      const absent = used.find((type) => !definition.types[type]);
      if (absent) yield { path: [section, name, 'types'], message: `${absent} is not among the profile's types.` };
    }
  }
  for (const section of ['functors', 'predicates'] as const) {
    for (const [name, call] of Object.entries<Call>(definition[section]))
      yield* inCall(call, [section, name], definition);
  }
  for (const [name, { negated }] of Object.entries(definition.predicates)) {
    if (!negated && !definition.syntax.negation)
      yield { path: ['predicates', name], message: 'it needs "negated", or syntax.negation.' };
  }
}

type Call = Definition['functors'][string];

function* inCall({ syntax, types, constants }: Call, path: string[], definition: Definition): Generator<Problem> {
  const arity = arityOf(syntax);
  if (types?.some(({ args }) => args.length !== arity))
    yield { path: [...path, 'types'], message: `its syntax takes ${arity} arguments.` };
  for (const [position, texts = []] of Object.entries(constants)) {
    const wanted = types?.map(({ args }) => args[Number(position)] ?? 'number') ?? (['number'] as const);
    for (const type of wanted) {
      const misfit = texts.find((text) => !parseScalar(text, type, definition.types));
      if (misfit !== undefined)
        yield { path: [...path, 'constants', position], message: `"${misfit}" is not a ${type}.` };
    }
  }
}

function* inHints({ hints, syntax }: Definition): Generator<Problem> {
  for (const [name, { option, directive, qualifier, numeral, matching, values, excludes }] of Object.entries(hints)) {
    const path = ['hints', name];
    const forms = [option, directive, qualifier, numeral].filter((form) => form !== undefined);
    const unknown = excludes.find((other) => !Object.hasOwn(hints, other));
    if (forms.length !== 1) yield { path, message: 'give exactly one of option, directive, qualifier and numeral.' };
    if (matching && !numeral) yield { path: [...path, 'matching'], message: 'it needs "numeral".' };
    if (placeholdersOf(forms.join()).includes('value') !== values.length > 0)
      yield { path, message: '{value} and "values" go together.' };
    if (qualifier && !declarationsOf(syntax).some((text) => text.includes('{qualifiers}')))
      yield { path, message: 'a qualifier needs {qualifiers} in syntax.declaration.' };
    if (unknown) yield { path: [...path, 'excludes'], message: `there is no hint "${unknown}".` };
  }
}
