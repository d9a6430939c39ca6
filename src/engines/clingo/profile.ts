/** A profile like any user's. It is a string, so that the bundle needs no file beside it. */
export const PROFILE = String.raw`
title: clingo
engine-path: clingo
# A second model is asked for only to learn that there is none.
command: '{engine} --models=2 {options} {program}'
version: '{engine} --version'
extension: lp

syntax:
  output: '#show {relation}/{arity}.'
  nullary: '{relation}'
  wildcard: _
  negation: not {atom}
  comparison: '{left} {operator} {right}'
  binding: '{variable} = {term}'

types:
  number: { bits: 32 }
  symbol:
    escapes: { '"': '\"', '\': '\\', "\n": '\n' }
    comparisons: ['=', '!=', '<', '<=', '>', '>=']

features:
  negation-cycle: true
  atom-terms: expressions
  sizes: [wide-relation, many-tuples, long-recursion, long-body, many-rules]

functors:
  add: '{0} + {1}'
  sub: '{0} - {1}'
  mul: '{0} * {1}'
  div: '{0} / {1}'
  mod: '{0} \ {1}'
  neg: '-{0}'
  abs: '|{0}|'
  pow: { syntax: '{0} ** {1}', constants: { 1: [0, 1, 2, 3] } }
  band: { syntax: '{0} & {1}', feature: bitwise }
  bor: { syntax: '{0} ? {1}', feature: bitwise }
  bxor: { syntax: '{0} ^ {1}', feature: bitwise }
  bnot: { syntax: '~{0}', feature: bitwise }
  range: { syntax: '{0}..{1} - 1', feature: range, constants: { 0: [-2, 0, 1], 1: [1, 2, 4] } }

# The minimum of nothing is #sup, which is no number: the rule then derives nothing.
aggregates:
  count: '{result} = #count { {tuple} : {body} }'
  sum: '{result} = #sum { {tuple} : {body} }'
  min: '{result} = #min { {term} : {body} }, {result} < #sup'
  max: '{result} = #max { {term} : {body} }, {result} > #inf'

# Not --outf=2: the JSON of 5.4 does not escape the quotes within a string.
answer:
  format: facts
  exit-codes: 30
  select: '^Answer: 1\b.*\n(.*)'

errors:
  # Behind a cycle through negation, the solver adds up weights that the answer set never has together.
  expected: Integer overflow!
  ambiguous: [10, 20, '^Answer: 2\b']
  invalid: ['error: (syntax error|lexer error|unsafe variables)', 'ERROR: .*In context']
  crash: 'Assertion .* failed'

hints:
  keep-facts: --keep-facts
  eq: { option: '--eq={value}', values: [0, 1, -1] }
  eq-dfs: { option: --eq-dfs, family: eq }
  backprop: { option: --backprop, family: eq }
  sat-prepro: { option: '--sat-prepro={value}', values: [1, 2, 3] }
  trans-ext: { option: '--trans-ext={value}', values: [all, card, weight, scc, integ, dynamic] }
  configuration: { option: '--configuration={value}', values: [frumpy, jumpy, tweety, handy, crafty, trendy] }
  heuristic: { option: '--heuristic={value}', values: [Berkmin, Vmtf, Vsids, None] }
  lookahead: { option: '--lookahead={value}', values: [atom, body, hybrid] }
  loops: { option: '--loops={value}', values: [common, distinct, shared, 'no'] }
  enum-mode: { option: '--enum-mode={value}', values: [bt, record] }
  threads: { option: '--parallel-mode={value}', values: [2, '2,split'], chance: 0.1 }
  hexadecimal: { numeral: '0x{hex}', chance: 0.1 }
  hexadecimal-capitals: { numeral: '0x{HEX}', chance: 0.1 }
  # The grammar has no octal numeral with the digit 0.
  octal: { numeral: '0o{octal}', matching: '^0o[1-7]+$', chance: 0.1 }
  binary: { numeral: '0b{binary}', chance: 0.1 }

switches:
  eq: --eq=0
  sat-prepro: --sat-prepro=no
  trans-ext: --trans-ext=no
  lookahead: --lookahead=no

aim:
  'libgringo/**/*aggregate*': aggregate
  'libgringo/**/term.*': [arithmetic, bitwise, range]
  'libgringo/**/{dependency,instantiation}.*': [recursion, negation]
  'libgringo/**/*lexer*': [hexadecimal, hexadecimal-capitals, octal, binary]
  'clasp/**': negation-cycle
`;
