import { defineConfig } from 'vitest/config';
import { Tally } from './test/tally.js';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The default leaves a core idle, and much of the time goes in waiting for engines.
    maxWorkers: '100%',
    reporters: ['default', ...(process.env.GITHUB_ACTIONS ? ['github-actions'] : []), new Tally()],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Nothing listens there, so a test that forgets its stand-in fails rather than reach GitHub.
    env: { GITHUB_API_URL: 'http://127.0.0.1:9' },
  },
});
