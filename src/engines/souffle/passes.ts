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
const AGGREGATES = ['aggregate', 'witness', 'nested-aggregate', 'aggregate-term'];
const RECORDS = ['record', 'adt', 'unpacking', 'record-comparison'];
const TYPES = ['declared-types', 'alias', 'subtype', 'union', 'cast'];
const SUBSUMPTION = ['subsumption', 'recursion', 'recursive-subsumption'];
const NUMERALS = ['digits', 'digits-in-facts', 'bare-numeral', 'bare-numeral-in-facts'];
const COMPONENTS = [...COMPONENT_HINTS, 'component-types', 'component-program'];
const SYNTAX = ['rule-syntax', 'negated-form', 'statement-syntax', 'annotations', 'clause-order'];

/** The features that reach each part of Soufflé's source. */
export const AIM: Readonly<Record<string, readonly string[]>> = {
  'src/ast/transform/MagicSet.*': [
    'magic',
    'magic-transform',
    'no_magic',
    'magic-exclude',
    'negation',
    'subsumption',
    'eqrel',
  ],
  'src/ast/utility/BindingStore.*': ['magic', 'magic-transform', 'binding'],
  'src/ast/transform/Inline*': [
    'inline',
    'inline-helper',
    'no_inline',
    'inline-exclude',
    'negation',
    'record',
    'unpacking',
    'variable-names',
  ],
  'src/ast/transform/MinimiseProgram.*': [
    'twin-rule',
    'copy-rule',
    'recursion',
    'subsumption',
    'choice',
    'many-rules',
    'repeated-literal',
    'literal-order',
  ],
  'src/ast/analysis/ClauseNormalisation.*': ['twin-rule', 'aggregate', 'constant'],
  'src/ast/transform/RemoveRelationCopies.*': ['copy-rule', 'record', 'choice'],
  'src/ast/transform/RemoveEmptyRelations.*': ['empty-relation', 'negation', 'aggregate'],
  'src/ast/**/*RedundantRelations.*': ['empty-relation', 'copy-rule', 'inline'],
  'src/ast/transform/RemoveRedundantSums.*': ['aggregate', 'constant'],
  'src/ast/transform/RemoveBooleanConstraints.*': ['logical', 'contradiction', 'aggregate'],
  'src/ast/transform/SimplifyConstant*': ['comparison', 'constant', 'equality-chain', 'contradiction', 'digits'],
  'src/ast/transform/ResolveAliases.*': [
    'equality-chain',
    'binding',
    'repeated-variable',
    'computed-argument',
    'negation',
    'inline-helper',
    ...RECORDS,
  ],
  'src/ast/transform/ReduceExistentials.*': ['wildcard', 'unused-variable', 'recursion'],
  'src/ast/transform/ReplaceSingletonVariables.*': ['unused-variable', 'wildcard'],
  'src/ast/transform/NameUnnamedVariables.*': ['unused-variable', 'wildcard'],
  'src/ast/transform/PartitionBodyLiterals.*': ['disconnected-body', 'nullary'],
  'src/ast/transform/NormaliseGenerators.*': ['range', 'aggregate'],
  'src/ast/transform/GroundWitnesses.*': AGGREGATES,
  'src/ast/analysis/typesystem/**': [...TYPES, ...RECORDS, 'conversion', 'bare-numeral'],
  'src/ast/transform/TypeChecker.*': [...TYPES, ...RECORDS],
  'src/ast/*Type.*': [...TYPES, 'record', 'adt'],
  'src/ast/transform/IOAttributes.*': [...TYPES, 'record', 'adt', 'input'],
  'src/ast/analysis/Ground.*': [...RECORDS, 'cast', 'binding', 'inline', 'inline-helper'],
  'src/ast/transform/{Semantic,GroundedTerms}Checker.*': [
    ...AGGREGATES,
    'variable-names',
    'shared-names',
    'inline',
    'inline-helper',
  ],
  'src/**/SipsMetric.*': ['join-order', 'plan', 'recursion', 'long-body', 'auto-schedule'],
  'src/**/*{JoinSize,Profile,Log}*': ['auto-schedule', 'profile', 'recursion'],
  'src/ast2ram/utility/**': [...SUBSUMPTION, 'adt', 'aggregate'],
  'src/ast2ram/seminaive/{Clause,Value}Translator.*': [...RECORDS, 'wide-relation', 'range', 'literal-order'],
  'src/ast2ram/seminaive/UnitTranslator.*': ['mutual-recursion', 'eqrel', 'long-recursion'],
  'src/ast2ram/seminaive/**': [...SUBSUMPTION, 'choice', 'negation', 'nullary', 'aggregate'],
  'src/ast2ram/provenance/**': ['provenance', 'recursion', 'negation'],
  'src/parser/**': [
    'disjunction',
    'multiple-heads',
    'component',
    'subsumption',
    'choice',
    ...FUNCTORS,
    ...SYNTAX,
    ...NUMERALS,
  ],
  'src/ram/**': ['wide-relation', 'long-body'],
  'src/ram/transform/MakeIndex.*': ['range-scan', 'comparison', 'equality-chain', 'aggregate'],
  'src/ram/{analysis/Level.*,transform/Hoist*}': ['range-scan', 'comparison', 'aggregate'],
  'src/ram/analysis/Index.*': ['range-scan', 'comparison', 'plan', 'join-order'],
  'src/ram/transform/If*': ['unused-variable', 'wildcard', 'range-scan', 'disconnected-body'],
  'src/ram/transform/*Filter*': ['comparison', 'negation', 'nullary'],
  'src/ram/transform/*Conditions.*': ['comparison', 'negation', 'disconnected-body'],
  'src/ram/transform/EliminateDuplicates.*': ['comparison', 'contradiction', 'equality-chain'],
  'src/interpreter/**': ['wide-relation', 'many-tuples', 'threads', 'negation', 'wildcard'],
  'src/interpreter/Engine.*': [...FUNCTORS, ...AGGREGATES, 'range-scan', 'long-recursion'],
  'src/include/souffle/datastructure/**': ['many-tuples', 'wide-relation', 'long-recursion', 'threads'],
  'src/include/souffle/SymbolTable.h': ['symbol', 'string', 'many-tuples'],
  'src/synthesiser/**': ['compiled', 'brie', 'range-scan'],
  'src/synthesiser/Synthesiser.*': ['aggregate', 'unsigned', 'float', 'record'],
  'src/synthesiser/Relation.*': ['wide-relation', 'unsigned', 'float', 'boundary', 'btree_delete'],
  'src/include/souffle/{Compiled*,SouffleInterface.h}': ['compiled'],
  'src/include/souffle/datastructure/{EqRel,Nullaries}.h': ['compiled', 'eqrel', 'nullary'],
  'src/souffle-compile*': ['compiled'],
  'src/include/souffle/io/**': ['input', 'record', 'adt', 'declared-types', 'alias', 'many-tuples', 'file-format'],
  'src/include/souffle/utility/EvaluatorUtil.h': ['range', 'conversion', 'logical'],
  'src/**/{BinaryConstraintOps,Utils}.*': ['negated-form', 'comparison'],
  'src/**/{Pragma,IODefaults,Directive,Annotation}*': ['statement-syntax', 'annotations', 'input'],
  'src/FunctorOps.*': FUNCTORS,
  'src/**/*Aggregat*': AGGREGATES,
  'src/**/*Record*': RECORDS,
  'src/**/*Branch*': RECORDS,
  'src/**/{FunctionalConstraint,GuardedInsert}.*': ['choice', 'recursion'],
  'src/**/*Component*': COMPONENTS,
  'src/**/*{NumericConstant,StringUtil,Polymorphic}*': NUMERALS,
  'src/**/*UniqueAggregationVariables*': ['shared-names', 'variable-names'],
  'src/**/*ExecutionPlan*': ['plan', 'recursion'],
  'src/**/*Subsumpti*': SUBSUMPTION,
  'src/**/*Parallel*': ['threads', 'many-tuples'],
  'src/**/*Provenance*': ['provenance'],
  'src/**/*Eqrel*': ['eqrel'],
  'src/**/EquivalenceRelation.h': ['eqrel'],
  'src/**/UnionFind.h': ['eqrel'],
  'src/**/BTreeDelete*': ['subsumption', 'btree_delete'],
  'src/**/BTree*': ['btree', 'range-scan', 'threads'],
  'src/**/Brie*': ['brie', 'compiled'],
};
