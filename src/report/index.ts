export { annotations } from './annotations.js';
export { claimOut, saveFirstBad, writeOut } from './out.js';
export { testedText, warningsOf } from './overview.js';
export { readFinding } from './read-finding.js';
export { readRuns } from './read-runs.js';
export { createReport, withFirstBad } from './report.js';
export { jobSummary } from './summary.js';
export { findingText, tableText } from './terminal.js';
