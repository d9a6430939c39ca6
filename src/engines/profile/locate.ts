import { callsOf, CONSTRUCT_KEYS } from './language.js';
import type { Definition } from './schema.js';

/** The key of a profile that most likely explains why a feature fails its start-up check. */
export function keyOf(feature: string, definition: Definition): readonly string[] {
  const construct = Object.entries(CONSTRUCT_KEYS).find(([name]) => name === feature);
  if (construct) return construct[1];
  for (const section of ['hints', 'types', 'functors', 'predicates', 'aggregates', 'head-aggregates'] as const) {
    if (Object.hasOwn(definition[section], feature)) return [section, feature];
  }
  for (const section of ['functors', 'predicates'] as const) {
    const member = callsOf(definition, section).find((call) => call.feature === feature);
    if (member) return [section, member.name];
  }
  return feature === 'basics' ? ['command'] : ['syntax'];
}
