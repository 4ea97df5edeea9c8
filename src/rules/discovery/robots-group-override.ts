import { unique } from "../../collections.ts";
import { robotsOf } from "../../site/policy.ts";
import { barringRule, groupsNaming } from "../../surfaces/robots.ts";
import { listOf } from "../../wording.ts";
import { at, defineRule } from "../rule.ts";

export const robotsGroupOverride = defineRule({
  id: "discovery/robots-group-override",
  severity: "P2",
  summary: "Named groups in robots.txt keep the disallows of *",
  guide: {
    why: "A crawler that has a group of its own ignores the `*` group, so a friendly `Allow: /` also opens the paths that `*` closes.",
    quiet: "A file in which `*` disallows everything, and the named groups are the exceptions.",
    before: "User-agent: *\nDisallow: /admin/\n\nUser-agent: GPTBot\nAllow: /",
    after: "User-agent: *\nUser-agent: GPTBot\nDisallow: /admin/",
    how: "Repeat the disallows in each named group, or list the names in the `*` group.",
  },
  *check({ site }) {
    const file = robotsOf(site);
    if (!file || barringRule(file.robots, "*", "/")) return;
    const { robots } = file;
    const closed = groupsNaming(robots, "*").flatMap(({ rules }) =>
      rules.filter(({ allow, value }) => !allow && value),
    );
    const overrides = robots.groups
      .filter(({ rules }) => rules.some(({ allow, value }) => (allow ? value === "/" : !value)))
      .flatMap(({ agents }) => agents.filter(({ value }) => value !== "*"))
      .map((agent) => ({
        agent,
        opened: closed.filter(({ value }) => !barringRule(robots, agent.value, value.replace(/\$$/, ""))),
      }))
      .filter(({ opened }) => opened.length > 0);
    if (overrides.length === 0) return;
    const opened = unique(overrides.flatMap((override) => override.opened));
    const names = unique(overrides.map(({ agent }) => agent.quote.replace(/^[^:]*:\s*/, "")));
    yield {
      cause: "override",
      message: `${listOf(names)} may read ${listOf(opened.map(({ value }) => value))}: a named group drops the disallows of *`,
      fix: "Repeat those Disallow lines in each named group.",
      evidence: [
        ...overrides.map(({ agent }) => at(file, { ...agent, value: undefined })),
        ...opened.map((rule) => at(file, rule)),
      ],
    };
  },
});
