import { readersOf } from '../../../datalog/dependencies.js';
import { freshName } from '../../../datalog/edit.js';
import type { Program, Relation, Term } from '../../../datalog/program.js';
import { Declined } from '../../../support/errors.js';
import type { ParsedProgram } from '../../engine.js';
import { Cursor } from '../../parsing/cursor.js';
import { HINTS, NO_MAGIC } from '../hints.js';
import { ANSWER } from '../lower.js';
import type { Script } from '../print.js';
import { LANGUAGE_NAME } from '../spelling.js';
import type { Scope } from './body.js';
import { withLimit } from './limit.js';
import { type Block, ENTRY, readBlock } from './query.js';
import { Store } from './stored.js';
import { LEXER } from './tokens.js';

type Use = Parameters<Scope['use']>[0];

/**
 * Reads one query, which blocks that create stored relations and indexes may come before.
 * Its `script` has the file's tokens, with a statement on each line.
 */
export function parseScript(text: string): ParsedProgram & { readonly script: Script } {
  const cursor = new Cursor(LEXER, text);
  const store = new Store();
  const uses: Use[] = [];
  const statements: string[] = [];
  const scope: Scope = {
    columnsOf: (name) => store.columnsOf(name),
    use: (use) => uses.push(use),
    endStatement: () => statements.push(cursor.takeText()),
  };
  const query = readQuery(cursor, store, scope);
  scope.endStatement();
  if (query.write) throw new Declined('the last query must only read, and not store its result', query.write.line);
  if (!cursor.done) cursor.fail('only one query that reads is supported, and it must come last');

  const relations = declare(query, store);
  if (!relations.has(ENTRY)) cursor.fail(`there is no entry rule, named ${ENTRY}`);
  for (const { name, arity, stored, line } of uses) {
    const relation = relations.get(name);
    if (!relation || (!stored && store.columnsOf(name))) throw new Declined(`there is no rule for ${name}`, line);
    if (relation.columns.length !== arity) throw new Declined(`${name} has ${relation.columns.length} columns`, line);
  }

  const entry = freshName({ relations: [...relations.values()] }, ANSWER);
  const rename = (name: string) => (name === ENTRY ? entry : name);
  const program: Program = {
    language: LANGUAGE_NAME,
    types: [],
    relations: [...relations.values()].map((relation) => ({ ...relation, name: rename(relation.name) })),
    rules: query.rules.map(({ rule }) => ({
      ...rule,
      heads: rule.heads.map((head) => ({ ...head, relation: rename(head.relation) })),
    })),
    outputs: [entry],
    hints: query.noMagic ? [NO_MAGIC] : [],
  };
  const parsed = withLimit({ program: withStorage(program, store), lines: query.rules.map(({ line }) => line) }, query);
  return { ...parsed, script: { text: statements.filter(Boolean).join('\n'), cleanup: store.cleanup } };
}

/** Runs the blocks that write, up to the first that does not. */
function readQuery(cursor: Cursor, store: Store, scope: Scope): Block {
  if (!cursor.at('{', '%')) return readBlock(cursor, scope);
  for (;;) {
    if (cursor.at('%')) cursor.fail('imperative statements are not supported');
    if (cursor.peek(1).text === '::' && cursor.peek(2).text === 'index') {
      cursor.enclosed('{', '}', () => store.readIndex(cursor));
      continue;
    }
    const block = cursor.enclosed('{', '}', () => readBlock(cursor, scope));
    if (!block.write || cursor.done) return block;
    store.write(block, block.write);
  }
}

/** Cozo has no declarations and no types: a relation is known by its heads. */
function declare({ constants, rules }: Block, store: Store): Map<string, Relation> {
  const relations = new Map(store.relations.map((relation) => [relation.name, relation]));
  const add = (name: string, arity: number, facts: Relation['facts'], line: number) => {
    if (store.columnsOf(name))
      throw new Declined(`a rule named like the stored relation ${name} is not supported`, line);
    if (relations.has(name)) throw new Declined(`${name} has a constant rule, and so can have no other`, line);
    relations.set(name, { name, columns: Array.from({ length: arity }, () => 'any'), facts });
  };
  for (const { name, arity, rows, line } of constants) add(name, arity, rows, line);

  const shapes = new Map<string, string>();
  const shapeOf = (args: readonly Term[]) => args.map((arg) => (arg.kind === 'fold' ? arg.name : '_')).join();
  for (const { rule, line } of rules) {
    for (const { relation, args } of rule.heads) {
      const shape = shapes.get(relation);
      if (shape === undefined) add(relation, args.length, [], line);
      else if (shape !== shapeOf(args))
        throw new Declined(`the heads of ${relation} differ in columns or aggregations`, line);
      shapes.set(relation, shapeOf(args));
    }
  }
  return relations;
}

function withStorage(program: Program, store: Store): Program {
  const hints = [...program.hints];
  for (const { hint, line } of store.hints) {
    // How a relation that nothing reads is stored cannot matter.
    if (readersOf(program, hint.relation ?? '').length === 0) continue;
    if (!HINTS.some((rule) => rule.name === hint.name && rule.allows(hint, { ...program, hints })))
      throw new Declined(
        'an index that repeats, or that reorders the rows of a numeric aggregation, is not supported',
        line,
      );
    hints.push(hint);
  }
  return { ...program, hints };
}
