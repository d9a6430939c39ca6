import type { Comparator } from '../../datalog/program.js';

/** The comparison that holds exactly when another does not. All of µZ's orders are total. */
export const COMPLEMENTS: Readonly<Record<Comparator, Comparator>> = {
  '=': '!=',
  '==': '!=',
  '!=': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};
