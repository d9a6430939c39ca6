import { dropped, type Reduced } from '../records.js';
import type { Stage } from '../tools.js';

/**
 * A refusal that the base does not accept is a bug only if it takes several rules. If one is enough, the engine lacks
 * something that the rule needs as a whole program, such as recursion, or facts for a relation that has rules.
 */
export const vet: Stage<Reduced, Reduced> = (record) => {
  const { judgement, source, onBase, reduction, case: subject } = record;
  const isInDoubt = judgement.failure.kind === 'refusal' && source.kind !== 'replay' && onBase?.kind !== 'right';
  if (isInDoubt && reduction === 'partial') return Promise.resolve(dropped('out-of-time'));
  const takesSeveralRules = reduction === 'complete' && subject.program.rules.length > 1;
  return Promise.resolve(isInDoubt && !takesSeveralRules ? dropped('unproven') : record);
};
