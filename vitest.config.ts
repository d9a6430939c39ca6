import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Nothing listens there, so a test that forgets its stand-in fails rather than reach GitHub.
    env: { GITHUB_API_URL: 'http://127.0.0.1:9' },
  },
});
