import { defineConfig } from "vitest/config";

const shared = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  isolate: false,
  // The parser imports JSON without the attribute that Node asks for.
  server: { deps: { inline: ["@actions/workflow-parser"] } },
};

export default defineConfig({
  test: {
    // Most tests wait on other processes.
    maxWorkers: 3,
    globalSetup: "test/support/bundle.js",
    projects: [
      // Vite would otherwise warn of each source map that the parser ships without its source.
      {
        logLevel: "error",
        test: { ...shared, name: "product", include: ["test/**/*.test.js"], exclude: ["test/corpus/**"] },
      },
      { test: { ...shared, name: "corpus", include: ["test/corpus/*.test.js"] } },
    ],
  },
});
