import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 600_000,
  },
});
