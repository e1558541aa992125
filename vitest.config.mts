import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeout only catches hangs: speed is measured by `npm run bench`.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%' },
});
