import { expect, test } from "vitest";
import {
  audited,
  books,
  caughtUp,
  DRIFT,
  eventually,
  findingsOf,
  installed,
  release,
  titles,
} from "./installed-app.js";

/** What the app must survive on either kind of database. These tests mostly wait, so each kind has its own file. */
export function durabilityTests(newStorage) {
  test("three releases open and close one issue, through repeats, 5xx and rate limits", async () => {
    const { app, github, site } = await installed(await newStorage());
    await audited(app, "release", release("v1"));
    expect(findingsOf(github)).toEqual([]);

    site.files = books(14, 4);
    github.faults.push(
      { route: "GET /git/trees/:ref", status: 500 },
      {
        route: "GET /issues",
        status: 403,
        message: "You have exceeded a secondary rate limit",
        headers: { "retry-after": "1" },
      },
      { route: "POST /issues", status: 502, after: true },
    );
    for (const _ of [1, 2, 3]) await app.deliver("release", release("v2"), { id: "one-delivery" });
    await eventually(() => expect(app.audits()).toHaveLength(3));
    expect(titles(github)).toEqual([`open: ${DRIFT}`]);
    expect(findingsOf(github)[0].body).toMatch(/agreed at `v1`.*since `v2`/);

    site.files = books(14, 14);
    await audited(app, "release", { ...release("v3"), action: "released" });
    expect(titles(github)).toEqual([`closed: ${DRIFT}`]);
    expect({ faults: github.faults, audits: app.audits().length, code: await app.stop() }).toEqual({
      faults: [],
      audits: 4,
      code: 0,
    });
  });

  test("kill -9 in mid-audit, and again just after the issue is made, loses no job and doubles no issue", async () => {
    const { app, github, site, start, hooks } = await installed(await newStorage());
    site.files = books(14, 4);
    hooks.site = () => app.child.kill("SIGKILL");
    await app.deliver("release", release("v2"));
    await app.exited;

    hooks.site = undefined;
    const second = await start();
    github.onRequest = (route) => route === "POST /issues" && second.child.kill("SIGKILL");
    await second.exited;
    expect({ audits: second.audits(), issues: findingsOf(github).length }).toEqual({ audits: [], issues: 1 });

    const third = await start();
    await eventually(() => expect(third.audits()).toMatchObject([{ tag: "v2" }]));
    expect(titles(github)).toEqual([`open: ${DRIFT}`]);
  });

  test("a quarter of downtime, or three, gives one re-audit", async () => {
    const installation = await installed(await newStorage());
    await installation.app.stop();
    for (const [daysAhead, expected] of [
      [93, 1],
      [93, 0],
      [370, 1],
    ]) {
      const later = await caughtUp(installation, { daysAhead });
      await later.stop();
      expect(later.audits()).toHaveLength(expected);
    }
  });
}
