import { defineConfig } from "vitest/config";

const shared = { testTimeout: 60_000, hookTimeout: 60_000, isolate: false };

export default defineConfig({
  test: {
    globalSetup: "test/support/bundle.js",
    projects: [
      { test: { ...shared, name: "product", include: ["test/**/*.test.js"], exclude: ["test/corpus/**"] } },
      { test: { ...shared, name: "corpus", include: ["test/corpus/*.test.js"] } },
    ],
  },
});
