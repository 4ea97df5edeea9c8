import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { replaceFiles } from "../src/cli/terminal.ts";
import { swapFor } from "../src/facts/notation.ts";
import { locate } from "../src/fix/locate.ts";
import { patchOf } from "../src/fix/patch.ts";
import { knownMends, planFix } from "../src/fix/plan.ts";
import { bytesOf } from "../src/fix/source-text.ts";
import { cli } from "./support/processes.js";
import { audit, commit, folder, home, jsonLd, llms, SITE, site } from "./support/site.js";

test.for([
  ["10K", "12,500", "12.5K"],
  ["10K", "12,345", "12345"],
  ["1.248", "2,019", "2.019"],
  ["1 248", "15K", "15 000"],
  ["4冊", "14", "14冊"],
  ["４", "14", "１４"],
  ["1万", "25,000", "2.5万"],
  ["$399", "$449", "$449"],
  ["24,00 €", "€29.50", "29,50 €"],
  ["$9", "$12.50", "$12.50"],
  ["80+", "95", "95+"],
  ["four", "14", "14"],
  ["Six", "6", "Six"],
  ["14", "Twelve", "12"],
  ["48 hours", "3 days", "72 hours"],
  ["2 Tage", "72 hours", "3 Tage"],
  ["v1.2.0", "1.10.3", "v1.10.3"],
  ["(020) 7946-0001", "020 7946 0958", "(020) 7946-0958"],
  ["99.9%", "99.999%", "99.999%"],
  ["99.999%", "99.9%", "99.9%"],
  ["1.125", "1.5", "1.5"],
  ["2B", "3000000000", "3B"],
  ["2 billion", "3B", "3 billion"],
  ["999", "12,50 €", "12.50"],
  ["5m", "6000000", undefined],
  ["4.8", "5.0", "5.0"],
  ["5.0 stars", "5 stars", "5.0 stars"],
  ["2 lakh", "300000", "3 lakh"],
  ["1,5 Mio.", "2500000", "2,5 Mio."],
  ["1\u202f248", "2019", "2\u202f019"],
  ["2024-03-01", "2024-04-05", "2024-04-05"],
  ["01-03-2024", "2024-04-05", undefined],
  ["09.00-17.00", "08.30-18.00", undefined],
  ["March 2019", "April 2020", undefined],
  ["$10", "$144/year", undefined],
  ["50¢", "$1", undefined],
  ["2 days", "36 hours", undefined],
  ["£20", "$25", undefined],
  ["3-6 weeks", "4 weeks", undefined],
  ["MIT", "Apache-2.0", undefined],
])("%s, told %s, becomes %s", ([written, right, expected]) => {
  const swap = swapFor(written, right);
  expect(swap && written.replace(swap.from, () => swap.to)).toBe(expected);
});

const books = (onHome, inLlms = onHome) =>
  site({ "index.html": home(`<p>Author of ${onHome} books</p>`), "llms.txt": llms(`Author of ${inLlms} books`) });
const fix = (cwd, ...flags) => cli(["fix", ".", ...flags, "--site-url", SITE], { cwd });
const textOf = (cwd, file) => readFileSync(path.join(cwd, file), "utf8");
const DECLARED = "facts: [{ name: books, value: 14 }]";

describe("llmo fix", () => {
  test("finishes a half update", async () => {
    const cwd = folder(books(14, 4));
    const { code, stdout } = await fix(cwd, "--baseline", folder(books(4)));
    expect({ code, stdout }).toEqual({
      code: 0,
      stdout: expect.stringContaining("llms.txt:5  4 → 14\nChanged 1 value in 1 file"),
    });
    expect(textOf(cwd, "llms.txt")).toBe(llms("Author of 14 books"));
  });

  test("changes nothing where the right value is unknown, and says how to give it", async () => {
    const cwd = folder(books(14, 4));
    const [, fingerprint] = /llmo fix \. (\w+) --value VALUE\nNothing was changed/.exec((await fix(cwd)).stdout);
    expect(textOf(cwd, "llms.txt")).toBe(llms("Author of 4 books"));
    await fix(cwd, fingerprint, "--value", "15");
    expect([textOf(cwd, "index.html"), textOf(cwd, "llms.txt")]).toEqual([
      books(15)["index.html"],
      books(15)["llms.txt"],
    ]);
  });

  test("edits the source, and not the build", async () => {
    const built = Object.fromEntries(Object.entries(books(4, 14)).map(([name, text]) => [`dist/${name}`, text]));
    const sources = {
      "src/pages/index.astro": "<p>Author of {profile.books} books</p>",
      "src/profile.ts": "export const profile = {\n  books: 4,\n  cats: 4,\n};",
    };
    const cwd = folder({ ...built, ...sources, ".github/llmo.yml": DECLARED });
    await cli(["fix", "dist", "--site-url", SITE], { cwd });
    expect(textOf(cwd, "src/profile.ts")).toContain("books: 14,\n  cats: 4,");
    expect(textOf(cwd, "dist/index.html")).toBe(built["dist/index.html"]);
  });

  test("edits the audited folder, and not a copy beside it", async () => {
    const under = (name) => Object.entries(books(14, 4)).map(([file, text]) => [`${name}/${file}`, text]);
    const cwd = folder({ ...Object.fromEntries([...under("old"), ...under("website")]), ".github/llmo.yml": DECLARED });
    await cli(["fix", "website", "--site-url", SITE], { cwd });
    expect([textOf(cwd, "old/llms.txt"), textOf(cwd, "website/llms.txt")]).toEqual(
      [4, 14].map((count) => books(count)["llms.txt"]),
    );
  });

  test("leaves a generated page, and says so", async () => {
    const files = {
      ...books(4, 14),
      "index.html": home("<p>Author of 4 books</p>", { head: '<meta name="generator" content="Hugo">' }),
    };
    const cwd = folder({ ...files, ".github/llmo.yml": DECLARED });
    expect((await fix(cwd)).stdout).toMatch(/^Left index.html:11, since a tool wrote this file.*\nNothing was changed/);
  });

  test("--dry-run prints a patch that git applies", async () => {
    const files = { ...books(4), "llms.txt": "\ufeff# Harbour\r\n\r\nAuthor of 4 books" };
    const cwd = commit({ ...files, ".github/llmo.yml": DECLARED });
    const { stdout } = await fix(cwd, "--dry-run");
    expect(textOf(cwd, "llms.txt")).toBe(files["llms.txt"]);
    execFileSync("git", ["apply"], { cwd, input: stdout, stdio: "pipe" });
    expect([textOf(cwd, "index.html"), textOf(cwd, "llms.txt")]).toEqual([
      books(14)["index.html"],
      "\ufeff# Harbour\r\n\r\nAuthor of 14 books",
    ]);
  });

  test("refuses a finding that is not about a value", async () => {
    const files = site({ "llms.txt": null });
    const { fingerprint } = (await audit(files)).findings[0];
    expect(await fix(folder(files), fingerprint)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("not about a value"),
    });
  });
});

test("when one file cannot be written, none is", () => {
  const root = folder({ "a.txt": "old", "b.txt": "old" });
  mkdirSync(path.join(root, `b.txt.${process.pid}.llmo`));
  expect(() => replaceFiles(["a.txt", "b.txt"].map((name) => [path.join(root, name), Buffer.from("new")]))).toThrow(
    "none is half written",
  );
  expect([textOf(root, "a.txt"), textOf(root, "b.txt")]).toEqual(["old", "old"]);
});

test("a fix changes nothing but the values, and its patch does the same", async () => {
  const decoy = fc.constantFrom(
    '<img src="/#.png" width="#">',
    "<p>Open # days a week at the café</p>",
    '<a href="https://a.example/#">Map</a>',
    '<i class="p-#"></i>',
    "<p>1# cats</p>",
    "\n",
  );
  const decoys = fc.array(decoy, { maxLength: 4 }).map((some) => some.join(""));
  const saving = fc.tuple(fc.constantFrom("utf8", "latin1", "utf16le"), fc.constantFrom("\n", "\r\n"));
  await fc.assert(
    fc.asyncProperty(
      decoys,
      decoys,
      fc.integer({ min: 3, max: 9 }),
      saving,
      async (before, after, old, [encoding, ending]) => {
        const saved = (count) => {
          const text = home(
            `${before.replaceAll("#", old)}<p>Author of <b>${count}</b> books</p>${after.replaceAll("#", old)}`,
          );
          return Buffer.from((encoding === "utf16le" ? "\ufeff" : "") + text.replaceAll("\n", ending), encoding);
        };
        const root = folder(site({ "index.html": saved(old) }));
        const { findings } = await audit(root, { repo: root, config: DECLARED });
        const { files } = planFix(root, knownMends(findings));
        expect(files.map((file) => bytesOf(file.after))).toEqual([saved(14)]);
        writeFileSync(path.join(root, "fix.patch"), patchOf(files));
        execFileSync("git", ["apply", "fix.patch"], {
          cwd: root,
          stdio: "pipe",
          env: { ...process.env, GIT_CEILING_DIRECTORIES: path.dirname(root) },
        });
        expect(readFileSync(path.join(root, "index.html"))).toEqual(saved(14));
      },
    ),
    { seed: 20_261_221, numRuns: 30 },
  );
});

describe("what llmo fix leaves", () => {
  const built = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`dist/${name}`, text]));
  const fixBuilt = async (files, sources, config = DECLARED) => {
    const cwd = folder({ ...built(files), ...sources, ".github/llmo.yml": config });
    return { cwd, ...(await cli(["fix", "dist", "--site-url", SITE], { cwd })) };
  };

  test("a line that is only the likeliest", async () => {
    const files = site({ "index.html": home("<p>Sold: 1,248 books</p>") });
    const sources = { "src/data.ts": "export const data = {\n  size: 1248,\n  books: 1248,\n};" };
    const { cwd, stdout } = await fixBuilt(files, sources);
    expect(stdout).toContain("Left src/data.ts:3, since that line is only the likeliest source");
    expect(textOf(cwd, "src/data.ts")).toBe(sources["src/data.ts"]);
  });

  test.for([
    ["1248", "2019"],
    ["1_248", "2_019"],
  ])("no constant that a template shows, written as %s", async ([old, now]) => {
    const { cwd } = await fixBuilt(
      site({ "index.html": home("<p>Author of 1,248 books</p>") }),
      {
        "src/pages/index.astro": "<p>Author of {total.toLocaleString()} books</p>",
        "src/data.ts": `export const total = ${old};`,
      },
      "facts: [{ name: books, value: 2019 }]",
    );
    expect(textOf(cwd, "src/data.ts")).toBe(`export const total = ${now};`);
  });

  test("a like value under another name, on the same line", async () => {
    const { cwd } = await fixBuilt(site({ "index.html": home("<p>Author of 4 books</p>") }), {
      "src/pages/index.astro": "<p>Author of {profile.books} books</p>",
      "src/profile.json": '{"cats":4,"books":4,"dogs":4}',
    });
    expect(textOf(cwd, "src/profile.json")).toBe('{"cats":4,"books":14,"dogs":4}');
  });

  test("a part of the whole, which another place names as that", () => {
    const quotes = [
      ["6", "It has 6 vectors: 5 positive and 1 negative."],
      ["5", "We publish 5 test vectors."],
      ["Five", "Five positive vectors are signed."],
    ];
    const root = folder({ "a.md": quotes.map(([, quote]) => quote).join("\n") });
    const evidence = quotes.map(([value, quote], at) => ({ value, quote, source: { path: "a.md", line: at + 1 } }));
    const { changed, left } = planFix(root, [{ finding: { evidence }, right: "6", chosen: true }]);
    expect(changed).toMatchObject([{ line: 2, from: "5", to: "6" }]);
    expect(left).toMatchObject([{ place: { value: "Five" }, reason: expect.stringContaining("a part of the whole") }]);
  });

  test("opening hours, without asking for a value or offering itself", async () => {
    const data = jsonLd({ "@type": "Store", name: "Harbour", openingHours: "Mo-Fr 09:00-17:00" });
    const files = site({ "index.html": home(`<footer>Opening hours: Mon–Fri 9:00–18:00</footer>${data}`) });
    const [{ rule, fix: advice }] = (await audit(files)).findings;
    expect([rule, advice]).toEqual(["coherence/contact", expect.not.stringContaining("llmo fix")]);
    const { stdout } = await fix(folder(files));
    expect(stdout).toContain("since llmo cannot write such a value");
    expect(stdout).not.toContain("--value");
  });
});

test("a finding's fix gives the command that mends it", async () => {
  const [{ fix: advice }] = (await audit(books(14, 4))).findings;
  const [, command] = /^Decide which value is right, and run: llmo (.*)$/.exec(advice);
  const cwd = folder(books(14, 4));
  await cli([...command.replace("<url|dir>", ".").replace("VALUE", "14").split(" "), "--site-url", SITE], { cwd });
  expect(textOf(cwd, "llms.txt")).toBe(llms("Author of 14 books"));
});

test("a value that is left for a doubt is not looked for in the line's styles", () => {
  const line = '<p style="flex:3;">Ships in 3 days to 3 countries</p>';
  expect(locate([line], 0, { from: "3", to: "5" }, { quote: "Ships in 3 days to 3 countries" }).offsets).toEqual([]);
});
