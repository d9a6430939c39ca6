import type { Atom, Derivation, Term } from '../../datalog/program.js';
import type { Type } from '../../datalog/types.js';
import type { Layout } from './layout.js';
import { printBody } from './print-body.js';
import { ATOMIC, printTerm } from './print-term.js';
import { columnName, lacks, printAtom, printPack, relationName } from './spelling.js';

const METHODS = new Map(Object.entries({ min: 'min()', max: 'max()', count_distinct: 'to_set().size()' }));

const sentence = (heads: readonly string[], body: readonly string[]) =>
  `${heads.join(', ')}${body.length > 0 ? ' :- ' : ''}${body.join(', ')}.`;

/** The variable for the result of the fold in a column. */
const resultName = (position: number) => `g_${position}`;

function groupBy(fold: string, value: string, keys: readonly string[], type: Type | undefined): string {
  const method = METHODS.get(fold) ?? lacks(`aggregate ${fold}`);
  const cast = fold === 'count_distinct' && type === 'number' ? ' as s64' : '';
  return `${value}.group_by(${printPack([...new Set(keys)])}).${method}${cast}`;
}

export function printRule({ heads, body }: Derivation, layouts: ReadonlyMap<string, Layout>): string {
  const clauses = printBody(body);
  const printHead = ({ relation: name, args }: Atom) => {
    const { relation, target, gathered } = layouts.get(name) ?? lacks(`relation ${name}`);
    const keys = args.filter(({ kind }) => kind === 'variable').map((arg) => printTerm(arg));
    const printArg = (arg: Term, position: number) => {
      if (arg.kind !== 'fold') return printTerm(arg, { typed: true });
      if (gathered) return printTerm(arg.args[0], { typed: true });
      const value = printTerm(arg.args[0], { level: ATOMIC });
      clauses.push(`var ${resultName(position)} = ${groupBy(arg.name, value, keys, relation.columns[position])}`);
      return resultName(position);
    };
    return printAtom(target, args.map(printArg));
  };
  return sentence(heads.map(printHead), clauses);
}

/** The rules that carry a relation's facts in from its input, and that group its gathered rows. */
export function printPlumbing({ relation, role, input, target, gathered }: Layout): string[] {
  const columns = relation.columns.map((_, position) => columnName(position));
  const rules: string[] = [];
  if (input && role !== 'input') rules.push(sentence([printAtom(target, columns)], [printAtom(input, columns)]));
  if (!gathered) return rules;

  // Each fold joins the rows afresh, and keeps the results so far in scope as part of its key.
  const isKey = (position: number) => gathered.args[position]?.kind !== 'fold';
  const keys = columns.filter((_, position) => isKey(position));
  const clauses = gathered.args.flatMap((arg, position) => {
    if (arg.kind !== 'fold') return [];
    const row = columns.map((column, other) => (other === position || isKey(other) ? column : '_'));
    const group = groupBy(arg.name, columnName(position), keys, relation.columns[position]);
    keys.push(resultName(position));
    return [printAtom(target, row), `var ${resultName(position)} = ${group}`];
  });
  const head = columns.map((column, position) => (isKey(position) ? column : resultName(position)));
  return [...rules, sentence([printAtom(relationName(relation.name), head)], clauses)];
}
