import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parseSnapshot } from "../src/audit/snapshot-schema.ts";
import { action, cli } from "./support/processes.js";
import { released } from "./support/released.js";
import { fakeGitHub, serve } from "./support/server.js";
import { audit, commit, folder, home, jsonLd, llms, page, SITE, site } from "./support/site.js";

const plans = (price) =>
  `<div><div><h3>Starter</h3><p>$9/mo</p></div><div><h3>Team</h3><p>$${price}/mo</p></div></div>`;
const question = (text) =>
  jsonLd({
    "@type": "FAQPage",
    mainEntity: [{ "@type": "Question", name: "How long is a tour?", acceptedAnswer: { "@type": "Answer", text } }],
  });

/** Each gives a site whose home page has the first value, while another place has the second. */
const FACTS = {
  "a count": (a, b) => ({
    "index.html": home(`<p>Climb with ${a} certified mountain guides.</p>`),
    "llms.txt": llms(`We employ ${b} certified mountain guides.`),
  }),
  "a count in many wordings": (a, b) => ({
    "index.html": home(`<p>Explore ${a} walking routes.</p><footer>${a} routes</footer>`),
    "about.html": page(`<p>We have mapped ${b} coastal routes.</p>`),
    "llms.txt": llms(`Explore ${b} walking routes.`),
  }),
  "a price": (a, b) => ({ "index.html": home(plans(a)), "llms.txt": llms(`- Starter: $9/month\n- Team: $${b}/month`) }),
  "a number without a noun": (a, b) => ({
    "index.html": home(`<p>We answer every enquiry within ${a} hours.</p>`),
    "llms.txt": llms(`We answer every enquiry within ${b} hours.`),
  }),
  "an answer": (a, b) => ({
    "index.html": home(
      `<h2>How long is a tour?</h2><p>It takes ${a} minutes.</p>${question(`It takes ${b} minutes.`)}`,
    ),
  }),
  "a phone number": (a, b) => ({
    "index.html": home(`<footer>Tel: 020 7946 00${a}</footer>`),
    "llms.txt": llms(`Tel: 020 7946 00${b}`),
  }),
};

const aboutFacts = (findings) => findings.filter(({ rule }) => rule.startsWith("coherence/"));
const ignoring = (fingerprints) =>
  `ignore: ${JSON.stringify(fingerprints.map((fingerprint) => ({ fingerprint, reason: "Known" })))}`;

describe.for(Object.entries(FACTS))("%s, as the first release reported it", ([name, filesOf]) => {
  const [before, after] = [site(filesOf(38, 38)), site(filesOf(41, 38))];
  const written = () =>
    released(name, async (product) => {
      const run = async (files, ...flags) => {
        const saved = path.join(folder(), "snapshot.json");
        const args = [folder(files), "--site-url", SITE, "--format", "json", "--save-snapshot", saved, ...flags];
        const { findings } = JSON.parse((await cli(["audit", ...args], { product })).stdout);
        return {
          fingerprints: aboutFacts(findings).map(({ fingerprint }) => fingerprint),
          snapshot: readFileSync(saved, "utf8"),
        };
      };
      return {
        clean: await run(before),
        plain: await run(after),
        drift: await run(after, "--baseline", folder(before)),
      };
    });

  test("stays ignored", async () => {
    const { plain, drift } = await written();
    for (const [{ fingerprints }, baseline] of [[plain], [drift, before]]) {
      expect(aboutFacts((await audit(after, { baseline })).findings)).not.toEqual([]);
      expect(aboutFacts((await audit(after, { baseline, config: ignoring(fingerprints) })).findings)).toEqual([]);
    }
  });

  test("is neither new, fixed nor changed against its snapshot", async () => {
    const { plain, drift } = await written();
    for (const { fingerprints, snapshot } of [plain, drift]) {
      const report = await audit(after, { baseline: parseSnapshot(snapshot, name) });
      expect({ ...report, findings: aboutFacts(report.findings) }).toMatchObject({
        findings: fingerprints.map((fingerprint) => ({ fingerprint, status: "existing" })),
        fixed: [],
        changes: [],
      });
    }
  });

  test("is new against the snapshot that came before it", async () => {
    const { clean, drift } = await written();
    const { findings } = await audit(after, { baseline: parseSnapshot(clean.snapshot, name) });
    expect(aboutFacts(findings)).toMatchObject(drift.fingerprints.map(() => ({ status: "new" })));
  });
});

test.for(["a count in many wordings"])(
  "the first release's drift issue about %s is kept, and closed when it is mended",
  async (name) => {
    const host = await serve({});
    const cwd = commit({ ".github/llmo.yml": `site-url: ${host.url}` });
    const release = async (github, tag_name, values, product) => {
      host.files = site(FACTS[name](...values));
      const options = { cwd, event: "release", payload: { release: { tag_name } }, product };
      expect(await action(github, { monitor: "true" }, options)).toMatchObject({ code: 0 });
      return github.issues.filter(({ title }) => title.startsWith("Drift")).map(({ state }) => state);
    };
    const state = await released(`issue about ${name}`, async (product) => {
      const github = await fakeGitHub();
      await release(github, "v1", [38, 38], product);
      await release(github, "v2", [41, 38], product);
      return { issues: github.issues, objects: github.objects, refs: github.refs };
    });
    const github = await fakeGitHub(state);
    expect(await release(github, "v3", [41, 38])).toEqual(["open"]);
    expect(await release(github, "v4", [41, 41])).toEqual(["closed"]);
  },
);
