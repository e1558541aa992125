import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const mutating = process.env.MUTATION_TESTS;

const standIn = (name) => resolve('test/components/docusaurus', name);

const units = {
  extends: true,
  test: { name: 'units', include: JSON.parse(mutating ?? '["test/**/*.test.ts"]') },
};

const components = {
  extends: true,
  resolve: {
    alias: {
      '@theme/Layout': standIn('children'),
      '@docusaurus/ErrorBoundary': standIn('children'),
      '@docusaurus/useGlobalData': standIn('docs'),
      '@docusaurus/plugin-content-docs/client': standIn('docs'),
      '@docusaurus': standIn(''),
    },
  },
  test: {
    name: 'components',
    include: ['test/components/*.test.tsx'],
    environment: 'happy-dom',
    setupFiles: 'test/components/setup.ts',
  },
};

export default defineConfig({
  test: {
    // Stryker takes a plain list of files.
    ...(mutating ? units.test : { projects: [units, components] }),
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
