// What to change in the repository so that a finding's places have the right value, and what must be left to a person.
import { memoize, sortBy } from "../collections.ts";
import type { Evidence, Finding } from "../audit/report.ts";
import { isFixable } from "../rules/finding.ts";
import { restsOnJudge } from "../rules/judged.ts";
import { readBounded, realPathInside } from "../site/folder.ts";
import { doubtAbout } from "./doubts.ts";
import { locate } from "./locate.ts";
import { swapFor } from "../facts/notation.ts";
import { type SourceText, sourceTextOf } from "./source-text.ts";

export interface Mend {
  finding: Finding;
  right: string;
  /** It was chosen by a person, so every place with another value is wrong. */
  chosen: boolean;
}

export interface FileEdit {
  path: string;
  before: SourceText;
  after: SourceText;
}

export interface FixPlan {
  files: FileEdit[];
  changed: { path: string; line: number; from: string; to: string }[];
  left: { place: Evidence; reason: string }[];
}

/** The findings that say themselves which value is right. A model's word edits nothing until a person names its finding. */
export const knownMends = (findings: Finding[], isNamed = false): Mend[] =>
  findings.flatMap((finding) =>
    isFixable(finding) && finding.right && (isNamed || !restsOnJudge(finding))
      ? { finding, right: finding.right, chosen: false }
      : [],
  );

const GENERATED = /llmo generate v\d|<meta[^<>]*name=["']?generator|\bdo not edit\b|\bauto-?generated\b|@generated/i;

function sourceAt(root: string, path: string): SourceText | undefined {
  try {
    const real = realPathInside(root, path);
    return real ? sourceTextOf(readBounded(real)) : undefined;
  } catch {
    return undefined;
  }
}

export function planFix(root: string, mends: Mend[]): FixPlan {
  const read = memoize((path: string) => {
    const text = sourceAt(root, path);
    const whole = text?.lines.join("") ?? "";
    return text && { text, isBuilt: GENERATED.test(whole.slice(0, 3000)) || GENERATED.test(whole.slice(-200)) };
  });
  const edits = new Map<string, FixPlan["changed"][number] & { offset: number }>();
  const left: FixPlan["left"] = [];

  const mend = (place: Evidence, { finding, right }: Mend): string | undefined => {
    const was = finding.evidence.find((own) => own.was)?.was;
    const shown = swapFor(place.value ?? "", right, was);
    if (!shown) return `${right} cannot be written in its notation`;
    if (shown.from === shown.to) return undefined;
    const doubt = doubtAbout(place, shown, finding);
    if (doubt) return doubt;
    const { path = "", line = 0 } = place.source ?? {};
    const { text, isBuilt } = (place.source && read(path)) ?? {};
    if (!text) return place.source ? "its file could not be read" : "its source line was not found";
    if (place.source?.unsure) return "that line is only the likeliest source";
    if (isBuilt) return "a tool wrote this file, so change what it is made from and build again";
    if (text.form === "latin1" && /\P{ASCII}/u.test(shown.from + shown.to)) return "the file is not UTF-8";
    const { swap, offsets } = locate(text.lines, line - 1, shown, place);
    if (offsets.length === 0) return "it is not certain which part of the line is this value";
    const clashes = [...edits.values()].some(
      (other) =>
        other.path === path &&
        other.line === line &&
        offsets.some(
          (offset) => offset < other.offset + other.from.length && other.offset < offset + swap.from.length,
        ) &&
        other.to !== swap.to,
    );
    if (clashes) return "another finding gives it another value";
    for (const offset of offsets) edits.set(`${path} ${line} ${offset}`, { path, line, offset, ...swap });
    return undefined;
  };
  for (const wanted of mends) {
    const { finding, right, chosen } = wanted;
    for (const place of finding.evidence.filter(({ value, stale }) => (chosen ? value !== right : stale))) {
      const reason = mend(place, wanted);
      if (reason) left.push({ place, reason });
    }
  }

  const ordered = sortBy(
    edits.values(),
    ({ path }) => path,
    ({ line }) => line,
    ({ offset }) => offset,
  );
  const files = new Map<string, FileEdit>();
  for (const { path, line, offset, from, to } of ordered.toReversed()) {
    const before = read(path)?.text as SourceText;
    const file = files.get(path) ?? { path, before, after: { ...before, lines: [...before.lines] } };
    const old = file.after.lines[line - 1] ?? "";
    file.after.lines[line - 1] = old.slice(0, offset) + to + old.slice(offset + from.length);
    files.set(path, file);
  }
  return { files: [...files.values()].reverse(), changed: ordered, left };
}
