import { withoutText } from '../datalog/edit.js';
import type { Program } from '../datalog/program.js';
import { ruleFeatures } from '../semantics/features.js';
import { hintRuleOf, withLegalHints } from '../semantics/hints.js';
import type { Palette } from './scope.js';
import { WEIGHTS } from './weights.js';

/** Sometimes one of the maintainers' own programs, as a skeleton to grow rules and hints on. It keeps its spellings. */
export function drawFromCorpus<File extends { readonly program: Program }>(
  corpus: readonly File[],
  { language, banned, random }: Palette,
): File | undefined {
  const file = corpus.length > 0 && random.chance(WEIGHTS.case.fromCorpus) ? random.pick(corpus) : undefined;
  if (file?.program.language !== language.name) return undefined;
  const { program } = file;
  if (program.rules.some((rule) => [...ruleFeatures(rule, program, language)].some((name) => banned.has(name))))
    return undefined;
  // The language's own declarations refer to each other, so they come all or not at all.
  const clash = language.types.some(({ name }) => program.types.some((own) => own.name === name));
  if (clash) return undefined;
  // The file's whole text stops being true with the first new rule.
  const hints = withoutText(program).hints.filter(
    (hint) => hintRuleOf(hint, language)?.spelling && !banned.has(hint.name),
  );
  // A new rule may read any relation, and none may read one with a limit.
  const relations = program.relations.map((relation) => ({ ...relation, limit: undefined }));
  const skeleton = { ...program, relations, types: [...program.types, ...language.types], outputs: [], hints };
  return { ...file, program: withLegalHints(skeleton, language) };
}
