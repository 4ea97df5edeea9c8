import path from "node:path";
import { inflate } from "@sparticuz/chromium";
import { chromium } from "playwright-core";
import { inject, vi } from "vitest";
import { folder } from "./site.js";
import { skipWithout } from "./skips.js";

const ARCHIVES = "node_modules/@sparticuz/chromium/bin";

/** npm's Chromium, with the libraries and the fonts that a bare machine lacks. */
async function unpacked() {
  const root = folder();
  // The package unpacks into the temporary folder, and would trust whatever an earlier run left there.
  vi.stubEnv("TMPDIR", root);
  const parts = ["chromium.br", "al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"];
  const unpacking = parts.map((name) => inflate(path.join(ARCHIVES, name)));
  vi.unstubAllEnvs();
  const [executablePath, system, fonts] = await Promise.all(unpacking);
  folder({ "fonts.conf": `<fontconfig><dir>${fonts}</dir><cachedir>${root}/cache</cachedir></fontconfig>` }, root);
  return { executablePath, env: { HOME: root, LD_LIBRARY_PATH: path.join(system, "lib"), FONTCONFIG_PATH: root } };
}

function whichChromium() {
  if (process.env.CHROMIUM) return { executablePath: process.env.CHROMIUM };
  return process.platform === "linux" && process.arch === "x64" ? unpacked() : { channel: "chrome" };
}

/** Gives a browser, or nothing where none can start. */
export async function startChromium() {
  try {
    return await chromium.launch(await whichChromium());
  } catch (error) {
    // The rest is the command line, and advice on a browser that Playwright would download.
    const cause = error.message.split("\n").filter((line, at) => at === 0 || /^\[pid=\d+\]\[err\]/.test(line));
    const message = [...cause, "Set CHROMIUM to the path of a Chromium or Chrome that works."].join("\n");
    return skipWithout("Chromium", { message }, inject("scratch"));
  }
}
