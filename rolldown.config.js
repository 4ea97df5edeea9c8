import { defineConfig } from "rolldown";

// Node reads the nearest package.json, so dist/ still runs when it is copied on its own.
const moduleType = {
  name: "module-type",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "module" }\n' });
  },
};

export default defineConfig({
  input: { cli: "src/cli/main.ts", action: "src/action/main.ts" },
  platform: "node",
  resolve: { mainFields: ["module", "main"] },
  transform: { target: "node20.18" },
  plugins: [moduleType],
  output: {
    dir: process.env.LLMO_DIST ?? "dist",
    cleanDir: true,
    comments: { legal: true, jsdoc: false },
    chunkFileNames: "chunks/[name].js",
  },
});
