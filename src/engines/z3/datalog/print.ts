import {
  type Atom,
  COMPLEMENTS,
  type Literal,
  type Program,
  type Relation,
  type Rule,
  type Term,
} from '../../../datalog/program.js';
import { termsOf } from '../../../datalog/traverse.js';
import { declarationOf, type Type, typeName } from '../../../datalog/types.js';
import type { Tuple, Value } from '../../../datalog/values.js';
import { paragraphs } from '../../text.js';
import { headOf, lacking } from '../format.js';

/** The domain of strings is as small as it can be in steps of this, which keeps it out of `bitvector` tables. */
const STRING_DOMAIN_STEP = 10;

export const columnName = (index: number): string => `c${index + 1}`;

/** Z3 drops the digits that end a domain's name. */
const domainName = (type: Type) => typeName(type).replace(/\d$/, '$&_');

const applied = (name: string, args: readonly string[]) => (args.length > 0 ? `${name}(${args.join(', ')})` : name);

function printValue(value: Value): string {
  if (value.kind === 'symbol') return `"${value.text}"`;
  return value.kind === 'unsigned' ? value.text : lacking(`${value.kind} values`);
}

export const printFact = (relation: string, tuple: Tuple): string => `${applied(relation, tuple.map(printValue))}.`;

function printRule(rule: Rule, relations: ReadonlySet<string>): string {
  const term = (arg: Term): string => {
    if (arg.kind === 'wildcard') return '_';
    if (arg.kind === 'constant') return printValue(arg.value);
    if (arg.kind !== 'variable') return lacking(`${arg.kind} terms in its Datalog format`);
    // A literal that starts with a variable's name is read as a comparison, and a lone `_` as a wildcard.
    return relations.has(arg.name) || arg.name === '_' ? `${arg.name}'` : arg.name;
  };
  const atom = ({ relation, args }: Atom) => applied(relation, args.map(term));
  const literal = (part: Literal): string => {
    if (part.kind === 'atom') return (part.negated ? '!' : '') + atom(part);
    if (part.kind !== 'compare') return lacking(`${part.kind} literals in its Datalog format`);
    // The format has neither of these, but a comparison can be negated.
    const negated = part.op === '<=' || part.op === '>=';
    return `${negated ? '!' : ''}${term(part.left)} ${negated ? COMPLEMENTS[part.op] : part.op} ${term(part.right)}`;
  };
  return `${atom(headOf(rule))} :- ${rule.body.map(literal).join(', ')}.`;
}

function stringDomainSize({ relations, rules }: Program): number {
  const constants = rules.flatMap(termsOf).flatMap((term) => (term.kind === 'constant' ? [term.value] : []));
  const values = [...relations.flatMap(({ facts }) => facts.flat()), ...constants];
  const strings = new Set(values.flatMap((value) => (value.kind === 'symbol' ? [value.text] : [])));
  return Math.max(1, Math.ceil(strings.size / STRING_DOMAIN_STEP)) * STRING_DOMAIN_STEP;
}

function printDomain(type: Type, program: Program): string {
  const declaration = declarationOf(type, program.types);
  return `${domainName(type)} ${declaration?.kind === 'domain' ? declaration.size : stringDomainSize(program)}`;
}

function printDeclaration({ name, columns }: Relation, { outputs }: Program): string {
  const typed = columns.map((type, index) => `${columnName(index)}:${domainName(type)}`);
  return applied(name, typed) + (outputs.includes(name) ? ' printtuples' : '');
}

export function printProgram(program: Program): string {
  const { relations, rules } = program;
  const names = new Set(relations.map(({ name }) => name));
  const types = new Set(relations.flatMap(({ columns }) => columns));
  const domains = [...types].map((type) => `${printDomain(type, program)}\n`);
  // The blank line ends the domains, even if there are none.
  return `${domains.join('')}\n${paragraphs([
    relations.map((relation) => printDeclaration(relation, program)),
    relations.flatMap(({ name, facts }) => facts.map((tuple) => printFact(name, tuple))),
    rules.map((rule) => printRule(rule, names)),
  ])}`;
}
