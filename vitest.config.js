import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The formatter keeps no state between documents, so test files can share its modules.
    isolate: false,
    // Only a hang should fail a test, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
