import type { Profile } from '../engine.js';

/** The features that a change to Z3's sources bears on. */
export const AIM: Profile['aim'] = {
  'src/muz/fp/datalog_parser.*': ['datalog', 'constant', 'comparison'],
  'src/shell/datalog_frontend.*': ['datalog'],
  'src/ast/dl_decl_plugin.*': ['datalog', 'comparison'],
  'src/muz/fp/dl_cmds.*': ['smtlib'],
  'src/muz/base/{hnf,bind_variables}.*': ['smtlib', 'disjunction'],
  'src/muz/base/dl_rule.*': ['binding', 'negation', 'fix-unbound-vars'],
  'src/muz/base/dl_rule_set.*': ['recursion', 'negation'],
  'src/muz/transforms/dl_mk_rule_inliner.*': ['inline-branch', 'no-inline-eager', 'no-inline-linear', 'constant'],
  'src/muz/transforms/dl_mk_interp_tail_simplifier.*': ['comparison', 'binding', 'no-variable-propagation'],
  'src/muz/transforms/dl_mk_unbound_compressor.*': ['disjunction', 'no-compress-unbound', 'no-unbound-compressor'],
  'src/muz/transforms/dl_mk_separate_negated_tails.*': ['negation', 'wildcard'],
  'src/muz/transforms/dl_mk_filter_rules.*': ['constant', 'repeated-variable', 'wildcard'],
  'src/muz/transforms/dl_mk_coi_filter.*': ['negation', 'nullary'],
  'src/muz/transforms/dl_mk_bit_blast.*': ['smtlib', 'bit-blast'],
  'src/muz/rel/dl_mk_similarity_compressor.*': ['constant', 'similarity-threshold'],
  'src/muz/rel/dl_mk_simple_joins.*': ['repeated-variable', 'comparison', 'negation'],
  'src/muz/rel/dl_{compiler,instruction}.*': ['recursion', 'negation', 'all-or-nothing-deltas', 'widening'],
  'src/muz/rel/dl_table.*': ['hashtable', 'bitvector-table'],
  'src/muz/rel/{udoc_relation,doc}.*': ['smtlib', 'doc'],
  'src/ast/rewriter/bv_rewriter.*': ['smtlib', 'arithmetic', 'bitwise', 'signed'],
  'src/ast/rewriter/bit_blaster/*': ['smtlib', 'bit-blast'],
};
