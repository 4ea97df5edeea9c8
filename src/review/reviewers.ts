import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import spawn from "cross-spawn";
import * as z from "zod";
import { codeOf, messageOf } from "../errors.ts";
import { SEVERITIES } from "../rules/rule.ts";
import { blockedSandboxIn, causeOf, errorInEnvelope, type Output } from "./failures.ts";

export const remarkSchema = z.strictObject({
  severity: z.enum(SEVERITIES),
  file: z.string(),
  quote: z.string(),
  message: z.string(),
  fix: z.string(),
});
const ANSWER_SCHEMA = JSON.stringify({
  ...z.toJSONSchema(z.strictObject({ findings: z.array(remarkSchema) })),
  $schema: undefined,
});

export interface Session {
  /** `work` is the agent's folder, and `aside` holds our own files for it. */
  work: string;
  aside: string;
  prompt: string;
  env: NodeJS.ProcessEnv;
  seconds: number;
}

export interface Answer {
  /** As the reviewer gave it. */
  text: string;
  /** A sign that it read nothing, so that no findings would be no pass. It follows "the reviewer". */
  doubt?: string | undefined;
}

const MOST_OUTPUT = 10_000_000;
/** How much of the end of stderr is kept. */
const LOG_TAIL = 4000;

/** Runs a reviewer and returns its answer. It throws what went wrong, to follow "the reviewer". */
export async function askReviewer(reviewer: string, session: Session): Promise<Answer> {
  if (reviewer === "codex") {
    const [schema, answer] = [path.join(session.aside, "schema.json"), path.join(session.aside, "answer.json")];
    writeFileSync(schema, ANSWER_SCHEMA);
    const output = await run(
      "codex",
      [
        "exec",
        "-s",
        "read-only",
        "--ephemeral",
        "--skip-git-repo-check",
        "-C",
        session.work,
        "--output-schema",
        schema,
        "-o",
        answer,
        "-",
      ],
      session,
    );
    const text = existsSync(answer) ? readFileSync(answer, "utf8") : "";
    return answerOf("codex", { ...output, stdout: text });
  }
  if (reviewer === "claude") {
    const flags = [
      "--bare",
      "-p",
      "--tools",
      "Read",
      "--permission-mode",
      "dontAsk",
      "--strict-mcp-config",
      "--no-session-persistence",
      "--output-format",
      "json",
      "--json-schema",
      ANSWER_SCHEMA,
    ];
    return answerOf("claude", await run("claude", flags, session));
  }
  // The command runs in the copy, so a script that it names by a relative path is found first.
  const command = reviewer.replace(/(?<=^|\s)[\w.][\w./\\-]*[./\\][\w-]+(?=\s|$)/g, (word) =>
    statSync(word, { throwIfNoEntry: false })?.isFile() ? `"${path.resolve(word)}"` : word,
  );
  return answerOf(command, await run(command, undefined, session));
}

/** An agent can exit 0 without having reviewed anything. */
function answerOf(command: string, output: Output): Answer {
  if (errorInEnvelope(output.stdout)) throw new Error(`failed${causeOf(command, output)}`);
  if (!output.stdout.trim()) throw new Error(output.blocked ?? `gave no answer${causeOf(command, output)}`);
  return { text: output.stdout, doubt: output.blocked };
}

function run(
  command: string,
  args: string[] | undefined,
  { work, aside, prompt, env, seconds }: Session,
): Promise<Output> {
  const ownGroup = process.platform !== "win32";
  const child = spawn(command, args ?? [], { cwd: work, env, shell: !args, detached: ownGroup });
  const output: Output = { stdout: "", stderr: "" };
  /** An agent starts processes of its own, so its whole group is ended. */
  const end = () => {
    try {
      if (child.pid && ownGroup) process.kill(-child.pid, "SIGKILL");
      else if (child.pid && child.exitCode === null && child.signalCode === null)
        spawn("taskkill", ["/pid", String(child.pid), "/t", "/f"]).on("error", () => child.kill());
    } catch {
      // It has ended by itself.
    }
  };
  const interrupt = (signal: NodeJS.Signals) => {
    end();
    try {
      rmSync(aside, { recursive: true, force: true });
    } finally {
      process.kill(process.pid, signal);
    }
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  let timer: NodeJS.Timeout;
  return new Promise<Output>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`did not finish in ${seconds} seconds`)), seconds * 1000);
    for (const name of ["stdout", "stderr"] as const) {
      child[name]?.setEncoding("utf8").on("data", (text: string) => {
        output[name] += text;
        if (name === "stderr") {
          output.blocked ??= blockedSandboxIn(output.stderr);
          output.stderr = output.stderr.slice(-LOG_TAIL);
        }
        if (output[name].length > MOST_OUTPUT) reject(new Error("printed more than 10 MB"));
      });
    }
    // A reviewer need not read its prompt.
    child.stdin?.on("error", () => undefined).end(prompt);
    child.on("error", (error) =>
      reject(
        new Error(
          codeOf(error) === "ENOENT" ? `${command} is not installed` : `could not be started: ${messageOf(error)}`,
        ),
      ),
    );
    child.on("exit", end);
    child.on("close", (code, signal) => {
      const ending = signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
      if (code === 0) resolve(output);
      else reject(new Error(ending + causeOf(command, output)));
    });
  }).finally(() => {
    clearTimeout(timer);
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    end();
    for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  });
}
