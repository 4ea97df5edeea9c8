import { readFileSync } from "node:fs";
import { defineConfig } from "rolldown";
import { licensePlugin } from "rolldown-license-plugin";
import manifest from "./package.json" with { type: "json" };

const dir = process.env.LLMO_DIST ?? "dist";

// Node reads the nearest package.json, so dist/ still runs when it is copied on its own.
const moduleType = {
  name: "module-type",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "module" }\n' });
  },
};

// Importing one of these runs each of its getters, which loads Web Crypto, workers and more that an audit never uses.
const lazyBuiltins = {
  name: "lazy-builtins",
  resolveId: { filter: { id: /^node:(?:crypto|fs|util)$/ }, handler: (id) => `\0${id}.cjs` },
  load: {
    filter: { id: /^\0node:/ },
    handler: (id) => `module.exports = process.getBuiltinModule("${id.slice(1, -4)}");`,
  },
};

const PERMISSIVE = ["MIT", "ISC", "BSD-2-Clause", "BSD-3-Clause", "Apache-2.0"];

/** For a package that ships no licence file. */
function creditOf(name, license) {
  const { author } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
  return `By ${author.name ?? author}, under the terms at https://spdx.org/licenses/${license}.html`;
}

const notices = licensePlugin({
  allow: ({ license }) =>
    license
      .replace(/[()]/g, "")
      .split(" AND ")
      .every((id) => PERMISSIVE.includes(id)),
  failOnViolation: true,
  failOnUnlicensed: true,
  done(packages, context) {
    const sections = packages.map(({ name, version, license, licenseText }) => {
      // Git would change the line ends, and dist/ would then look stale.
      const text = licenseText.replace(/\r\n?/g, "\n").trim() || creditOf(name, license);
      return `${name} ${version} (${license})\n\n${text}\n`;
    });
    const source = ["This folder bundles code from the packages below.\n", ...sections].join(`\n${"-".repeat(80)}\n\n`);
    context.emitFile({ type: "asset", fileName: "licenses.txt", source });
  },
});

export const code = {
  input: {
    index: "src/index.ts",
    cli: "src/cli/main.ts",
    action: "src/action/main.ts",
    "audit-worker": "src/app/audit-worker.ts",
  },
  // Only the app loads these, from node_modules. PGlite breaks when it is bundled.
  external: Object.keys(manifest.dependencies),
  platform: "node",
  // The sniffer needs only the names of encodings, and the full module brings their tables.
  resolve: {
    mainFields: ["module", "main"],
    alias: { "@exodus/bytes/encoding.js": "@exodus/bytes/encoding-lite.js" },
  },
  transform: { target: "node20.18" },
  plugins: [moduleType, lazyBuiltins, notices],
  output: {
    dir,
    cleanDir: true,
    comments: { legal: true, jsdoc: false },
    // One character past Latin-1 would make V8 hold the whole of this large text at two bytes a character.
    codeSplitting: { groups: [{ name: "weights", test: /weights\.json$/ }] },
    chunkFileNames: "chunks/[name].js",
  },
};

/** The declarations are built apart, since they keep their comments. */
export async function types() {
  const { dts } = await import("rolldown-plugin-dts");
  return { input: "src/index.ts", platform: "node", plugins: [dts({ dtsOnly: true })], output: { dir } };
}

export default defineConfig(async () => [code, await types()]);
