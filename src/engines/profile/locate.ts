import { callsOf, CONSTRUCT_KEYS, languageOf } from './language.js';
import { COLUMN_TYPES } from './schema-syntax.js';
import type { Definition } from './schema.js';
import type { Source } from './source.js';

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
  if (Object.hasOwn(definition.features, feature)) return ['features', feature];
  if (feature === 'boundary') return ['types'];
  if (feature === 'answer') return ['answer'];
  return feature === 'basics' ? ['command'] : ['syntax'];
}

/** The features that a profile leaves out, each with the key that would describe it. One set to `false` is described. */
export function undescribedIn(source: Source): Record<string, string> {
  const { definition } = source;
  const { constructs } = languageOf(definition);
  const sections = (['functors', 'predicates', 'hints'] as const).filter(
    (section) => Object.keys(definition[section]).length === 0,
  );
  return Object.fromEntries([
    ...COLUMN_TYPES.filter((type) => !definition.types[type]).map((type) => [type, `types.${type}`] as const),
    ...Object.entries(CONSTRUCT_KEYS)
      .filter(([name]) => !constructs.some((construct) => construct === name))
      .filter(([, key]) => !(key[0] === 'features' && source.has(...key)))
      .map(([name, key]) => [name, key.join('.')] as const),
    ...sections.map((section) => [`any ${section}`, section] as const),
  ]);
}
