import { lazily } from "../../collections.ts";
import { inAnyLanguage } from "../languages/language.ts";

/** A runtime or system with a version, in folded text. */
export interface Versioned {
  runtime: string;
  version: string;
  start: number;
  end: number;
  /** Its own notation makes it the lowest, as `22+` does. */
  isFloor: boolean;
}

const NAMES: Record<string, string> = {
  "Node.js": "node(?:\\.?js)?",
  Python: "python",
  Java: "java|jdk|jre",
  PHP: "php",
  Ruby: "ruby",
  Go: "go|golang",
  Rust: "rust",
  Deno: "deno",
  Bun: "bun",
  Dart: "dart",
  Perl: "perl",
  Elixir: "elixir",
  ".NET": "\\.net",
  macOS: "mac ?os(?: x)?|os x",
  iOS: "ios",
  iPadOS: "ipados",
  watchOS: "watchos",
  tvOS: "tvos",
  visionOS: "visionos",
  Android: "android",
  Windows: "windows",
  Ubuntu: "ubuntu",
  Debian: "debian",
};
const RUNTIMES = Object.keys(NAMES);
const CODE_NAME = "(?:(?:high )?sierra|mojave|catalina|big sur|monterey|ventura|sonoma|sequoia|tahoe|oreo|lts)";

export const RUNTIME = new RegExp(`(?<![a-z\\d-])(?:${Object.values(NAMES).join("|")}|${CODE_NAME})(?![a-z])`, "g");

const pattern = lazily(() => {
  const name = Object.values(NAMES).map((source) => `(${source})`);
  const link = `(?: ${CODE_NAME})?(?: ?${inAnyLanguage("version")})?(?: is)?[ :(]{0,3}`;
  const floor = `>= ?|≥ ?|${inAnyLanguage("requires")} ?`;
  const number = String.raw`v?(?<version>\d{1,2}(?:\.\d{1,2}){0,2})(?:\.x)?(?![\da-z%]|[.,]\d)`;
  const later = `(?:\\)|,| ?\\(?${CODE_NAME}\\)?| ?\\([^()]{1,16}\\)){0,2}(?:\\+| \\+(?! ?\\w)| ?\\(?${inAnyLanguage("orLater")})`;
  return new RegExp(`(?<![a-z\\d-])(?:${name.join("|")})${link}(?<floor>${floor})?${number}(?<later>${later})?`, "g");
});

export function runtimesIn(folded: string): Versioned[] {
  return [...folded.matchAll(pattern())].map((match) => {
    const runtime = RUNTIMES.find((_, place) => match[place + 1]) ?? "";
    const { version = "", floor, later } = match.groups ?? {};
    return {
      runtime,
      // Java 1.8 is Java 8.
      version: runtime === "Java" ? version.replace(/^1\./, "") : version,
      start: match.index,
      end: match.index + match[0].length,
      isFloor: Boolean(floor ?? later),
    };
  });
}
