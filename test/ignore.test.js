import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { withIgnore } from "../src/audit/config-edit.ts";
import { parseConfig } from "../src/audit/config-parse.ts";
import { renderText } from "../src/report/text.ts";
import { cli } from "./support/processes.js";
import { audit, folder, home, llms, page, SITE, site } from "./support/site.js";

const linking = (...hrefs) => site({ "index.html": home(hrefs.map((href) => `<a href="${href}">A</a>`).join("\n")) });
const books = (...counts) =>
  site({
    "index.html": home("<p>Author of 14 books</p>"),
    "llms.txt": llms(`Author of ${counts[0]} books`),
    "llms-full.txt": `# Harbour\n\nAuthor of ${counts.at(-1)} books\n`,
  });
const fingerprintOf = async (files) => (await audit(files)).findings[0].fingerprint;

describe("an entry with only", () => {
  test("hides its addresses, and not the next", async () => {
    const config = `ignore: [{ fingerprint: "${await fingerprintOf(linking("/app/"))}", only: /APP }]`;
    expect(await audit(linking("/app/"), { config })).toMatchObject({ findings: [], ignored: { count: 1 } });
    expect((await audit(linking("/app/", "/pricng/"), { config })).findings).toMatchObject([
      {
        message: "Links lead to /pricng/, which does not exist",
        items: ["/pricng/"],
        evidence: [{ value: "/pricng/" }],
      },
    ]);
  });

  test("hides its values, and shows the whole fact once there is another", async () => {
    const config = `ignore: [{ fingerprint: "${await fingerprintOf(books(4))}", only: [14, 4] }]`;
    expect((await audit(books(4), { config })).findings).toEqual([]);
    const [{ items }] = (await audit(books(4, 9), { config })).findings;
    expect(items.toSorted()).toEqual(["14", "4", "9"]);
  });

  test("leaves a finding inherited when all that it hid was new", async () => {
    const config = "ignore: [{ rule: structure/broken-link, only: [/app/] }]";
    const { findings, ignored } = await audit(linking("/app/", "/old/"), { config, baseline: linking("/old/") });
    expect({ findings, fresh: ignored.fresh }).toMatchObject({ findings: [{ status: "existing" }], fresh: [] });
  });
});

describe("a dead address that several rules see", () => {
  const listed = { "llms.txt": llms("[A](/gone/)") };

  test("stays hidden by each rule's own entry", async () => {
    const config = "ignore: [{ rule: llms/broken-link, path: /llms.txt }, { rule: structure/broken-link, path: / }]";
    expect(await audit({ ...linking("/gone/"), ...listed }, { config })).toMatchObject({
      findings: [],
      ignored: { unused: [] },
    });
  });

  test("stays hidden by a narrow entry when another rule tells of it", async () => {
    const config = `ignore: [{ fingerprint: "${await fingerprintOf(site(listed))}", only: /gone/ }]`;
    expect((await audit({ ...linking("/gone/"), ...listed }, { config })).findings).toEqual([]);
  });

  test("is told by the rule that the config raised", async () => {
    const { findings } = await audit(
      { ...linking("/gone/"), ...listed },
      { config: "rules: { llms/broken-link: P0 }" },
    );
    expect(findings).toMatchObject([{ rule: "llms/broken-link", severity: "P0" }]);
  });

  test("is the item of a dead canonical", async () => {
    expect((await audit(site({ "a.html": page("", { canonical: "/gone/" }) }))).findings[0].items).toEqual(["/gone/"]);
  });
});

test("a bare fingerprint hides all, and the report says what of it the baseline lacked", async () => {
  const config = `ignore:\n  - "${(await fingerprintOf(linking("/app/"))).toUpperCase()}"`;
  const report = await audit(linking("/app/", "/pricng/"), { config, baseline: linking("/app/") });
  expect(report.findings).toEqual([]);
  expect(renderText(report, { color: false })).toContain("An ignore hides what the baseline lacked: /pricng/ [");
  expect((await audit(linking("/app/"), { config, baseline: linking("/app/") })).ignored.fresh).toEqual([]);
});

test("values may be in any letter case", () => {
  const config = "rules: { llms/size: OFF, llms/full: p1 }\ncrawlers: { user: Allow }\nignore: [{ rule: LLMS/Full }]";
  expect(parseConfig(`${config}\nmonitor: { schedule: MONTHLY, report: Changes, release-delay: 5M }`)).toMatchObject({
    rules: { "llms/size": "off", "llms/full": "P1" },
    crawlers: { user: "allow" },
    ignore: [{ rule: "llms/full" }],
    monitor: { schedule: "monthly", report: "changes", "release-delay": "5m" },
  });
});

test.for([
  ["", 1],
  ["# Nothing yet", 1],
  ["---\npaid: true # Yes\n", 1],
  ["ignore: # None\npaid: true\n", 1],
  ["ignore:\n  # - rule: llms/full\n", 1],
  ["ignore:\n- rule: llms/full # Too long\n  reason: Size\n\n# Money\npaid: true\n", 2],
  ["ignore:\n    - { rule: llms/full } # Too long\n    - 0123456789ab", 3],
  ["ignore: [{ rule: llms/full }] # Too long\npaid: true", 2],
  ["ignore:\n  rule: llms/full # Too long\n", 2],
  ["ignore: []\nretired: [007, +15551234567]", 1],
  ["ignore: [{ fingerprint: 012345678901 },]", 2],
  ["ignore: 012345678901 # Known", 2],
  ["ignore: null # None", 1],
  ["ignore: ~\n", 1],
  ["{ paid: true }\n", 1],
])("an entry is added to %j with its comments kept", ([text, entries]) => {
  const edited = withIgnore(text, ['- fingerprint: "aaaaaaaaaaaa"', '  reason: "New"']);
  const { ignore, ...rest } = parseConfig(edited);
  const { ignore: earlier, ...before } = parseConfig(text);
  expect(ignore).toHaveLength(entries);
  expect({ ignore, rest }).toEqual({
    ignore: [...earlier, { fingerprint: "aaaaaaaaaaaa", reason: "New" }],
    rest: before,
  });
  expect(edited.match(/#.*/g)).toEqual(text.match(/#.*/g));
});

describe("llmo ignore", () => {
  const files = linking("/app/", "/pricng/");
  const ignore = async (cwd, ...flags) =>
    cli(["ignore", folder(files), await fingerprintOf(files), "--site-url", SITE, ...flags], { cwd });
  const configIn = (cwd, encoding = "utf8") => readFileSync(path.join(cwd, ".github/llmo.yml"), encoding);

  test("starts a config, and a second run changes nothing", async () => {
    const cwd = folder();
    expect(await ignore(cwd, "--reason", 'The "app": #1')).toMatchObject({ code: 0, stderr: "" });
    const config = configIn(cwd);
    expect(parseConfig(config).ignore).toMatchObject([{ only: ["/app/", "/pricng/"], reason: 'The "app": #1' }]);
    expect((await audit(files, { config })).findings).toEqual([]);
    expect((await ignore(cwd, "--reason", "Again")).stdout).toContain("already");
    expect(configIn(cwd)).toBe(config);
  });

  test.for(["utf8", "utf16le"])("keeps a file's mark, line ends and comments in %s", async (encoding) => {
    const text = "\ufeff# Café\r\npaid:   false # Free\r\n";
    const cwd = folder({ ".github/llmo.yml": Buffer.from(text, encoding) });
    await ignore(cwd, "--reason", "Proxied", "--only", "/app");
    expect(configIn(cwd, encoding)).toBe(
      `${text}ignore:\r\n  - fingerprint: "${await fingerprintOf(files)}"\r\n    only: ["/app/"]\r\n    reason: "Proxied"\r\n`,
    );
  });

  test.for([
    [["aaaaaaaaaaaa", "--reason", "x"], "has no finding aaaaaaaaaaaa"],
    [["broken-link", "--reason", "x"], "is not a fingerprint"],
    [["aaaaaaaaaaaa"], "--reason"],
  ])("refuses %j", async ([args, told]) => {
    expect(await cli(["ignore", folder(files)].concat(args))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(told),
    });
  });
});

test("a config beside the audited folder that was not read is told", async () => {
  const project = folder({ ".github/llmo.yml": "paid: true", "dist/index.html": home() });
  const told = async (cwd) => (await cli(["audit", path.join(project, "dist")], { cwd })).stdout;
  expect(await told(folder())).toMatch(/was audited without \S+llmo\.yml/);
  expect(await told(project)).not.toContain("was audited without");
});
