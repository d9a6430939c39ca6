# yaml-language-server: $schema=../../docs/profile.schema.json
# Needs `pip install egglog`. Set engine-path to the Python that has it.
title: egglog
name: egglog
engine-path: python3
command: '{engine} ./egglog-worker.py {options} {program}'
worker: '{engine} ./egglog-worker.py --serve'
version: '{engine} -c "import importlib.metadata as m; print(m.version(''egglog''))"'
extension: egg
highlight: lisp

syntax:
  program: |
    {declarations}
    {facts}
    {rules}
    (run-schedule (saturate (run)))
    {outputs}
  separator: ' '
  and: ' '
  parentheses: '{term}'
  declaration: (relation {relation} ({columns}))
  output: (print-function {relation})
  variable: '{name}'
  atom: ({relation} {arguments})
  nullary: ({relation})
  fact: '{atom}'
  rule: (rule ({body}) ({head}))
  wildcard: _
  comparison: ({operator} {left} {right})
  binding: (= {variable} {term})

types:
  number: { name: i64, bits: 64 }
  float: { name: f64 }
  # egglog prints a string without its escapes, so none is listed and no such string is generated.
  symbol: { name: String }
  bool: {}

features:
  multiple-heads: true
  atom-terms: expressions

functors:
  add: { syntax: '(+ {0} {1})', types: ['number, number -> number', 'float, float -> float'] }
  sub: { syntax: '(- {0} {1})', types: ['number, number -> number', 'float, float -> float'] }
  mul: (* {0} {1})
  div: (/ {0} {1})
  mod: (% {0} {1})
  min: (min {0} {1})
  max: (max {0} {1})
  band: { syntax: '(& {0} {1})', feature: bitwise }
  bor: { syntax: '(| {0} {1})', feature: bitwise }
  bxor: { syntax: '(^ {0} {1})', feature: bitwise }
  cat: { syntax: '(+ {0} {1})', types: 'symbol, symbol -> symbol' }

# A row is printed as `(edge 1 2) -> (edge 1 2)`.
answer:
  format: s-expressions
  remove: ' -> \(.*'

errors:
  expected: call of primitive .* failed
  invalid: [parse error, Unbound (symbol|function), to have type, Failed to infer, ungrounded]
  crash: PanicException

hints:
  naive: --naive
