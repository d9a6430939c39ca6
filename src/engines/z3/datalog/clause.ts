import {
  type Atom,
  compare,
  COMPLEMENTS,
  constant,
  derive,
  type Literal,
  type Rule,
  type Term,
  variable,
  WILDCARD,
} from '../../../datalog/program.js';
import { termsOf } from '../../../datalog/traverse.js';
import type { Tuple } from '../../../datalog/values.js';
import { type Cursor, excerpt, type Token } from '../../parsing/cursor.js';
import { checkFactCount } from '../../parsing/limits.js';
import { Names } from '../names.js';
import type { Domain } from './domain.js';

export interface Declaration {
  readonly name: string;
  readonly domains: readonly Domain[];
  readonly facts: Tuple[];
}

const OPERATORS = ['=', '!=', '<', '>'] as const;

/** Bars quote a name. */
export const nameIn = ({ text }: Token): string => text.replace(/^\|(.*)\|$/, '$1');

/** Reads one fact or rule. */
export class Clause {
  private readonly variables = new Map<string, Domain>();
  private readonly names = new Names();

  constructor(
    private readonly cursor: Cursor,
    private readonly relations: ReadonlyMap<string, Declaration>,
  ) {}

  /** A fact goes straight to its relation. */
  read(): Rule | undefined {
    const { cursor } = this;
    const relation = this.relation();
    const head = this.atom(relation);
    if (cursor.accept('.')) {
      const values = head.args.flatMap((arg) => (arg.kind === 'constant' ? [arg.value] : []));
      if (values.length < head.args.length) return derive(head, []);
      checkFactCount(relation.facts.push(values), cursor.line);
      return undefined;
    }
    if (!cursor.accept(':-')) cursor.unexpected('"." or ":-"');
    const body = cursor.at('.') ? [] : cursor.separated(',', () => this.literal());
    cursor.expect('.');
    return derive(head, withWildcards(head, body));
  }

  private relation(): Declaration {
    const token = this.cursor.expectType('name', 'a relation or a comparison');
    return this.relations.get(nameIn(token)) ?? this.cursor.fail(`${excerpt(token.text)} is not declared`, token.line);
  }

  private atom({ name, domains }: Declaration): Atom {
    const { cursor } = this;
    const { line } = cursor;
    const wrongArity = () => cursor.fail(`${name} takes ${domains.length} arguments`, line);
    let column = 0;
    const argument = () => {
      const domain = domains[column++] ?? wrongArity();
      return cursor.accept('_') ? WILDCARD : this.term(cursor.next(), domain);
    };
    const args = cursor.at('(') ? cursor.list('(', ')', argument) : [];
    return args.length === domains.length ? { relation: name, args } : wrongArity();
  }

  private term(token: Token, domain: Domain): Term {
    const { type, text, line } = token;
    if (type === 'string' || type === 'numeral') return constant(domain.constant(token));
    if (type !== 'name' || /^-\d/.test(text))
      this.cursor.fail(`expected a variable, a string or a natural number, but found ${excerpt(text)}`, line);
    const name = nameIn(token);
    if ((this.variables.get(name) ?? domain) !== domain)
      this.cursor.fail(`${excerpt(name)} is used in two domains`, line);
    this.variables.set(name, domain);
    return variable(this.names.of(name));
  }

  private literal(): Literal {
    const { cursor } = this;
    const negated = cursor.accept('!');
    const op = OPERATORS.find((operator) => operator === cursor.peek(1).text);
    if (!op) return { kind: 'atom', ...this.atom(this.relation()), negated };
    const [left, , right] = [cursor.next(), cursor.next(), cursor.next()];
    const [domain, ...others] = [left, right]
      .filter(({ type }) => type === 'name')
      .map((token) => this.variables.get(nameIn(token)));
    if (!domain || others.includes(undefined))
      return cursor.fail('a comparison needs a variable, and only ones that an earlier atom has', left.line);
    if (op === '<' || op === '>') domain.order(left.line);
    return compare(this.term(left, domain), negated ? COMPLEMENTS[op] : op, this.term(right, domain));
  }
}

/** µZ reads a variable that occurs only once, and in a negated atom, as a wildcard. */
function withWildcards(head: Atom, body: readonly Literal[]): Literal[] {
  const uses = new Map<string, number>();
  for (const term of termsOf(derive(head, body)))
    if (term.kind === 'variable') uses.set(term.name, (uses.get(term.name) ?? 0) + 1);
  const blank = (arg: Term) => (arg.kind === 'variable' && uses.get(arg.name) === 1 ? WILDCARD : arg);
  return body.map((part) => (part.kind === 'atom' && part.negated ? { ...part, args: part.args.map(blank) } : part));
}
