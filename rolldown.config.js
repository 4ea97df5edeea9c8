import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

// Node reads the nearest package.json, so dist/ still runs when it is copied on its own.
const moduleType = {
  name: "module-type",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "module" }\n' });
  },
};

export default defineConfig({
  input: { cli: "src/cli/main.ts", action: "src/action/main.ts", "audit-worker": "src/app/audit-worker.ts" },
  // Only the app loads these, from node_modules. PGlite breaks when it is bundled.
  external: Object.keys(manifest.dependencies),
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
