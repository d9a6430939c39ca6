import type { Driver } from '../engine.js';
import { parse } from './parse/parse.js';
import { syntax } from './print.js';
import { openSouffle } from './run.js';

export const souffle: Driver = { name: 'souffle', title: 'Soufflé', syntax, open: openSouffle, parse };
