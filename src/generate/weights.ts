/**
 * Every probability and weight by which the generator draws. A probability that goes with a feature
 * holds in a case that has the feature, and rises where the feature is the case's focus.
 */
export const WEIGHTS = {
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

  size: {
    /**
     * The share of cases with each size, and the share where the change under test bears on it.
     * The more a size costs for each rule, the rarer it is.
     */
    share: {
      'wide-relation': { usual: 0.04, aimed: 0.25 },
      'long-body': { usual: 0.02, aimed: 0.1 },
      'many-tuples': { usual: 0.01, aimed: 0.1 },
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
    /** A part of a new type is an earlier one, and not a primitive. */
    builtOnEarlier: 0.7,
    /** A field of a record or a branch is of the type that is being declared. */
    recursiveField: 0.12,
    /** How many fields a record has. Engines store records by their length. */
    recordFields: [1, 2, 2, 2, 3, 3, 5],
    /** How many fields a branch has. None, one and several are stored in different ways. */
    branchFields: [0, 0, 1, 1, 2, 3],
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

  choice: {
    /** A new relation has choice domains. Less often with one column, where tuples cannot compete. */
    relation: 0.2,
    oneColumn: 0.03,
    domains: [1, 1, 2, 2, 2, 3],
    /** A domain has each further column. */
    furtherColumn: 0.2,
    /** An optimized program shows the engine's choices through a copy, so that the relation is no output. */
    shownByCopy: 0.5,
  },

  subsumption: {
    /** Two columns are compared, so that several tuples of a group can survive. */
    twoColumns: 0.2,
    /** A column that is not compared holds a constant, or else `_`, in both heads. */
    constantKey: 0.08,
    wildcardKey: 0.25,
    /** How many more literals the body has. A condition lets several subsumptions share a relation. */
    conditions: [0, 0, 0, 1, 1, 2],
    /** The body has one of the two heads again, which an optimiser may take for a duplicate. */
    repeatsHead: 0.2,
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
    /** After a subsumption: another one, or a rule that closes a cycle. */
    subsumption: 0.45,
    /** After a rule that closes a cycle: a subsumption. */
    'recursive-subsumption': 0.3,
    /** After a rule for a relation with a choice domain: one whose tuples compete with the earlier ones. */
    choice: 0.45,
  },

  aggregate: {
    /** It takes the place of its variable. High, since that needs a variable with one or two uses. */
    asTerm: 0.6,
  },
} as const;
