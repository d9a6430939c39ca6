export type { Publication, PublishSettings } from './publication.js';
export { publish } from './publish.js';
export { knownBugs, openTracker, type Tracker } from './tracker.js';
