import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const shared = {
  // These only end a test that hangs, so they leave room for a busy machine.
  testTimeout: 300_000,
  hookTimeout: 300_000,
  isolate: false,
  // The parser imports JSON without the attribute that Node asks for.
  server: { deps: { inline: ["@actions/workflow-parser"] } },
};

/** The app's tests mostly wait on its queue, so they start first and the others run meanwhile. */
class AppFirst extends BaseSequencer {
  async sort(files) {
    const isApp = ({ moduleId }) => /\/test\/app[^/]*$/.test(moduleId);
    return (await super.sort(files)).toSorted((a, b) => isApp(b) - isApp(a));
  }
}

export default defineConfig({
  test: {
    maxWorkers: Math.min(availableParallelism() + 5, 12),
    sequence: { sequencer: AppFirst },
    globalSetup: "test/support/setup.js",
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
