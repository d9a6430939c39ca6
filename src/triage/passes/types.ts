import { mapRules } from '../../datalog/edit.js';
import { rewriteRule } from '../../datalog/traverse.js';
import { declared, mentionedTypes, type Type, type TypeDeclaration } from '../../datalog/types.js';
import type { Pass } from './pass.js';

/** What an alias, a subtype or a union is built from, in its place: in columns, casts and other types alike. */
export const flattenTypes: Pass = function* (program) {
  for (const gone of program.types.toReversed()) {
    const [parent] = gone.kind === 'subtype' || gone.kind === 'union' ? mentionedTypes(gone) : [];
    if (!parent) continue;
    const change = (type: Type) => (type === declared(gone.name) ? parent : type);
    const types = program.types.filter((own) => own !== gone).map((own) => withParts(own, change));
    const relations = program.relations.map((own) => ({ ...own, columns: own.columns.map(change) }));
    yield mapRules({ ...program, types, relations }, (rule) =>
      rewriteRule(rule, { term: (term) => (term.kind === 'cast' ? { ...term, type: change(term.type) } : term) }),
    );
  }
};

function withParts(type: TypeDeclaration, change: (part: Type) => Type): TypeDeclaration {
  switch (type.kind) {
    case 'subtype':
      return { ...type, of: change(type.of) };
    case 'union':
      return { ...type, members: [...new Set(type.members.map(change))] };
    case 'record':
      return { ...type, fields: type.fields.map(change) };
    case 'adt':
      return { ...type, branches: type.branches.map((branch) => ({ ...branch, fields: branch.fields.map(change) })) };
    case 'domain':
    case 'bitvector':
      return type;
  }
}
