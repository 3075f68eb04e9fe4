import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The command keeps compiled code there, and a test must leave the user's own directory alone.
    env: { XDG_CACHE_HOME: fileURLToPath(new URL("node_modules/.cache", import.meta.url)) },
    // The formatter keeps no state between documents, so test files can share its modules.
    isolate: false,
    // Only a hang should fail a test, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
