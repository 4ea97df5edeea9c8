import type { Policy } from "../surfaces/llms-policy.ts";
import { barringRule, matchesPattern, type RobotsRule } from "../surfaces/robots.ts";
import { CRAWLERS } from "./crawlers.ts";
import { decodePath, pathOf, routeOf } from "./routes.ts";
import { found, type RobotsFile, type Site } from "./site.ts";

export function robotsOf(site: Site): RobotsFile | undefined {
  return found(site.lookup("/robots.txt"), "robots");
}

/** The line of robots.txt that keeps a crawler from an address. */
export function barring(site: Site, agent: string, url = site.url): RobotsRule | undefined {
  const file = robotsOf(site);
  return file && barringRule(file.robots, agent, url.slice(site.addresses.site.origin.length));
}

export function policyOf(site: Site): Policy | undefined {
  return found(site.lookup("llms.txt"), "markdown")?.policy;
}

/** Whether a policy's URL or glob covers an address. Its `*` also crosses folders, as in robots.txt. */
export function covers(site: Site, glob: string, url: string): boolean {
  const pattern = /^https?:\/\//i.test(glob) ? pathOf(glob) : decodePath(glob).replace(/^(?![/*])/, "/");
  const base = pathOf(site.url).slice(0, -1);
  const route = routeOf(url);
  const paths = route === "/" ? [route] : [pathOf(url), route, `${route}/`];
  return paths.some((path) => matchesPattern(`${pattern}$`, path) || matchesPattern(`${base}${pattern}$`, path));
}

export function isExcluded(site: Site, url: string): boolean {
  return policyOf(site)?.excludes.some(({ value }) => covers(site, value, url)) ?? false;
}

/** Whether a site that lets crawlers in asks them all to keep out of an address, by its policy or by robots.txt. */
export function isWithheld(site: Site, url: string): boolean {
  const isBarred = (agent: string) => barring(site, agent, url) !== undefined;
  return (
    isExcluded(site, url) || (isBarred("*") && !barring(site, "*") && CRAWLERS.every(({ agent }) => isBarred(agent)))
  );
}

/** The rank of the most exact `[priority]` line that covers an address, or 0. */
export function priorityOf(site: Site, url: string): number {
  const lines = policyOf(site)?.priorities.filter(({ value }) => covers(site, value, url)) ?? [];
  const exactness = ({ value }: { value: string }) =>
    value.includes("*") ? value.replace(/^https?:\/\/[^/]*/, "").length : Infinity;
  return lines.sort((a, b) => exactness(b) - exactness(a) || 0)[0]?.rank ?? 0;
}
