import { shortenRelationNames, renameVariables, sortRules } from './names.js';
import type { Pass } from './pass.js';
import { dropBinders, dropEquations, dropLiterals, plainHeads, shortenCycles, simplifyTerms } from './rules.js';
import { dropPhrases, dropStatements, dropText, shortenSpellings } from './spelling.js';
import * as structure from './structure.js';
import { flattenTypes } from './types.js';
import { simplifyTypes, simplifyValues } from './values.js';

/** They take a few runs, and leave the kinds of hint that the failure needs. */
export const HINTS: readonly Pass[] = [dropText, structure.dropUnreachable, structure.dropHintKinds];

/** They take few runs, and remove most of a program. */
export const COARSE: readonly Pass[] = [
  shortenCycles,
  ...HINTS,
  structure.moveOutput,
  structure.materialise,
  structure.dropRules,
  structure.dropHints,
  dropStatements,
];

/** A new reduction is one more pass here. */
export const ALL: readonly Pass[] = [
  ...COARSE,
  dropLiterals,
  structure.dropQualifiers,
  structure.dropFacts,
  structure.dropColumns,
  dropEquations,
  dropBinders,
  simplifyTerms,
  plainHeads,
  structure.mergeRelations,
  structure.foldRule,
  simplifyTypes,
  flattenTypes,
  simplifyValues,
  shortenSpellings,
  dropPhrases,
];

/** They make a program easier to read, and no smaller. */
export const COSMETIC: readonly Pass[] = [sortRules, shortenRelationNames, renameVariables];
