import { COMPONENT_HINTS } from './spelling/components.js';

const transformers = (...names: string[]) => names.map((name) => `${name}Transformer`);

/** The passes that no later pass relies on, so that switching one off must not change an answer. */
export const OPTIONAL_PASSES: readonly string[] = transformers(
  'MinimiseProgram',
  'PartitionBodyLiterals',
  'ReduceExistentials',
  'RemoveEmptyRelations',
  'RemoveRedundantSums',
  'RemoveRelationCopies',
  'SimplifyConstantBinaryConstraints',
);

/** Blame may also try passes that only some programs need, since it names one only if the run then succeeds. */
export const SWITCHES: readonly string[] = [
  ...OPTIONAL_PASSES,
  ...transformers(
    'AdornDatabase',
    'ExpandEqrels',
    'InlineRelations',
    'MaterializeSingletonAggregation',
    'NameUnnamedVariables',
    'RemoveRedundantRelations',
    // Magic sets name the wildcards of a negated atom, and count on this pass to undo that.
    'ReplaceSingletonVariables',
  ),
];

const FUNCTORS = ['arithmetic', 'bitwise', 'logical', 'string', 'conversion', 'range'];
const NUMERALS = ['digits', 'digits-in-facts', 'bare-numeral', 'bare-numeral-in-facts'];
const COMPONENTS = [...COMPONENT_HINTS, 'component-types'];
const AGGREGATES = ['aggregate', 'witness'];

/** The features that reach each part of Soufflé's source. */
export const AIM: Readonly<Record<string, readonly string[]>> = {
  'src/ast/transform/MagicSet.*': ['magic', 'magic-transform', 'no_magic', 'negation', 'subsumption', 'eqrel'],
  'src/ast/utility/BindingStore.*': ['magic', 'magic-transform', 'binding'],
  'src/ast/transform/Inline*': ['inline', 'no_inline', 'negation', 'variable-names'],
  'src/ast/transform/MinimiseProgram.*': ['twin-rule', 'copy-rule', 'recursion', 'repeated-literal', 'literal-order'],
  'src/ast/analysis/ClauseNormalisation.*': ['twin-rule', 'aggregate', 'constant'],
  'src/ast/transform/RemoveRelationCopies.*': ['copy-rule', 'record'],
  'src/ast/transform/RemoveEmptyRelations.*': ['empty-relation', 'negation', 'aggregate'],
  'src/ast/**/*RedundantRelations.*': ['empty-relation', 'copy-rule', 'inline'],
  'src/ast/transform/RemoveRedundantSums.*': ['aggregate', 'constant'],
  'src/ast/transform/RemoveBooleanConstraints.*': ['logical', 'contradiction', 'aggregate'],
  'src/ast/transform/SimplifyConstant*': ['comparison', 'constant', 'equality-chain', 'contradiction', 'digits'],
  'src/ast/transform/ResolveAliases.*': ['equality-chain', 'binding', 'repeated-variable', 'record', 'adt'],
  'src/ast/transform/ReduceExistentials.*': ['wildcard', 'unused-variable', 'recursion'],
  'src/ast/transform/ReplaceSingletonVariables.*': ['unused-variable', 'wildcard'],
  'src/ast/transform/NameUnnamedVariables.*': ['unused-variable', 'wildcard'],
  'src/ast/transform/PartitionBodyLiterals.*': ['disconnected-body', 'nullary'],
  'src/ast/transform/NormaliseGenerators.*': ['range', 'aggregate'],
  'src/ast/transform/GroundWitnesses.*': AGGREGATES,
  'src/ast/analysis/typesystem/**': ['subtype', 'union', 'cast', 'record', 'adt', 'conversion', 'bare-numeral'],
  'src/**/SipsMetric.*': ['join-order', 'plan', 'recursion'],
  'src/ast2ram/seminaive/**': ['recursion', 'subsumption', 'choice', 'negation', 'nullary', 'aggregate'],
  'src/ast2ram/provenance/**': ['provenance', 'recursion', 'negation'],
  'src/parser/**': ['disjunction', 'multiple-heads', 'component', 'clause-order', ...NUMERALS, ...FUNCTORS],
  'src/ram/transform/MakeIndex.*': ['range-scan', 'comparison', 'equality-chain', 'aggregate'],
  'src/ram/analysis/Index.*': ['range-scan', 'comparison', 'plan', 'join-order'],
  'src/ram/transform/If*': ['unused-variable', 'wildcard', 'range-scan', 'disconnected-body'],
  'src/ram/transform/*Filter*': ['comparison', 'negation', 'nullary'],
  'src/ram/transform/*Conditions.*': ['comparison', 'negation', 'disconnected-body'],
  'src/ram/transform/EliminateDuplicates.*': ['comparison', 'contradiction', 'equality-chain'],
  'src/interpreter/Engine.*': [...FUNCTORS, ...AGGREGATES, 'range-scan'],
  'src/synthesiser/**': ['compiled', 'brie', 'btree'],
  'src/include/souffle/io/**': ['input', 'file-format', 'record', 'adt'],
  'src/include/souffle/utility/EvaluatorUtil.h': ['range', 'conversion', 'logical'],
  'src/FunctorOps.*': FUNCTORS,
  'src/**/*Aggregat*': AGGREGATES,
  'src/**/*Record*': ['record', 'adt'],
  'src/**/*Component*': COMPONENTS,
  'src/**/*{NumericConstant,StringUtil,Polymorphic}*': NUMERALS,
  'src/**/*UniqueAggregationVariables*': ['shared-names', 'variable-names'],
  'src/**/*ExecutionPlan*': ['plan', 'recursion'],
  'src/**/*Subsumpti*': ['subsumption'],
  'src/**/*Parallel*': ['threads'],
  'src/**/*Provenance*': ['provenance'],
  'src/**/*Eqrel*': ['eqrel'],
  'src/**/EquivalenceRelation.h': ['eqrel'],
  'src/**/UnionFind.h': ['eqrel'],
  'src/**/BTreeDelete*': ['subsumption', 'btree_delete'],
  'src/**/BTree*': ['btree', 'range-scan', 'threads'],
  'src/**/Brie*': ['brie', 'compiled'],
};
