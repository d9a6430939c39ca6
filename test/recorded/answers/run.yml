# Written by "npm run record".
engine:
  version: unknown
  bits: 32
runs:
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .type Pair = [x: number, y: symbol]
        .type Reading = [x: unsigned, y: float]
        .type Colour = Red {} | Green {} | Blue {}
        .type Tree = Empty {} | Leaf {x: number} | Node {x: symbol, y: Tree}

        .decl numbers(x: number)
        .decl count?(x: unsigned)
        .decl floats(x: float)
        .decl symbols(x: symbol)
        .decl plain(x: symbol)
        .decl pairs(x: Pair)
        .decl readings(x: Reading)
        .decl trees(x: Tree)
        .decl colours(x: Colour)
        .decl yes()
        .decl no()
        .output numbers(rfc4180=true)
        .output count?(rfc4180=true)
        .output floats(rfc4180=true)
        .output symbols(rfc4180=true)
        .output plain(rfc4180=true)
        .output pairs(rfc4180=true)
        .output readings(rfc4180=true)
        .output trees(rfc4180=true)
        .output colours(rfc4180=true)
        .output yes(rfc4180=true)
        .output no(rfc4180=true)

        numbers(-2147483648). numbers(2147483647).
        count?(0u). count?(4294967295u).
        floats(0.0). floats(-0.0). floats(0.1). floats(0.0000000001).
        floats(300000000000000000000000000000000000000.0). floats(to_float("nan")). floats(to_float("inf")).
        floats(to_float("-inf")). floats(to_float("-nan")).
        symbols(""). symbols(" a "). symbols("a\tb"). symbols("a\nb\r\n"). symbols("\""). symbols("\\\"").
        symbols("é,[x])"). symbols("===============\n"). symbols("nil"). symbols("// /*"). symbols("a\\").
        symbols("\",").
        plain(""). plain("\"a"). plain(" ").
        pairs(nil). pairs([1, ""]). pairs([1, " a "]). pairs([1, "a\tb"]). pairs([1, "a\nb\r\n"]).
        pairs([1, "\""]). pairs([1, "\\\""]). pairs([1, "é,[x])"]). pairs([1, "===============\n"]).
        pairs([1, "nil"]). pairs([1, "// /*"]).
        readings([1u, 0.0]). readings([1u, -0.0]). readings([1u, 0.1]). readings([1u, 0.0000000001]).
        readings([1u, 300000000000000000000000000000000000000.0]). readings([1u, to_float("nan")]).
        readings([1u, to_float("inf")]). readings([1u, to_float("-inf")]).
        trees($Empty()). trees($Node("a)", $Leaf(-1))).
        colours($Blue()).
        yes().
    result:
      kind: exited
      code: 0
      stdout: "---------------

        colours

        x

        ===============

        \"$Blue\"

        ===============

        ---------------

        count?

        x

        ===============

        4294967295

        0

        ===============

        ---------------

        floats

        x

        ===============

        -0

        -inf

        -nan

        0

        1.00000001e-10

        0.100000001

        3.00000001e+38

        inf

        nan

        ===============

        ---------------

        no


        ===============

        ===============

        ---------------

        numbers

        x

        ===============

        -2147483648

        2147483647

        ===============

        ---------------

        pairs

        x

        ===============

        \"nil\"

        \"[1, \"\"\"\"]\"

        \"[1, \"\" a \"\"]\"

        \"[1, \"\"a\tb\"\"]\"

        \"[1, \"\"a

        b\r

        \"\"]\"

        \"[1, \"\"\\\"\"\"\"]\"

        \"[1, \"\"\\\\\"\"\"\"]\"

        \"[1, \"\"é,[x])\"\"]\"

        \"[1, \"\"===============

        \"\"]\"

        \"[1, \"\"nil\"\"]\"

        \"[1, \"\"// /*\"\"]\"

        ===============

        ---------------

        plain

        x

        ===============

        \"\"

        \"\\\"\"a\"

        \" \"

        ===============

        ---------------

        readings

        x

        ===============

        \"[1, 0]\"

        \"[1, -0]\"

        \"[1, 0.100000001]\"

        \"[1, 1.00000001e-10]\"

        \"[1, 3.00000001e+38]\"

        \"[1, nan]\"

        \"[1, inf]\"

        \"[1, -inf]\"

        ===============

        ---------------

        symbols

        x

        ===============

        \"\"

        \" a \"

        \"a\tb\"

        \"a

        b\r

        \"

        \"\\\"\"\"

        \"\\\\\"\"\"

        \"é,[x])\"

        \"===============

        \"

        \"nil\"

        \"// /*\"

        \"a\\\"

        \"\\\"\",\"

        ===============

        ---------------

        trees

        x

        ===============

        \"$Empty\"

        \"$Node(\"\"a)\"\", $Leaf(-1))\"

        ===============

        ---------------

        yes


        ===============

        ()

        ===============\n"
      stderr: |
        Warning: No rules/facts defined for relation no in file program.dl at line 16
        .decl no()
        ------^----
  - options: --no-preprocessor -D- program.dl
    files:
      colours.facts: |
        $Blue
      count?.facts: |
        0
        4294967295
      floats.facts: |
        0
        -0
        0.1
        1e-10
        3e+38
        nan
        inf
        -inf
        -nan
      no.facts: ""
      numbers.facts: |
        -2147483648
        2147483647
      pairs.facts: "\"nil\"

        \"[1, \"\"\"\"]\"

        \"[1, \"\" a \"\"]\"

        \"[1, \"\"a\tb\"\"]\"

        \"[1, \"\"a

        b\r

        \"\"]\"

        \"[1, \"\"\\\"\"\"\"]\"

        \"[1, \"\"\\\\\\\"\"\"\"]\"

        \"[1, \"\"é,[x])\"\"]\"

        \"[1, \"\"===============

        \"\"]\"

        \"[1, \"\"nil\"\"]\"

        \"[1, \"\"// /*\"\"]\"\n"
      plain.facts: |+
        
        "a
         
      program.dl: |
        .type Pair = [x: number, y: symbol]
        .type Reading = [x: unsigned, y: float]
        .type Colour = Red {} | Green {} | Blue {}
        .type Tree = Empty {} | Leaf {x: number} | Node {x: symbol, y: Tree}

        .decl numbers(x: number)
        .decl count?(x: unsigned)
        .decl floats(x: float)
        .decl symbols(x: symbol)
        .decl plain(x: symbol)
        .decl pairs(x: Pair)
        .decl readings(x: Reading)
        .decl trees(x: Tree)
        .decl colours(x: Colour)
        .decl yes()
        .decl no()
        .input numbers
        .input count?
        .input floats
        .input symbols(rfc4180=true)
        .input plain
        .input pairs(rfc4180=true)
        .input readings
        .input trees
        .input colours
        .input yes
        .input no
        .output numbers(rfc4180=true)
        .output count?(rfc4180=true)
        .output floats(rfc4180=true)
        .output symbols(rfc4180=true)
        .output plain(rfc4180=true)
        .output pairs(rfc4180=true)
        .output readings(rfc4180=true)
        .output trees(rfc4180=true)
        .output colours(rfc4180=true)
        .output yes(rfc4180=true)
        .output no(rfc4180=true)
      readings.facts: |
        [1, 0]
        [1, -0]
        [1, 0.1]
        [1, 1e-10]
        [1, 3e+38]
        [1, nan]
        [1, inf]
        [1, -inf]
      symbols.facts: "\"\"

        \" a \"

        \"a\tb\"

        \"a

        b\r

        \"

        \"\"\"\"

        \"\\\"\"\"

        \"é,[x])\"

        \"===============

        \"

        \"nil\"

        \"// /*\"

        \"a\\\"

        \"\"\",\"\n"
      trees.facts: |
        $Empty
        $Node("a)", $Leaf(-1))
      yes.facts: |
        ()
    result:
      kind: exited
      code: 0
      stdout: "---------------

        colours

        x

        ===============

        \"$Blue\"

        ===============

        ---------------

        count?

        x

        ===============

        4294967295

        0

        ===============

        ---------------

        floats

        x

        ===============

        -0

        -inf

        -nan

        0

        1.00000001e-10

        0.100000001

        3.00000001e+38

        inf

        nan

        ===============

        ---------------

        no


        ===============

        ===============

        ---------------

        numbers

        x

        ===============

        -2147483648

        2147483647

        ===============

        ---------------

        pairs

        x

        ===============

        \"nil\"

        \"[1, \"\"\"\"]\"

        \"[1, \"\" a \"\"]\"

        \"[1, \"\"a\tb\"\"]\"

        \"[1, \"\"a

        b\r

        \"\"]\"

        \"[1, \"\"\\\"\"\"\"]\"

        \"[1, \"\"\\\\\"\"\"\"]\"

        \"[1, \"\"é,[x])\"\"]\"

        \"[1, \"\"===============

        \"\"]\"

        \"[1, \"\"nil\"\"]\"

        \"[1, \"\"// /*\"\"]\"

        ===============

        ---------------

        plain

        x

        ===============

        \"\"

        \"\\\"\"a\"

        \" \"

        ===============

        ---------------

        readings

        x

        ===============

        \"[1, 0]\"

        \"[1, -0]\"

        \"[1, 0.100000001]\"

        \"[1, 1.00000001e-10]\"

        \"[1, 3.00000001e+38]\"

        \"[1, nan]\"

        \"[1, inf]\"

        \"[1, -inf]\"

        ===============

        ---------------

        symbols

        x

        ===============

        \"\"

        \" a \"

        \"a\tb\"

        \"a

        b\r

        \"

        \"\\\"\"\"

        \"\\\\\"\"\"

        \"é,[x])\"

        \"===============

        \"

        \"nil\"

        \"// /*\"

        \"a\\\"

        \"\\\"\",\"

        ===============

        ---------------

        trees

        x

        ===============

        \"$Empty\"

        \"$Node(\"\"a)\"\", $Leaf(-1))\"

        ===============

        ---------------

        yes


        ===============

        ()

        ===============\n"
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      in_colours.colours.facts: |
        $Blue
      in_count.count?.facts: |
        0
        4294967295
      in_floats.floats.facts: |
        0
        -0
        0.1
        1e-10
        3e+38
        nan
        inf
        -inf
        -nan
      in_no.no.facts: ""
      in_numbers.numbers.facts: |
        -2147483648
        2147483647
      in_pairs.pairs.facts: "\"nil\"

        \"[1, \"\"\"\"]\"

        \"[1, \"\" a \"\"]\"

        \"[1, \"\"a\tb\"\"]\"

        \"[1, \"\"a

        b\r

        \"\"]\"

        \"[1, \"\"\\\"\"\"\"]\"

        \"[1, \"\"\\\\\\\"\"\"\"]\"

        \"[1, \"\"é,[x])\"\"]\"

        \"[1, \"\"===============

        \"\"]\"

        \"[1, \"\"nil\"\"]\"

        \"[1, \"\"// /*\"\"]\"\n"
      in_plain.plain.facts: |+
        
        "a
         
      in_readings.readings.facts: |
        [1, 0]
        [1, -0]
        [1, 0.1]
        [1, 1e-10]
        [1, 3e+38]
        [1, nan]
        [1, inf]
        [1, -inf]
      in_symbols.symbols.facts: "\"\"

        \" a \"

        \"a\tb\"

        \"a

        b\r

        \"

        \"\"\"\"

        \"\\\"\"\"

        \"é,[x])\"

        \"===============

        \"

        \"nil\"

        \"// /*\"

        \"a\\\"

        \"\"\",\"\n"
      in_trees.trees.facts: |
        $Empty
        $Node("a)", $Leaf(-1))
      in_yes.yes.facts: |
        ()
      program.dl: |
        .type Pair = [x: number, y: symbol]
        .type Reading = [x: unsigned, y: float]
        .type Colour = Red {} | Green {} | Blue {}
        .type Tree = Empty {} | Leaf {x: number} | Node {x: symbol, y: Tree}

        .comp in_numbers_comp {
          .decl numbers(x: number)
        }
        .init in_numbers = in_numbers_comp

        .comp in_count_comp {
          .decl count?(x: unsigned)
        }
        .init in_count = in_count_comp

        .comp in_floats_comp {
          .decl floats(x: float)
        }
        .init in_floats = in_floats_comp

        .comp in_symbols_comp {
          .decl symbols(x: symbol)
        }
        .init in_symbols = in_symbols_comp

        .comp in_plain_comp {
          .decl plain(x: symbol)
        }
        .init in_plain = in_plain_comp

        .comp in_pairs_comp {
          .decl pairs(x: Pair)
        }
        .init in_pairs = in_pairs_comp

        .comp in_readings_comp {
          .decl readings(x: Reading)
        }
        .init in_readings = in_readings_comp

        .comp in_trees_comp {
          .decl trees(x: Tree)
        }
        .init in_trees = in_trees_comp

        .comp in_colours_comp {
          .decl colours(x: Colour)
        }
        .init in_colours = in_colours_comp

        .comp in_yes_comp {
          .decl yes()
        }
        .init in_yes = in_yes_comp

        .comp in_no_comp {
          .decl no()
        }
        .init in_no = in_no_comp

        .input in_numbers.numbers
        .input in_count.count?
        .input in_floats.floats
        .input in_symbols.symbols(rfc4180=true)
        .input in_plain.plain
        .input in_pairs.pairs(rfc4180=true)
        .input in_readings.readings
        .input in_trees.trees
        .input in_colours.colours
        .input in_yes.yes
        .input in_no.no
        .output in_numbers.numbers(rfc4180=true)
        .output in_count.count?(rfc4180=true)
        .output in_floats.floats(rfc4180=true)
        .output in_symbols.symbols(rfc4180=true)
        .output in_plain.plain(rfc4180=true)
        .output in_pairs.pairs(rfc4180=true)
        .output in_readings.readings(rfc4180=true)
        .output in_trees.trees(rfc4180=true)
        .output in_colours.colours(rfc4180=true)
        .output in_yes.yes(rfc4180=true)
        .output in_no.no(rfc4180=true)
    result:
      kind: exited
      code: 0
      stdout: "---------------

        in_colours.colours

        x

        ===============

        \"$Blue\"

        ===============

        ---------------

        in_count.count?

        x

        ===============

        4294967295

        0

        ===============

        ---------------

        in_floats.floats

        x

        ===============

        -0

        -inf

        -nan

        0

        1.00000001e-10

        0.100000001

        3.00000001e+38

        inf

        nan

        ===============

        ---------------

        in_no.no


        ===============

        ===============

        ---------------

        in_numbers.numbers

        x

        ===============

        -2147483648

        2147483647

        ===============

        ---------------

        in_pairs.pairs

        x

        ===============

        \"nil\"

        \"[1, \"\"\"\"]\"

        \"[1, \"\" a \"\"]\"

        \"[1, \"\"a\tb\"\"]\"

        \"[1, \"\"a

        b\r

        \"\"]\"

        \"[1, \"\"\\\"\"\"\"]\"

        \"[1, \"\"\\\\\"\"\"\"]\"

        \"[1, \"\"é,[x])\"\"]\"

        \"[1, \"\"===============

        \"\"]\"

        \"[1, \"\"nil\"\"]\"

        \"[1, \"\"// /*\"\"]\"

        ===============

        ---------------

        in_plain.plain

        x

        ===============

        \"\"

        \"\\\"\"a\"

        \" \"

        ===============

        ---------------

        in_readings.readings

        x

        ===============

        \"[1, 0]\"

        \"[1, -0]\"

        \"[1, 0.100000001]\"

        \"[1, 1.00000001e-10]\"

        \"[1, 3.00000001e+38]\"

        \"[1, nan]\"

        \"[1, inf]\"

        \"[1, -inf]\"

        ===============

        ---------------

        in_symbols.symbols

        x

        ===============

        \"\"

        \" a \"

        \"a\tb\"

        \"a

        b\r

        \"

        \"\\\"\"\"

        \"\\\\\"\"\"

        \"é,[x])\"

        \"===============

        \"

        \"nil\"

        \"// /*\"

        \"a\\\"

        \"\\\"\",\"

        ===============

        ---------------

        in_trees.trees

        x

        ===============

        \"$Empty\"

        \"$Node(\"\"a)\"\", $Leaf(-1))\"

        ===============

        ---------------

        in_yes.yes


        ===============

        ()

        ===============\n"
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .type Pair = [x: number, y: symbol]

        .decl a(x: Pair)
        .decl b(x: Pair)
        .output b(rfc4180=true)

        a([1, "a\\"]). a([2, "b"]).

        b(x) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        b
        x
        ===============
        "[1, ""a\""]"
        "[2, ""b""]"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: symbol)
        .decl b(x: symbol)
        .output b(rfc4180=true)

        a("é").

        b(substr(x, 0, 1)) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        b
        x
        ===============
        "�"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl b(x: number)
        .output b(rfc4180=true)

        a(0).

        b(x / x) :- a(x).
    result:
      kind: exited
      code: 1
      stdout: ""
      stderr: |
        Floating-point arithmetic exception signal in rule:
        b((x/x)) :- 
           a(x).
        in file program.dl [7:1-7:18]
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl b(x: number)
        .output b(rfc4180=true)

        a(0).

        b(y) :- a(x).
    result:
      kind: exited
      code: 1
      stdout: ""
      stderr: |
        Error: Ungrounded variable y in file program.dl at line 7
        b(y) :- a(x).
        --^-----------
        Warning: Variable x only occurs once in file program.dl at line 7
        b(y) :- a(x).
        ----------^---
        1 errors generated, evaluation aborted
  - options: --no-preprocessor -D- --disable-transformers=MinimiseProgramTransformer,RemoveRedundantSumsTransformer,ReduceExistentialsTransformer --jobs=3 --provenance=none program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl b(x: number)
        .output b(rfc4180=true)

        a(1).

        b(x) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        b
        x
        ===============
        1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- --no-such-option program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl b(x: number)
        .output b(rfc4180=true)

        b(x) :- a(x).
    result:
      kind: crashed
      message: |-
        souffle: unrecognized option '--no-such-option'
        ============================================================================
        souffle -- A datalog engine.
        Usage: souffle [OPTION] FILE.
        ----------------------------------------------------------------------------
        Options:
          -a, --auto-schedule=<FILE>                       Use profile auto-schedule <FILE> for auto-scheduling.
          -c, --compile                                    Generate C++ source code, compile to a binary executable, then run this executable.
          -C, --compile-many                               Generate C++ source code in multiple files, compile to a binary executable, then run this executable.
          -r, --debug-report=<FILE>                        Write HTML debug report to <FILE>.
          -z, --disable-transformers=<TRANSFORMERS>        Disable the given AST transformers.
          -o, --dl-program=<FILE>                          Generate C++ source code, written to <FILE>, and compile this to a binary executable (without executing it).
              --emit-statistics                            Enable collection of statistics for auto-scheduling
          -F, --fact-dir=<DIR>                             Specify directory for fact files.
          -g, --generate=<FILE>                            Generate C++ source code for the given Datalog program and write it to <FILE>. If <FILE> is `-` then stdout is used.
          -G, --generate-many=<DIR>                        Generate C++ source code in multiple files for the given Datalog program and write it to <DIR>.
          -N, --generate-namespace=<NS>                    The namespace of generated C++ source code. Empty name denotes the anonymous namespace.
          -h, --help                                       Display this help message.
          -I, --include-dir=<DIR>                          Specify directory for include files.
              --inline-exclude=<RELATIONS>                 Prevent the given relations from being inlined. Overrides any `inline` qualifiers.
        ...
              --profile-frequency                          Enable the frequency counter in the profiler.
          -t, --provenance=<[ none | explain | explore ]>  Enable provenance instrumentation and interaction.
              --show=<[ <see-list> ]>                      Print selected program information.
                                                           Modes:
                                                           	initial-ast
                                                           	initial-ram
                                                           	parse-errors
                                                           	precedence-graph
                                                           	precedence-graph-text
                                                           	scc-graph
                                                           	scc-graph-text
                                                           	transformed-ast
                                                           	transformed-ram
                                                           	type-analysis
          -s, --swig=<LANG>                                Generate SWIG interface for given language. The values <LANG> accepts is java and python. 
          -v, --verbose                                    Verbose output.
              --version                                    Version.
          -W, --warn=<WARN>                                Enable a warning.
              --wno=<WARN>                                 Disable a specific warning.
        ----------------------------------------------------------------------------
        Version: 
        Word size: 32 bits
        Options enabled: ffi openmp zlib
        ----------------------------------------------------------------------------
        Copyright (c) 2016-25 The Souffle Developers.
        Copyright (c) 2013-16 Oracle and/or its affiliates.
        All rights reserved.
        ============================================================================
        terminate called after throwing an instance of 'std::runtime_error'
          what():  Error: Unknown command line option.
        SIGABRT
