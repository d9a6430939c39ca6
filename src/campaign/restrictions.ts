// Tries the forms of rule that some engines refuse by design, and that a profile must then rule out.
import type { Language } from '../datalog/language.js';
import { compare, WILDCARD } from '../datalog/program.js';
import type { Runner } from '../oracle/runner.js';
import { attempt, type FailedProbe } from './attempt.js';
import { caseOf, edge, type Probe, x, y } from './probes.js';

/** The probe of each restriction that the language does not declare, if it has the features to write one. */
function probesOf(language: Language, lacking: ReadonlySet<string>): Record<string, Probe | false> {
  const has = (name: string) => language.constructs.some((own) => own === name) && !lacking.has(name);
  const hasConstants = has('constant') && language.atomTerms !== 'variables';
  const negatesWildcards = has('negation') && has('wildcard') && !language.groundNegation;
  const unanchored: Probe | false = hasConstants
    ? { bodies: (node) => [[edge(x, y), edge(node(2), node(0), true)]], answer: ['01', '12', '22'] }
    : negatesWildcards && { bodies: () => [[edge(x, y), edge(WILDCARD, WILDCARD, true)]], answer: [] };
  return {
    'ground-negation': negatesWildcards && { bodies: () => [[edge(x, y), edge(WILDCARD, x, true)]], answer: ['01'] },
    'anchored-negation': has('negation') && !language.anchoredNegation && unanchored,
    'atom-first': has('binding') &&
      !language.atomFirst && {
        bodies: (node) => [
          [compare(x, '=', node(0)), compare(y, '=', node(2))],
          [compare(x, '=', node(1)), edge(x, y)],
        ],
        answer: ['02', '12'],
      },
  };
}

/**
 * The probes that went wrong, each under the name of its key in a profile's `features`.
 * @param lacking Features that are left out or failed their own check, and would be the likelier cause.
 */
export async function probeRestrictions(
  language: Language,
  lacking: ReadonlySet<string>,
  runner: Runner,
): Promise<FailedProbe[]> {
  const failedProbes: FailedProbe[] = [];
  for (const [name, probe] of Object.entries(probesOf(language, lacking))) {
    const subject = probe && caseOf(probe, language);
    const failed = subject && (await attempt(subject, name, runner));
    if (failed) failedProbes.push(failed);
  }
  return failedProbes;
}
