import { expect, test } from "vitest";
import { render } from "../src/report/formats.ts";
import { audit, page, site, sitemap } from "./support/site.js";

/** A site of which each page lacks an `<h1>`. */
function withBarePages(count) {
  const names = Array.from({ length: count }, (_, at) => `p${String(at).padStart(3, "0")}.html`);
  const pageAt = (name) => page("<p>Boats.</p>", { title: `Boat ${name}`, h1: "", canonical: name });
  return site({
    ...Object.fromEntries(names.map((name) => [name, pageAt(name)])),
    "sitemap.xml": sitemap("./", ...names),
  });
}
const adviceOf = ({ findings }) => findings.find(({ message }) => message.includes("no H1"));

test("advice lists 200 places, and every format counts them all", async () => {
  const report = await audit(withBarePages(230));
  const advice = adviceOf(report);
  expect([advice.evidence.length, advice.morePlaces, advice.items.length]).toEqual([200, 30, 230]);
  const only = { ...report, findings: [advice] };
  expect(render(only, "text")).toContain("229 more places");
  expect(render(only, "markdown")).toContain("226 more places");
  expect(render(only, "html")).toContain("225 more places");
  expect(adviceOf(await audit(withBarePages(230), { allPlaces: true })).evidence).toHaveLength(230);
});

test("a place past the first 200 still makes advice new, and is still seen by ignore:", async () => {
  const options = { baseline: withBarePages(229) };
  const advice = adviceOf(await audit(withBarePages(230), options));
  expect([advice.status, advice.evidence[0].file]).toEqual(["new", "p229.html"]);
  const config = "ignore: [{ rule: structure/page-basics, path: /p229.html }]";
  const rest = adviceOf(await audit(withBarePages(230), { ...options, config }));
  expect([rest.status, rest.morePlaces]).toEqual(["existing", 29]);
});
