import { expect, test } from "vitest";
import { barringRule, parseRobots } from "../../src/surfaces/robots.ts";

test.for([
  ["a Sitemap line between two agents", "User-agent: a\nSitemap: x\nUser-agent: b\nDisallow: /", "/", 4],
  ["a last group with no rules", "User-agent: *\nDisallow: /\nUser-agent: a", "/", undefined],
  [
    "groups that merge",
    "User-agent: a\nDisallow: /x\nUser-agent: b\nAllow: /\nUser-agent: A/2.0\nDisallow: /y",
    "/y",
    6,
  ],
  ["the longest match", "User-agent: a\nAllow: /x\nDisallow: /x/y", "/x/y/z", 3],
  ["an encoded tilde", "User-agent: a\nDisallow: /%7eme", "/~me", 2],
  ["a non-ASCII pattern", "User-agent: a\nDisallow: /é", "/%C3%A9", 2],
  ["an anchor", "User-agent: a\nDisallow: /*.pdf$", "/a.pdf?x", undefined],
  ["many stars", `User-agent: a\nDisallow: /${"*a".repeat(200)}b`, `/${"a".repeat(2000)}`, undefined],
  ["robots.txt itself", "User-agent: a\nDisallow: /", "/robots.txt", undefined],
])("%s", ([, text, path, line]) => {
  expect(barringRule(parseRobots(text), "a", path)?.line).toBe(line);
});
