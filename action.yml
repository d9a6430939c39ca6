# Written by `npm run reference` from src/settings/schema.ts.
name: crossrule
description: Finds optimisation bugs in a Datalog engine, and reports each as one issue.
branding:
  icon: crosshair
  color: purple
inputs:
  engine:
    description: 'The engine: `souffle`, `cozo`, `z3`, `ddlog`, `clingo`, or the path of a profile file. Default: `cozo` on the command line; required in the action.'
    required: false
  engine-path:
    description: "The engine's binary, or Cozo's WebAssembly package, relative to the checkout. Default: the usual name on `PATH`; for Cozo on the command line, the embedded build."
    required: false
  engine-args:
    description: 'Options for the engine, split as a shell would split them. Only optimized programs get them. Default: none.'
    required: false
  build:
    description: 'The shell command that builds the engine, from the root of a checkout. Default: none.'
    required: false
  build-cache:
    description: "Folders of the checkout that each build takes over from an earlier one, such as Cargo's `target`. Default: none."
    required: false
  build-timeout:
    description: 'The time limit of each build. Default: `2h`.'
    required: false
  base:
    description: "A branch or commit. Each finding is also run on the merge base with it, to tell regressions from old bugs. Default: the event's base in the action; none on the command line."
    required: false
  base-engine-path:
    description: 'A ready-made engine from before the change, to use as the base. Default: built on demand with `build`.'
    required: false
  time:
    description: 'How long to test. This includes reducing the findings, but not the builds. Default: `5m`.'
    required: false
  cases:
    description: 'Stop after this many cases. Default: `unlimited`.'
    required: false
  seed:
    description: 'The seed of the generator. Default: random, and printed.'
    required: false
  steering:
    description: 'Whether earlier findings and the changed files influence what is generated. Default: `true`.'
    required: false
  screening:
    description: "Whether a campaign spares runs by predicting answers and checking several rules at once. `false` is the paper's algorithm. Default: `true`."
    required: false
  aim:
    description: "Features to generate more often when files that match a glob change. It adds to the engine's own table. Default: none."
    required: false
  corpus:
    description: 'Globs of existing programs, which some cases start from and add rules and hints to. Default: none.'
    required: false
  jobs:
    description: 'How many engines run at once. Default: the number of cores.'
    required: false
  shard:
    description: "This job's share of the cases when several test together: `2/4` is the second of four. Default: `1/1`."
    required: false
  without:
    description: 'Features never to generate. `crossrule features` lists them. Default: none.'
    required: false
  compiled-share:
    description: "The share of `time` for slow hints, such as Soufflé's compiled mode. Default: `0.9` if the change bears on that mode, else `0` if `time` is five minutes or less, else `0.2`."
    required: false
  max-rules:
    description: 'The number of rules at which a case ends. Default: `8`.'
    required: false
  max-attempts:
    description: 'A case ends when this many rules in a row are discarded. `unlimited` counts as 50. Default: `50`.'
    required: false
  p-empty:
    description: 'The probability of keeping a rule that derives nothing. Default: `0.1`.'
    required: false
  p-head:
    description: "The probability that a rule's head is an existing relation. Default: `0.2`."
    required: false
  max-iterations:
    description: 'A new recursive rule is abandoned if its cycle still derives facts after this many rounds. Default: `100`.'
    required: false
  coverage:
    description: "The shell command that prints LCOV, or an LCOV file's path, in the head's checkout after the campaign. Default: none."
    required: false
  min-coverage:
    description: 'The run fails if it reaches a smaller share of the changed lines. Default: `0`.'
    required: false
  facts:
    description: 'The folder of input files for `check` and `corpus`. Default: beside each program.'
    required: false
  fail-on:
    description: 'Which findings fail the run: `any`, `regression` or `never`. Default: `any` on the command line; `regression` in the action.'
    required: false
  out:
    description: 'Where results are written. `mode: report` reads the runs below it. Default: `crossrule-out`.'
    required: false
  config:
    description: 'The settings file. Default: `.github/crossrule.yml` if it exists.'
    required: false
  token:
    description: "The token for issues and comments. No build or engine is given it. Default: the workflow's token; `GITHUB_TOKEN` for `crossrule report`."
    required: false
    default: ${{ github.token }}
  mode:
    description: "For the action only. `all` tests and publishes, `run` only tests, and `report` only publishes earlier runs' results. Default: `all`."
    required: false
  file-issues:
    description: 'Which findings get an issue: `all`, `regressions` or `none`. Default: `all`.'
    required: false
  labels:
    description: 'The labels of new issues. Default: `crossrule`.'
    required: false
  max-issues:
    description: 'The most issues that one run opens. The other findings are listed in the job summary. Default: `5`.'
    required: false
  bisect-time:
    description: 'The time, builds included, to spend on finding the first bad commit of new findings. It needs `build`. Default: `0`.'
    required: false
outputs:
  findings:
    description: The number of findings.
  regressions:
    description: The number of findings that the change causes.
  issues:
    description: The URLs of the findings' issues, as a JSON list.
  report:
    description: The path of `report.json`.
runs:
  using: node24
  main: dist/action.js
