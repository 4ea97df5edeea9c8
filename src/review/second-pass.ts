import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import * as z from "zod";
import { sortBy, uniqueBy } from "../collections.ts";
import { messageOf } from "../errors.ts";
import { phrasePattern } from "../facts/text/whole-token.ts";
import type { Finding } from "../rules/finding.ts";
import { at, type Evidence, inRepo, SECOND_PASS } from "../rules/rule.ts";
import type { Repo } from "../site/repo.ts";
import type { Site, Unchecked } from "../site/site.ts";
import { lineAt } from "../surfaces/passage.ts";
import { indexLines } from "../surfaces/position.ts";
import { clip, squash } from "../wording.ts";
import { type Material, materialsOf, writeFolder } from "./materials.ts";
import { BUILT_IN_PROMPT, PROMPT_FILE, promptOf } from "./prompt.ts";
import { askReviewer, remarkSchema } from "./reviewers.ts";

export interface ReviewOptions {
  /** `codex`, `claude` or a shell command. */
  reviewer: string;
  seconds: number;
  env: NodeJS.ProcessEnv;
  /** Values that must reach the reviewer in no variable and no file. */
  secrets: string[];
  /** False where the working folder may be no project at all. */
  withSource: boolean;
  /** Where raw answers are kept. */
  answers: string;
}

export interface ReviewRecord {
  prompt: string;
  promptHash: string;
  answerFile: string | null;
  /** Remarks that repeated another finding. */
  merged: number;
  /** Remarks that could not be verified. */
  dropped: number;
  /** Set when no review took place. `unchecked` says why. */
  failed?: true;
}

export interface Review {
  findings: Finding[];
  record: ReviewRecord;
  unchecked: Unchecked[];
}

const PLATFORM_VARIABLE = /^(?:GITHUB_|GH_|GIT_|INPUT_|ACTIONS_|RUNNER_|LLMO_)/i;
/** The judge may have the same key, which makes it a secret, and the reviewer still needs it. */
const LOGIN = /^(?:ANTHROPIC|OPENAI|CODEX)_API_KEY$/;
const MOST_REMARKS = 100;
const SHORTEST_QUOTE = 4;

const hashOf = (text: string) => createHash("sha256").update(text).digest("hex");

/** Hands the site, the source and the first pass to an independent agent. Whatever it does, the first pass stays whole. */
export async function secondPass(
  site: Site,
  repo: Repo | undefined,
  first: { findings: Finding[]; changes: object[] },
  options: ReviewOptions,
): Promise<Review> {
  const own = await repo?.read(PROMPT_FILE);
  const task = own || BUILT_IN_PROMPT;
  const hide = (text: string) => options.secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
  const record: ReviewRecord = {
    prompt: own ? PROMPT_FILE : "built-in",
    promptHash: hashOf(task),
    answerFile: null,
    merged: 0,
    dropped: 0,
  };
  const folder = mkdtempSync(path.join(tmpdir(), "llmo-review-"));
  try {
    const materials = await materialsOf(site, options.withSource ? repo : undefined);
    const work = path.join(folder, "work");
    const texts = [...materials].map(([name, { text }]): [string, string] => [name, text]);
    writeFolder(
      work,
      [
        ...texts,
        ["files.txt", [...materials.keys()].join("\n")],
        ["first-pass.json", JSON.stringify(first, null, 1)],
      ].map(([name = "", text = ""]) => [name, hide(text)]),
    );
    const env = Object.entries(options.env).filter(
      ([name, value = ""]) => !PLATFORM_VARIABLE.test(name) && (LOGIN.test(name) || hide(value) === value),
    );
    const prompt = hide(
      promptOf(
        task,
        options.env.GITHUB_EVENT_NAME === "schedule",
        first.findings.slice(0, MOST_REMARKS).map(({ severity, message }) => `${severity} ${clip(message, 300)}`),
      ),
    );
    const { text: answer, doubt } = await askReviewer(options.reviewer, {
      work,
      aside: folder,
      prompt,
      env: { ...Object.fromEntries(env), PWD: work, OLDPWD: work },
      seconds: options.seconds,
    });
    record.answerFile = save(
      options.answers,
      `${record.promptHash.slice(0, 8)}-${hashOf(answer).slice(0, 8)}.txt`,
      hide(answer),
    );

    const remarks = remarksIn(answer, doubt);
    const placed = remarks.slice(0, MOST_REMARKS).flatMap((remark) => findingOf(remark, site, materials) ?? []);
    if (doubt && placed.length === 0) throw new Error(doubt);
    const known = first.findings.flatMap(({ evidence }) => evidence);
    const fresh = uniqueBy(placed, ({ fingerprint }) => fingerprint).filter(
      ({ evidence }) => !evidence.some((place) => known.some((other) => repeats(place, other))),
    );
    return {
      findings: sortBy(fresh, ({ severity }) => severity),
      record: { ...record, dropped: remarks.length - placed.length, merged: placed.length - fresh.length },
      unchecked: [],
    };
  } catch (error) {
    return {
      findings: [],
      record: { ...record, failed: true },
      unchecked: [{ url: site.url, reason: `had no second pass: the reviewer ${clip(hide(messageOf(error)), 500)}` }],
    };
  } finally {
    // Windows may still hold a file of the ended reviewer, which must not cost the audit.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

function save(folder: string, name: string, answer: string): string | null {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, name), answer);
    return path.join(folder, name);
  } catch {
    return null;
  }
}

/** Agents wrap their JSON in prose, a code fence or an envelope of their own. */
function remarksIn(answer: string, doubt: string | undefined): unknown[] {
  const list = z.object({ findings: z.array(z.unknown()) });
  const shape = z.union([
    list,
    z.object({ structured_output: list }).transform(({ structured_output }) => structured_output),
  ]);
  for (const text of [
    answer,
    /```(?:json)?\n([^]*)```/.exec(answer)?.[1],
    answer.slice(answer.search(/\{\s*"findings"/), answer.lastIndexOf("}") + 1),
  ]) {
    try {
      return shape.parse(JSON.parse(text ?? "")).findings;
    } catch {
      // The next form may be it.
    }
  }
  throw new Error(doubt ?? `did not answer with the JSON that it was asked for, but "${clip(answer, 80)}"`);
}

/** Undefined unless the quote stood in the named file before the reviewer ran. */
function findingOf(raw: unknown, site: Site, materials: Map<string, Material>): Finding | undefined {
  const remark = z.object(remarkSchema.shape).partial({ fix: true }).safeParse(raw).data;
  const quote = squash(remark?.quote ?? "");
  if (!remark || quote.length < SHORTEST_QUOTE || quote.length > 2000) return undefined;
  const file = remark.file.replace(/^\.\//, "");
  const served = [file, `./${file.replace(/^\//, "")}`]
    .map((href) => site.lookup(href))
    .flatMap((result) => (result.state === "found" ? result.doc : []));
  const names = [
    file,
    `site/${file.replace(/^\//, "")}`,
    `source/${file}`,
    ...[...materials].flatMap(([name, { doc }]) => (doc && served.includes(doc) ? name : [])),
  ];
  for (const name of names) {
    const material = materials.get(name);
    const line = material && lineOf(quote, material);
    if (!line) continue;
    const spot = { line, quote: clip(quote, 300) };
    const place = material.doc
      ? at(material.doc, spot)
      : { ...inRepo({ path: name.slice("source/".length), ...spot }, ""), value: undefined };
    const fingerprint = hashOf(`${SECOND_PASS}\n${name}\n${quote}`).slice(0, 12);
    return {
      rule: SECOND_PASS,
      severity: remark.severity,
      status: "new",
      fingerprint,
      message: clip(remark.message, 500),
      fix: clip(remark.fix ?? "", 500),
      evidence: [place],
    };
  }
  return undefined;
}

/** The quote may be of the file as it is written, or of a page's text as it is shown. */
function lineOf(quote: string, { text, doc }: Material): number | undefined {
  // A reviewer may cut a word, but a number that is cut is another number.
  const pattern = new RegExp(phrasePattern(quote, "\\d"), "u");
  const offset = text.search(pattern);
  if (offset !== -1) return indexLines(text)(offset);
  const passage = doc?.kind === "page" ? doc.html.passages.find((own) => pattern.test(own.text)) : undefined;
  return passage && lineAt(passage, passage.text.search(pattern));
}

function repeats(place: Evidence, other: Evidence): boolean {
  const isSameLine =
    (place.url === other.url && place.line === other.line) ||
    (place.source !== undefined && place.source.path === other.source?.path && place.source.line === other.source.line);
  const known = other.quote.replaceAll("…", "");
  return (
    isSameLine &&
    known !== "" &&
    (known.includes(place.quote) ||
      place.quote.includes(known) ||
      (other.value !== undefined && place.quote.includes(other.value)))
  );
}
