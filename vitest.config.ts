import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;
const slow = (name: string) => ({
  test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: 10 * MINUTE, hookTimeout: 10 * MINUTE },
});

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/package/**'],
          setupFiles: ['test/support/seed.ts'],
          testTimeout: 2 * MINUTE,
        },
      },
      slow('browser'),
      slow('package'),
    ],
  },
});
