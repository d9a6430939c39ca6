// The start-up check of boundary values, which leaves out each one that the engine cannot take.
import type { Language } from '../datalog/language.js';
import { atom, constant, derive, type Program, variable } from '../datalog/program.js';
import { isPrimitive, type Primitive } from '../datalog/types.js';
import { sameValue, type Value } from '../datalog/values.js';
import { boundaryValues } from '../generate/boundary.js';
import type { Runner } from '../oracle/runner.js';
import type { Case } from '../triage/finding.js';
import { attempt, type FailedProbe, valueText, wrongAnswer } from './attempt.js';
import { knownProbe } from './probes.js';

/** Tries all the boundary values of a type at once, and only if that fails each one alone. */
export async function probeBoundary(
  language: Language,
  banned: ReadonlySet<string>,
  runner: Runner,
): Promise<FailedProbe[]> {
  const hasConstants = language.constructs.includes('constant') && language.atomTerms !== 'variables';
  const control = hasConstants && !banned.has('constant') ? knownProbe(language, 'constant') : undefined;
  const inRules = control !== undefined && !(await wrongAnswer(control, runner));
  const failed: FailedProbe[] = [];
  for (const type of language.columnTypes.filter(isPrimitive).filter((name) => !banned.has(name))) {
    const values = boundaryValues(language, type);
    if (values.length === 0 || !(await wrongAnswer(copyOf(values, type, language, inRules), runner))) continue;
    for (const value of values) {
      const own = await attempt(copyOf([value], type, language, inRules), `the value ${valueText(value)}`, runner);
      // A value that comes back changed is of no use either.
      if (own) failed.push({ ...own, value, refused: own.refused || own.trouble === 'wrong' });
    }
  }
  return failed;
}

/**
 * A program that copies the values, and with `inRules` also has each as a constant. A wrong answer is likelier to come
 * from how the values are written and read than from the engine, so it counts only where the base gets it right.
 */
function copyOf(values: readonly Value[], type: Primitive, { name }: Language, inRules: boolean): Case {
  const facts = values.map((value) => [value]);
  const args = [variable('x')];
  const lookups = inRules ? values.map((value) => atom('given', [constant(value)])) : [];
  const program: Program = {
    language: name,
    types: [],
    relations: [
      { name: 'given', columns: [type], facts },
      { name: 'out', columns: [type], facts: [] },
    ],
    rules: [derive({ relation: 'out', args }, [atom('given', args), ...lookups])],
    outputs: ['out'],
    hints: [],
  };
  return { program, engineArgs: [], oracle: 'base', expected: facts };
}

/** The language without the values that its start-up check left out. */
export function withoutRefusedValues(language: Language, failedProbes: readonly FailedProbe[]): Language {
  const values = failedProbes.flatMap(
    (probe) => (probe.refused && probe.language === language.name && probe.value) || [],
  );
  if (values.length === 0) return language;
  return {
    ...language,
    roundTrips: (value) => language.roundTrips(value) && !values.some((refused) => sameValue(refused, value)),
  };
}
