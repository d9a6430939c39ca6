import { WORKER_KITS, type WorkerKit } from './workers.js';

export const WORKER_CHOICES = ['python', 'node', 'none'] as const;
export type WorkerChoice = (typeof WORKER_CHOICES)[number];

/** The text of a new profile and of its worker's files, by file name. The profile comes first. */
export function scaffoldFiles(name: string, choice: WorkerChoice, profile = `${name}.yml`): Record<string, string> {
  if (choice === 'none') return { [profile]: profileText(name, commandKeys(name)) };
  const kit = WORKER_KITS[choice];
  // Under the engine's bare name, a Python script would be imported in place of the engine.
  const worker = `${name}-worker.${kit.extension}`;
  return {
    [profile]: profileText(name, workerKeys(name, worker, kit)),
    [worker]: kit.worker,
    [`serve.${kit.extension}`]: kit.serve,
  };
}

const commandKeys = (name: string) => `# What {engine} stands for, unless --engine-path is given.
engine-path: '${name}'
# Runs one program, from the file {program}. {options} is the hints that are options.
command: '{engine} {options} {program}'
# version: '{engine} --version'`;

const workerKeys = (
  name: string,
  worker: string,
  kit: WorkerKit,
) => `# What {engine} stands for, unless --engine-path is given.
engine-path: ${kit.interpreter}
# Runs one program, from the file {program}. It confirms each failure, and reports tell their readers to run it.
command: '{engine} ./${worker} {options} {program}'
# Stays alive and answers one program after another, so that the engine starts only once.
worker: '{engine} ./${worker} --serve'
# version: '${kit.version(name)}'`;

const profileText = (name: string, running: string) => `# A crossrule profile. docs/profiles.md explains every key.
# Make \`crossrule features\` pass as it is. Then take the # off one key at a time, and run it again.
# Keep templates and patterns in single quotes.
title: '${name}'
# Findings and issues are kept under this name, wherever the file lies.
name: '${name}'
${running}
extension: dl

# How programs are written. These templates give:  edge(1, 2).  path(X, Y) :- edge(X, Z), edge(Z, Y).
syntax:
  variable: '{Name}' # X. Write '?{name}' for ?x.
  atom: '{relation}({arguments})'
  separator: ', ' # between arguments
  fact: '{atom}.'
  rule: '{head} :- {body}.'
  and: ', ' # between the literals of a body

  # If the engine must be told which relations there are, or which ones to print:
  # declaration: '.decl {relation}({columns})'
  # column: 'c{index}: {type}'
  # output: '.output {relation}' # or '?- {atom}.'

  # If all of a relation's facts go into one statement:
  # facts: '{relation} = [{rows}].'
  # row: '({arguments})'

  # Each of these switches a feature on:
  # wildcard: '_'
  # negation: 'not {atom}'
  # comparison: '{left} {operator} {right}'
  # operators: { '=': '==' } # those of = != < <= > >= that the engine spells otherwise
  # binding: '{variable} = {term}'
  # nullary: '{relation}()'
  # or: '; '

types:
  number: { bits: 32 }
  # symbol: { quote: '"' }

# What the engine accepts. These are the defaults.
features:
  recursion: true
  repeated-variable: true # edge(X, X) in a body
  head-terms: expressions # or constants, or variables
  atom-terms: constants # the same choices, for an atom in a body
  ground-negation: false # true if it refuses a wildcard in a negated atom: not edge(X, _)
  anchored-negation: false # true if it refuses a negated atom with no variable: not edge(1, 2)
  atom-first: false # true if it refuses a body that does not start with a positive atom: X = 1, edge(X, Y)
  distinct-head-variables: false # true if it refuses path(X, X) in a head
  separate-facts: false # true if it refuses facts for a relation that has rules

functors:
  # add: '{0} + {1}'
  # sub: '{0} - {1}' # or 'minus({0}, {1}, {result})', if a call is a literal that names its result
  # mul: '{0} * {1}'

# How the engine prints the rows of the outputs:
#   facts          path(1, 2).
#   s-expressions  (path 1 2)
#   delimited      path, 1 and 2 on one line, with tabs between them
#   json           {"path": [[1, 2]]}
answer:
  format: facts
  # ignore: '^Welcome' # lines to skip

# Patterns in the engine's messages. Until \`invalid\` is there, no error is held against the engine.
errors:
  # invalid: ['syntax error', 'unbound variable'] # the profile wrote something that the engine lacks
  # expected: 'division by zero' # a fair error: the rule is discarded
  # crash: 'panicked at' # a bug

# What must not change the answer.
hints:
  # optimise: '-O'
`;
