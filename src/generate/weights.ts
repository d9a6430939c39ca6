/**
 * Every probability and weight by which the generator draws. A probability that goes with a feature
 * holds in a case that has the feature, and rises where the feature is the case's focus.
 */
export const WEIGHTS = {
  /** The features of one case. */
  case: {
    /** The share of features that it has. With few of them, each meets the others often. */
    density: [0.25, 0.4, 0.4, 0.6],
    /** A feature that the change under test bears on. Not every case has it, since one feature can hide another's fault. */
    aimed: 0.85,
    /** A feature that most rules need. */
    staple: 0.75,
    /** Multiplies the density for a feature that costs many runs, or gives most passes nothing more to do. */
    specialised: 0.4,
    /** Added to the density for a shape, which is what optimisers look for. */
    shapeBonus: 0.2,
    /** Added for a hint, or a feature that needs another, since each has a second draw to pass. */
    dependentBonus: 0.1,
    /** In place of `p-head` where no engine runs. Higher, so that a probe of few rules reaches recursion. */
    existingHeadInSketch: 0.35,
    /** How likely a feature of each group is to be one of the case's few in focus. Odd values have few names and many faults. */
    focus: { language: 0, type: 1, value: 2, construct: 1, functor: 0.5, shape: 0.7, hint: 0.7 },
    /** Multiplies that for a feature that the change bears on. */
    aimedFocus: 6,
    /** How many times as often a feature in focus is used. */
    emphasis: 2.5,
    /** It has a theme, and the theme's rules and literals are this many times as likely as usual. */
    themed: 0.5,
    themeEmphasis: 15,
    /** It grows on one of the maintainers' own programs, if there are any. */
    fromCorpus: 0.5,
  },

  /** The relations and facts that a case starts from. */
  skeleton: {
    relations: [2, 3, 4],
    columns: [1, 1, 2, 2, 2, 2, 3, 3],
    /** Enough that a filter can keep some and drop others, and few enough that a join stays small. */
    facts: [4, 5, 6, 7, 8],
    /** Fewer, since the closure squares them. */
    equivalenceFacts: [1, 2, 3],
    /** How many column types the case has. With few, its relations have columns to join on. */
    types: [1, 1, 2, 2, 3],
    /** It has only the first type. Most optimisations do not look at types, and that one has the most functors. */
    plainType: 0.45,
    /** It has only types that it declares itself. */
    declaredTypes: 0.5,
    /** A column has its relation's main type, so that columns can be exchanged or repeated. */
    sameType: 0.6,
    nullary: 0.1,
    eqrel: 0.15,
  },

  /** Sizes beyond the ordinary. */
  size: {
    /**
     * The share of cases with each size, and the share where the change under test bears on it.
     * The more a size costs for each rule, the rarer it is.
     */
    share: {
      'wide-relation': { usual: 0.04, aimed: 0.25 },
      'long-body': { usual: 0.02, aimed: 0.1 },
      'many-tuples': { usual: 0.01, aimed: 0.15 },
      'long-recursion': { usual: 0.015, aimed: 0.08 },
      'many-rules': { usual: 0.006, aimed: 0.04 },
    },
    /** A skeleton's first relation has the size. This is for each of the others. */
    furtherRelation: 0.4,
    /** Mostly just past the ordinary. Soufflé's interpreter has code for each width up to 22. */
    columns: [5, 5, 5, 6, 6, 7, 8, 9, 12, 17, 21, 22],
    /** A new relation of a wide case is wide too. */
    wideHead: 0.5,
    /** Enough to split the nodes of a tree twice, and to give each of several threads many chunks. */
    tuples: [300, 700, 1200, 2000, 3500],
    /** Past what a byte can count. */
    rounds: [110, 140, 270, 300],
    /** How many literals a long body gets, and how often a body of such a case is long. */
    literals: [9, 10, 12, 17],
    longBody: 0.5,
    rules: [10, 12, 18, 35],
  },

  /** An atom that only asks whether a tuple exists. */
  probe: {
    negated: 0.6,
    /** A column is `_`, so that an index must serve a part of the tuple. */
    wildcard: 0.15,
    /** So is each column from some point on. */
    prefixOnly: 0.4,
    /** One column holds a value that the tuple need not have. */
    nearMiss: 0.3,
  },

  /** Types that a case declares for itself. */
  types: {
    /** How many are declared. Several, since a fault often needs one type inside another. */
    count: [3, 4, 5, 6, 7],
    /** They are all scalars over one primitive, and then there are more, so that unions nest and overlap. */
    hierarchy: 0.35,
    countInHierarchy: [5, 6, 8, 10],
    /** A part of a new type is an earlier one, and not a primitive. */
    builtOnEarlier: 0.7,
    /** A field of a record or a branch is of the type that is being declared. */
    recursiveField: 0.12,
    /** How many fields a record has. Engines store records by their length. */
    recordFields: [1, 2, 2, 2, 3, 3, 5],
    /** How many fields a branch has. None, one and several are stored in different ways. */
    branchFields: [0, 0, 1, 1, 2, 3],
  },

  /** Single values. An odd one is rare, since a relation of many would join with nothing. */
  value: {
    boundary: 0.15,
    /** Higher, since it shows only beside a zero. */
    negativeZero: 0.2,
    nan: 0.08,
    infinity: 0.08,
    nil: 0.15,
    /** A value in a column of mixed kinds. */
    notNull: 0.9,
  },

  /** The moves that make a rule, by relative weight. The first five are for a new relation, and the others for an existing one. */
  rule: {
    fresh: 10,
    copy: 1.6,
    twin: 2.5,
    folding: 3,
    lookup: 3,
    further: 3,
    recursive: 5,
    /** High, since a case of long recursion is wasted without one. */
    longCycle: 20,
    subsumption: 6,
    path: 5,
  },

  /** Heads. */
  head: {
    /** Few columns make projections, and so duplicates for an engine to merge. */
    columns: [1, 1, 1, 2, 2, 2, 3, 4],
    nullary: 0.08,
    eqrel: 0.25,
    /** A column's type is a supertype of its variable's. */
    widerType: 0.15,
    /** One column is a constant or is computed, which inlining and magic sets must unify. */
    extraColumn: 0.35,
    seenType: 0.7,
    constant: 0.25,
    /** A new relation's name starts with one of the language's keywords. */
    keywordInName: 0.05,
    /** Otherwise it starts with one of these. Passes visit relations by name, and that order must not follow the rules'. */
    initials: ['r', 'r', 'q', 'p', 'd'],
    /** A rule has two heads. */
    second: 0.15,
    /** An aggregating head has two aggregates. */
    twoFolds: 0.2,
  },

  /** Rules that close a cycle. */
  recursion: {
    throughNegation: 0.5,
    /** Another atom comes before the recursive one, which changes what an optimiser takes to be bound. */
    atomBefore: 0.5,
    nonlinear: 0.35,
    literals: [0, 1, 1, 2],
    /** A column passes through unchanged, as in a transitive closure. */
    carried: 0.35,
    /** A column counts up to a bound, so that the cycle takes several rounds. */
    counted: 0.4,
  },

  /** Copies of a relation and twins of a rule. */
  imitation: {
    /** Most are near misses, since only a wrong merge changes an answer. */
    nearCopy: 0.6,
    exactTwin: 0.15,
    /** A twin is a further rule of its model's relation. */
    sameHead: 0.3,
    /** One of the two is an equivalence relation, and the other is not. */
    eqrel: 0.3,
    /** Arguments are reversed in an atom, and not in the head. */
    swapInBody: 0.5,
  },

  /** The shape of a body. */
  body: {
    /** How many literals follow the first atom. A short rule keeps more rows, and is quick to reduce. */
    literals: [0, 1, 1, 1, 1, 2, 2, 2, 3, 4],
    /** A literal is followed by another of its kind. */
    sameKindAgain: 0.1,
    /** It has no atom at all. */
    atomless: 0.03,
    /** An atom shares no variable with those before it. */
    unlinked: 0.2,
    /** A computed argument is `x + n`, with `n` chosen so that the join succeeds. */
    fittedOffset: 0.5,
    /** A negated atom may have functors in it. */
    computedNegation: 0.4,
    wildcardInNegation: 0.25,
    /** How many literals follow the atom of a part that shares no variable with the rest. */
    islandLiterals: [0, 1, 1],
    /** The variables of an atom that is joined by inequalities can be read. Otherwise any one match will do. */
    rangeJoinBinds: 0.5,
    /** A disjunction has three branches. */
    thirdBranch: 0.2,
  },

  /** The ways to add to a body, by relative weight. Joins lead, since every pass has work to do on them. */
  literal: {
    atom: 5,
    computedAtom: 4,
    /** High, since it applies only where two columns' types overlap. */
    narrowingJoin: 4,
    island: 1.2,
    negation: 2.5,
    /** High, since few other literals read the late columns of a wide relation. */
    probe: 10,
    comparison: 3,
    foregone: 0.4,
    rangeScan: 2.5,
    rangeJoin: 2,
    binding: 2,
    range: 0.5,
    equalityChain: 0.8,
    membership: 1,
    /** High, since it applies only where a record is bound. */
    unpacking: 5,
    recordComparison: 1,
    branchComparison: 0.5,
    test: 1.5,
    repetition: 0.6,
    contradiction: 0.7,
    disjunction: 1.3,
    aggregate: 2.5,
  },

  /** Which relation an atom reads, by relative weight. */
  relation: {
    /** One that the body reads already, for a self-join. */
    readAlready: 4,
    /** Added for the newest derived one, and less for older ones. Only a chain of rules gives an optimiser work across them. */
    newest: 8,
    factsOnly: 1.5,
    /** Multiplies the weight. On one tuple, a rule cannot show that it has lost a condition. */
    oneTuple: 1 / 3,
  },

  /** Comparisons and tests. */
  comparison: {
    computedLeft: 0.15,
    /** The right side is a variable, or else computed. The rest are constants, which an index can serve. */
    variableRight: 0.35,
    computedRight: 0.25,
    /** The sides are exchanged, since passes match one form and may forget the other. */
    turned: 0.25,
    /** A comparison that needs no facts is of a variable with itself, or else of one constant twice. */
    foregoneVariable: 0.3,
    foregoneEqual: 0.4,
    /** An integer is written as a float, or the reverse. */
    otherKind: 0.35,
    /** The most bounds on one column. With two on one side, an index must keep the tighter. */
    bounds: [1, 2, 2, 3],
    equationAmongBounds: 0.35,
    /** They are two equations, of which an index can serve only one. */
    onlyEquations: 0.15,
    /** A bound is a variable: nearly always where it is an atom's only link, and sometimes elsewhere. */
    joiningBound: 0.85,
    variableBound: 0.35,
    /** Such a bound is computed, so that two equations on one column stay apart until an index takes them. */
    computedBound: 0.4,
    negatedTest: 0.3,
  },

  /** Equations, ranges and memberships that bind a variable. */
  binding: {
    /** Its type is one that the body has, so that it can be joined. */
    seenType: 0.7,
    computed: 0.8,
    /** An end of a range comes from a variable. */
    variableEnd: 0.5,
    /** A membership reads a list that is bound, and not one that is written out. */
    boundList: 0.5,
    variableElement: 0.5,
  },

  /** Terms. */
  term: {
    computed: 0.3,
    /** A term that is not computed is a variable. Constants leave few rows. */
    variable: 0.9,
    /** A constant comes from the rows so far, so that it matches some. */
    knownConstant: 0.7,
    /** An operand is a functor again. */
    nested: 0.15,
    /** One operand is nearly always a variable, since a functor of constants is folded before the passes see it. */
    firstVariable: 0.95,
    otherVariable: 0.45,
    variableField: 0.8,
    recordCast: 0.15,
    cast: 0.1,
    computedInCast: 0.3,
    constantInCast: 0.2,
    writtenList: 0.5,
  },

  /** One argument of an atom, or one field of a pattern. Each is tried in this order, and a new variable is the rest. */
  argument: {
    /** High, since it needs an earlier variable of the same atom with the same value. */
    repeated: 0.5,
    /** A bound variable, where one has the right value. */
    joined: 0.3,
    wildcard: 0.15,
    constant: 0.18,
    /** A record or a branch is taken apart. */
    pattern: 0.5,
    /** The same within an aggregate. Rarer, since an aggregate has few rows to lose. */
    patternInAggregate: 0.1,
    /** A field is computed from bound variables. */
    computedField: 0.1,
    /** `_` in a pattern, which an engine must name before it can rewrite the rule. */
    wildcardField: 0.25,
  },

  /** Equations over records. */
  record: {
    /** A field of an anonymous record is a record again. */
    nested: 0.2,
    /** The two sides are compared by `=`, and not by `!=`. */
    equation: 0.6,
    /** A field of an equation binds a new variable. */
    binds: 0.45,
    /** A field is the same on both sides, so that the other fields decide. */
    sameField: 0.4,
    /** Otherwise it meets another variable, and not a constant. */
    rivalVariable: 0.6,
    /** One side is first given a name, as in `r = [x, y], r != [z, 1]`. */
    named: 0.25,
    /** A record in a head is built by an equation in the body. */
    builtInBody: 0.3,
  },

  /** Choice domains. */
  choice: {
    /** A new relation has choice domains. Less often with one column, where tuples cannot compete. */
    relation: 0.17,
    oneColumn: 0.03,
    domains: [1, 1, 2, 2, 2, 3],
    /** A domain has each further column. */
    furtherColumn: 0.2,
    /** An optimized program shows the engine's choices through a copy, so that the relation is no output. */
    shownByCopy: 0.5,
  },

  /** Subsumptive rules. */
  subsumption: {
    /** Two columns are compared, so that several tuples of a group can survive. */
    twoColumns: 0.2,
    /** A column that is not compared holds a constant, or else `_`, in both heads. */
    constantKey: 0.08,
    wildcardKey: 0.25,
    /** How many more literals the body has. A condition lets several subsumptions share a relation. */
    conditions: [0, 0, 0, 1, 1, 2],
    /** The body has one of the two heads again, which an optimiser may take for a duplicate. */
    repeatsHead: 0.1,
    /** The body may read the relation's own cycle, so that a removal can wait for a later round. */
    readsCycle: 0.1,
    /** A further subsumption need not apply to any stable fact. */
    unseen: 0.7,
  },

  /**
   * The next rule is for the same relation as the last one, if that relation has the feature's first
   * ingredient. These features need three or more rules on one relation, which `p-head` alone gives
   * to a few cases in a thousand.
   */
  followUp: {
    /** After a subsumption: another one, or one more rule. */
    subsumption: 0.35,
    /** A second chance of that, where the rule may close a cycle. */
    towardsCycle: 0.7,
    /** Multiplies the weight of the move that the relation then lacks. */
    lacking: 5,
    /** After a rule that closes a cycle: a subsumption. */
    cycle: 0.35,
    /** After any other rule: the first subsumption or cycle. */
    plain: 0.15,
    /** After a rule for a relation with a choice domain: one whose tuples compete with the earlier ones. */
    choice: 0.55,
  },

  /** Ranges and aggregates, which give a variable its values without an atom. */
  generator: {
    /** One is followed by another. */
    another: 0.25,
    /** It reads the result of an earlier one. */
    readsEarlier: 0.7,
  },

  /** Aggregates in a body. */
  aggregate: {
    /** It may read the rule's variables. */
    correlated: 0.7,
    /** It may range over nothing, where each kind has a result of its own. */
    mayBeEmpty: 0.15,
    overRange: 0.15,
    /** It meets the rule's variables only in comparisons. */
    rank: 0.25,
    /** How many follow its first atom. With any, an engine may move the body into a relation. */
    literals: [0, 0, 1, 1, 2],
    computedTarget: 0.2,
    constantTarget: 0.15,
    witness: 0.5,
    /** It takes the place of its variable. High, since that needs a variable with one or two uses. */
    asTerm: 0.6,
  },

  /** The optimized program. */
  optimized: {
    /** It has every rule so far. Engines drop what the output cannot reach before they do much else. */
    whole: 0.1,
    /** An output is read through an observer, so that the new rule can be inlined or specialised. */
    observed: 0.65,
    /** An earlier relation is checked beside the new one, so that the two are optimised together. */
    company: 0.2,
  },

  /** What a case runs while `screening` is on. */
  screen: {
    /** How many new rules share one optimized program. With more, few relations would stay out of sight. */
    batch: 4,
    /** A batch with a rule that changed a cycle or another relation gets a second optimized program. */
    secondRun: 0.3,
    /** How many of the reference programs that the solver answered are run after all, in one program. */
    references: [0, 0, 0, 0, 1, 1, 6],
    /** A relation is an output where its case joins a pack for a slow hint. */
    shownInPack: 0.9,
  },

  /** The ways to read a relation for an output. The first five are relative weights. */
  observer: {
    whole: 3,
    projection: 1,
    constantKey: 1.5,
    keys: 2.5,
    negation: 1.5,
    /** Each further column is a key too. */
    furtherKey: 0.3,
    /** The keys include the tuple that the newest rule derived. */
    newestTuple: 0.6,
  },

  /** The hints of one optimized program. Each hint has a chance of its own in its engine's list. */
  hint: {
    /** Each of the case's kinds of hint takes part. One often keeps another optimisation from applying. */
    kind: 0.6,
    /** Multiplies every hint's chance, so that some programs have few hints and some many. */
    density: [0.75, 1.25, 1.25, 2],
  },
} as const;
