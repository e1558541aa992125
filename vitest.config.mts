import { defineConfig } from 'vitest/config';

const include = JSON.parse(process.env.MUTATION_TESTS ?? '["test/**/*.test.ts"]');

export default defineConfig({
  // The timeouts only catch hangs: speed is measured by `npm run bench`.
  test: { include, testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: '100%' },
});
