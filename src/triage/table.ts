import { keepRules, prune } from '../datalog/edit.js';
import type { Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import type { Harness } from '../oracle/evaluation.js';
import { expectedOf } from '../oracle/compare.js';
import type { Judgement } from '../oracle/oracle.js';
import { judge } from '../oracle/oracles.js';
import { withLegalHints } from '../semantics/hints.js';
import type { Case, Iteration } from './finding.js';

/** A table of more rows would not be read. */
const MAX_ROWS = 12;

/** One row, without the reference programs that earlier rows show. */
export function rowOf(program: Program, judgement: Judgement, earlier: readonly Iteration[] = []): Iteration[] {
  if (judgement.kind === 'unjudged') return [];
  const shown = new Set(earlier.flatMap((row) => row.references).map((exchange) => JSON.stringify(exchange)));
  const references = judgement.references.filter((exchange) => !shown.has(JSON.stringify(exchange)));
  const expected = expectedOf(program, judgement.facts);
  if (judgement.kind === 'agrees')
    return [{ references, optimized: { program, answer: judgement.answer }, expected, failed: false }];
  const { side, program: failed, answer } = judgement.failure;
  const exchange = { program: failed, answer };
  return [
    side === 'reference'
      ? { references: [exchange], expected: {}, failed: true }
      : { references, optimized: exchange, expected, failed: true },
  ];
}

/** Runs IRE once more over a case's rules. `last` is the judgement of the whole case. */
export async function tableOf(subject: Case, last: Judgement, harness: Harness): Promise<Iteration[]> {
  const { program } = subject;
  const language = harness.runner.languageOf(program);
  const table: Iteration[] = [];
  for (const [index, rule] of program.rules.length > MAX_ROWS ? [] : program.rules.slice(0, -1).entries()) {
    const prefix = withLegalHints(
      prune(keepRules({ ...program, outputs: writesOf(rule) }, (_, at) => at <= index)),
      language,
    );
    const judgement = await judge({ program: prefix, engineArgs: subject.engineArgs }, harness);
    // Some rules mean nothing without the next, which then shows their reference programs too.
    if (judgement.kind === 'agrees') table.push(...rowOf(prefix, judgement, table));
  }
  return [...table, ...rowOf(program, last, table)];
}
