// The types of the relations between the steps of a split rule.
import type { Language } from '../datalog/language.js';
import { atom, compare, type Literal, type Program, type Rule, type Term, variable } from '../datalog/program.js';
import { headsOf, termsOf, walkRule } from '../datalog/traverse.js';
import { declarationOf, declared, rootOf, type Type, type TypeDeclaration } from '../datalog/types.js';
import { Unsound } from '../semantics/unsound.js';

/** The program's declarations with no subtype, union or alias, so that a step needs no cast. */
export function withPlainTypes(program: Program): Program {
  const plain = (type: Type): Type => {
    const kind = declarationOf(type, program.types)?.kind;
    const root = rootOf(type, program.types);
    return kind !== 'subtype' && kind !== 'union' ? type : typeof root === 'string' ? root : declared(root.name);
  };
  const types = program.types.flatMap((type): TypeDeclaration[] => {
    if (type.kind === 'subtype' || type.kind === 'union') return [];
    if (type.kind === 'record') return [{ ...type, fields: type.fields.map(plain) }];
    if (type.kind !== 'adt') return [type];
    return [{ ...type, branches: type.branches.map(({ name, fields }) => ({ name, fields: fields.map(plain) })) }];
  });
  const relations = program.relations.map((relation) => ({ ...relation, columns: relation.columns.map(plain) }));
  return { ...program, types, relations };
}

/**
 * Infers the type of each variable from the literals, in which one name is one variable.
 * The function that it gives throws Unsound for a variable that has none, such as a record of no declared type.
 */
export function typesOfVariables(
  literals: readonly Literal[],
  program: Program,
  language: Language,
): (name: string) => Type {
  const known = new Map<string, Type>();
  const signatures = [...language.functors, ...language.aggregates];
  /** A constant fits several types, so it decides only once nothing else does. */
  let trustsConstants = false;

  function infer(term: Term, expected?: Type): Type | undefined {
    if (term.kind === 'variable') {
      if (expected && !known.has(term.name)) known.set(term.name, expected);
      return known.get(term.name);
    }
    if (term.kind === 'constant')
      return expected ?? (trustsConstants && 'text' in term.value ? term.value.kind : undefined);
    if (term.kind === 'cast') return term.type;
    if (term.kind === 'pack') return inferPack(term, expected);
    if (term.kind !== 'call' && term.kind !== 'aggregate') return expected;
    const given = term.args.map((arg) => infer(arg));
    const fitting = signatures.filter(
      ({ name, args }) =>
        name === term.name && args.every((root, at) => !given[at] || rootOf(given[at], program.types) === root),
    );
    const [first] = fitting;
    if (!first || fitting.every(({ args, result }) => args[0] === result)) return given[0] ?? expected;
    return expected ?? (fitting.every(({ result }) => result === first.result) ? first.result : undefined);
  }

  function inferPack({ branch, args }: Extract<Term, { kind: 'pack' }>, expected: Type | undefined): Type | undefined {
    const holdsBranch = (type: TypeDeclaration) =>
      type.kind === 'adt' && type.branches.some(({ name }) => name === branch);
    const type = program.types.find(holdsBranch) ?? (expected && declarationOf(expected, program.types));
    const shape = type?.kind === 'adt' ? type.branches.find(({ name }) => name === branch) : type;
    args.forEach((arg, at) => infer(arg, shape && 'fields' in shape ? shape.fields[at] : undefined));
    return type ? declared(type.name) : expected;
  }

  function visit(literal: Literal): void {
    if (literal.kind === 'compare') infer(literal.left, infer(literal.right, infer(literal.left)));
    if (literal.kind !== 'atom') return;
    const columns = program.relations.find(({ name }) => name === literal.relation)?.columns;
    literal.args.forEach((arg, at) => infer(arg, columns?.[at]));
  }

  for (trustsConstants of [false, true])
    for (let size = -1; size < known.size;) {
      size = known.size;
      literals.forEach(visit);
    }
  return (name) => {
    const type = language.columnTypes.includes('any') ? 'any' : known.get(name);
    if (!type) throw new Unsound('a value of no declared type');
    return type;
  };
}

/**
 * The steps have no casts, which is right only for those that keep a value as it is.
 * @throws Unsound for one that may read an integer's bits as another type.
 */
export function checkCasts(rule: Rule, program: Program, language: Language): void {
  const casts = termsOf(rule).flatMap((term) => (term.kind === 'cast' ? [term] : []));
  const literals: Literal[] = [
    ...headsOf(rule).map(({ relation, args }) => atom(relation, args)),
    ...casts.map(({ args: [operand] }, at) => compare(variable(`$cast${at}`), '=', operand)),
  ];
  walkRule(rule, { literal: (literal) => literals.push(literal) });
  const typeOf = typesOfVariables(literals, program, language);
  for (const [at, { type }] of casts.entries()) {
    const root = rootOf(type, program.types);
    if ((root === 'number' || root === 'unsigned') && rootOf(typeOf(`$cast${at}`), program.types) !== root)
      throw new Unsound('a cast between kinds of number');
  }
}
