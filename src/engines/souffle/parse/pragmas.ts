import type { Hint } from '../../../datalog/program.js';
import { Declined } from '../../../support/errors.js';
import { excerpt } from '../../parsing/cursor.js';
import { JOIN_ORDERS, THREADS } from '../hints.js';
import { OPTIONAL_PASSES } from '../passes.js';
import type { ItemOf } from './items.js';

/** Options that change neither the answer nor how it is computed. */
const IGNORED = new Set('legacy no-preprocessor no-warn output-dir suppress-warnings verbose warn wno'.split(' '));

/** Options that list relations, with the hint that each of those gets. */
const LISTS = new Map([
  ['magic-transform', 'magic-listed'],
  ['magic-transform-exclude', 'no_magic'],
  ['inline-exclude', 'no_inline'],
]);

/** The hints that a `.pragma` stands for, with relations named as written. */
export function pragmaHints({ key, value, line }: ItemOf<'pragma'>): Hint[] {
  if (IGNORED.has(key) || (key === 'jobs' && value === '1')) return [];
  const items = value.split(',');
  const name = LISTS.get(key);
  if (name)
    return items.map((relation) => (relation === '*' && name === 'magic-listed' ? { name: key } : { name, relation }));
  if (key === 'disable-transformers' && items.every((pass) => OPTIONAL_PASSES.includes(pass)))
    return items.map((pass) => ({ name: key, value: pass }));
  if (key === 'jobs' && THREADS.test(value)) return [{ name: 'threads', value }];
  if (key === 'RamSIPS' && JOIN_ORDERS.includes(value)) return [{ name: 'join-order', value }];
  if (key === 'provenance' || key === 'auto-schedule') return [{ name: key }];
  if (key === 'compile') return [{ name: 'compiled' }];
  throw new Declined(`.pragma ${excerpt(key)} ${excerpt(value)}, which is not one of the known hints`, line);
}
