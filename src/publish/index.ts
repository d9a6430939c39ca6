export { publish } from './publish.js';
export { knownBugs, openTracker, type Tracker } from './tracker.js';
