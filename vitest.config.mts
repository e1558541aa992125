import { defineConfig } from 'vitest/config';

const mutating = process.env.MUTATION_TESTS;

export default defineConfig({
  test: {
    include: JSON.parse(mutating ?? '["test/**/*.test.ts"]'),
    // Files share their modules, and so the variants that test/practice/sample.ts has drawn.
    // A mutant needs fresh ones.
    isolate: mutating !== undefined,
    maxWorkers: '100%',
    // Seeded cases leave much short-lived garbage. Stryker's threads take no such flag.
    execArgv: mutating ? [] : ['--max-semi-space-size=64'],
    // The timeouts only catch hangs: speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
