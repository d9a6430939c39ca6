import type { Driver } from '../engine.js';
import { driverOf } from '../profile/driver.js';
import { readSource } from '../profile/source.js';
import { PROFILE } from './profile.js';

export const clingo: Driver = driverOf('clingo', readSource(PROFILE, 'built-in clingo profile'), '.');
