import { messageAndPlaceOf, SetupError } from '../support/errors.js';
import { isolatedTools } from './isolation.js';
import type { Confirmed, Ending, Suspect } from './records.js';
import { attribute } from './stages/attribute.js';
import { blame } from './stages/blame.js';
import { confirm } from './stages/confirm.js';
import { identify } from './stages/identify.js';
import { reduce } from './stages/reduce.js';
import { settle } from './stages/settle.js';
import { tabulate } from './stages/tabulate.js';
import { verify } from './stages/verify.js';
import { vet } from './stages/vet.js';
import type { Stage, Tools } from './tools.js';

/**
 * Follows a suspect to its end. Each stage makes the next record of `records.ts`, or ends the suspect,
 * and the later stages are then skipped. Once a failure is confirmed, a lack of time only makes the
 * stages do less. Three kinds need a later stage to be believed at all, and are dropped as out of time without
 * it: a timeout and a worker's failure need `verify`, and a refusal needs the base or a full reduction.
 */
export function triage(suspect: Suspect, tools: Tools): Promise<Ending> {
  // Runs it again. Ends: dropped, if it does not fail again or no time is left to try.
  return confirm(suspect, tools).then(step(triageConfirmed, tools)).catch(asFault);
}

/** The stages after `confirm`. The replay of a known bug starts here. */
export function triageConfirmed(confirmed: Confirmed, tools: Tools): Promise<Ending> {
  // All that a report says comes from the stages that get these.
  const isolated = isolatedTools(tools);
  return (
    // Runs it on the base. Ends: dropped, if it may be crossrule's own mistake and no base gets it right.
    attribute(confirmed, tools)
      // Makes it small. Ends: a hit, if time is scarce and it has all that an earlier finding needs.
      // Dropped, if it is a timeout that the base has too.
      .then(step(reduce, tools))
      // Looks at what a refusal came down to. Ends: dropped, if that is one rule and the base does not accept it.
      .then(step(vet, tools))
      // Runs the small case on a fresh engine, and gives a timeout its long wait.
      // Ends: dropped, if neither it nor the original fails there.
      .then(step(verify, isolated))
      // Finds its stack, and the hints and optimisations without which it goes away.
      .then(step(blame, isolated))
      // Decides whose bug it is: a regression, old, or old and exposed by the change.
      .then(step(settle, isolated))
      // Gives it a fingerprint. Ends: a hit, if an earlier finding has that and a case as small.
      .then(step(identify, isolated))
      // Runs each iteration for the table. Ends: a finding.
      .then(step(tabulate, isolated))
  );
}

const isEnding = (record: object): record is Ending => 'end' in record;

function step<Input extends object, Output>(stage: Stage<Input, Output>, tools: Tools) {
  return async (record: Input | Ending): Promise<Output | Ending> => (isEnding(record) ? record : stage(record, tools));
}

/** An engine that cannot be used at all ends the run. Any other exception ends only this suspect. */
export function asFault(error: unknown): Ending {
  if (error instanceof SetupError) throw error;
  return { end: 'fault', message: messageAndPlaceOf(error) };
}
