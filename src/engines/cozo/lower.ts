import { readersOf } from '../../datalog/dependencies.js';
import { freshName, withoutText } from '../../datalog/edit.js';
import {
  atom,
  compare,
  constant,
  derive,
  type Program,
  type Relation,
  relationOf,
  type Rule,
  type Term,
  variable,
} from '../../datalog/program.js';
import { headsOf } from '../../datalog/traverse.js';
import { NULL, symbol } from '../../datalog/values.js';
import { STORING } from './hints.js';
import { columnName } from './spelling.js';

/** A program in Cozo's shape: a relation has facts or rules but not both, and nothing reads the one output. */
export interface Query extends Program {
  readonly outputs: readonly [entry: string];
}

export const columnsOf = (relation: Relation): Term[] =>
  relation.columns.map((_, position) => variable(columnName(position)));

/** The name of an entry that is no relation of the program. */
export const ANSWER = 'answer';

export const lower = (program: Program): Query => withEntry(separateFacts(withKeys(withoutText(program))));

/** Only a stored relation can have an index or named fields. Unless a hint gives its key, that is all of its columns. */
function withKeys(program: Program): Program {
  const hints = [...program.hints];
  for (const { name, relation = '' } of program.hints) {
    if (!STORING.includes(name) || hints.some((hint) => hint.name === 'stored' && hint.relation === relation)) continue;
    hints.push({ name: 'stored', relation, value: String(relationOf(program, relation).columns.length) });
  }
  return { ...program, hints };
}

/** A constant rule must be its relation's only rule, so facts beside rules move to a relation of their own. */
function separateFacts(program: Program): Program {
  const heads = new Map(program.rules.flatMap(headsOf).map((head) => [head.relation, head.args]));
  const asRules = new Set(program.hints.filter(({ name }) => name === 'facts-as-rules').map((hint) => hint.relation));
  const rules: Rule[] = [];
  const relations = program.relations.flatMap((relation) => {
    const { name, facts } = relation;
    if (facts.length === 0 || !(heads.has(name) || asRules.has(name))) return relation;
    const columns = columnsOf(relation);
    // All rules of a relation must aggregate alike.
    const args = columns.map((column, position): Term => {
      const term = heads.get(name)?.[position];
      return term?.kind === 'fold' ? { ...term, args: [column] } : column;
    });
    if (asRules.has(name)) {
      for (const fact of facts) {
        const bindings = columns.map((column, position) => compare(column, '=', constant(fact[position] ?? NULL)));
        rules.push(derive({ relation: name, args }, bindings));
      }
      return { ...relation, facts: [] };
    }
    const source = freshName(program, `${name}_facts`);
    rules.push(derive({ relation: name, args }, [atom(source, columns)]));
    return [
      { ...relation, name: source },
      { ...relation, facts: [] },
    ];
  });
  const hints = program.hints.filter(({ name }) => name !== 'facts-as-rules');
  return { ...program, relations, rules: rules.length > 0 ? [...rules, ...program.rules] : program.rules, hints };
}

/** With several outputs, each row of the entry is a relation's name and one of its tuples. */
function withEntry(program: Program): Query {
  const outputs = program.outputs.map((name) => relationOf(program, name));
  const only = outputs.length === 1 ? outputs[0] : undefined;
  if (program.relations.some((own) => own.limit && (own !== only || readersOf(program, own.name).length > 0)))
    throw new Error('Cozo can limit only the rows of its answer');
  // The options of a limit name the columns, so they need an entry whose variables have those names.
  if (only && !only.limit && canBeEntry(only.name, program)) return { ...program, outputs: [only.name] };

  const entry = freshName(program, ANSWER);
  const [name, tuple] = [variable('relation'), variable('tuple')];
  const rules = outputs.map((output) => {
    const args = columnsOf(output);
    const read = atom(output.name, args);
    if (only) return derive({ relation: entry, args }, [read]);
    const labels = [compare(name, '=', constant(symbol(output.name))), compare(tuple, '=', { kind: 'pack', args })];
    return derive({ relation: entry, args: [name, tuple] }, [read, ...labels]);
  });
  return {
    ...program,
    relations: [
      ...program.relations,
      { name: entry, columns: only?.columns ?? ['symbol', 'list'], facts: [], limit: only?.limit },
    ],
    rules: [...program.rules, ...rules],
    outputs: [entry],
  };
}

function canBeEntry(name: string, program: Program): boolean {
  return readersOf(program, name).length === 0 && !program.hints.some(({ relation }) => relation === name);
}
