import fc from "fast-check";
import { expect, test } from "vitest";
import { Shortlist } from "../../src/facts/pair/shortlist.ts";
import { audit, engine, home, llms, site } from "../support/site.js";

const stating = ([books, inLlms, clients, clientsInLlms]) =>
  site({
    "index.html": home(`<p>I am the author of ${books} books.</p><p>We are trusted by ${clients} clients.</p>`),
    "llms.txt": llms(`I am the author of ${inLlms} books.\n\nWe are trusted by ${clientsInLlms} clients.`),
  });
const BEFORE = [14, 12, 340, 310];

// A baseline that is read has only some of its pairs scored, and a snapshot had all of them.
test.for([
  ["nothing changes", BEFORE, ["existing", "existing"], 0],
  ["one is fixed", [14, 14, 340, 310], ["existing"], 1],
  ["both are fixed", [15, 15, 310, 310], [], 2],
])("a baseline with two contradictions tells what its snapshot does when %s", async ([, now, statuses, fixed]) => {
  const saved = (await engine(stating(BEFORE))).snapshot();
  const reports = await Promise.all([stating(BEFORE), saved].map((baseline) => audit(stating(now), { baseline })));
  const [read, expected] = reports.map((report) => ({ ...report, target: "", baseline: null }));
  expect(read).toEqual(expected);
  expect(read.findings.map(({ status }) => status)).toEqual(statuses);
  expect(read.fixed).toHaveLength(fixed);
});

test("a shortlist gives what sorting everything would", () => {
  const isSorted = (promises, size) => {
    const shortlist = new Shortlist(size);
    promises.forEach((promise, at) => shortlist.offer(at, at, promise, at));
    const all = [...promises.keys()].sort((a, b) => promises[b] - promises[a]);
    expect(shortlist.items()).toEqual(all.slice(0, size));
  };
  const promises = fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 60, size: "max" });
  fc.assert(fc.property(promises, fc.integer({ min: 1, max: 8 }), isSorted), { seed: 20_261_221 });
});
