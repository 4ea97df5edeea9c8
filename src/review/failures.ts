// What went wrong with a reviewer, from wherever it says so.
import * as z from "zod";

export interface Output {
  stdout: string;
  /** Its end only. */
  stderr: string;
  /** Set once the log shows that the agent's sandbox could not start. */
  blocked?: string | undefined;
}

const SIGN_IN: Record<string, string> = {
  codex: "Set CODEX_API_KEY, or run codex login.",
  claude: "Set ANTHROPIC_API_KEY, since the preset uses no subscription login.",
};
const NOT_SIGNED_IN = /\b401\b|unauthori[sz]ed|api[ _-]key|authenticat|\b(?:logged|signed) in\b|\blog ?in\b/i;

const envelope = z.object({
  is_error: z.literal(true),
  result: z.string().optional(),
  errors: z.array(z.string()).optional(),
  subtype: z.string().optional(),
});

/** `claude` reports a failure on stdout, in the JSON that would have held its answer. */
export function errorInEnvelope(stdout: string): string | undefined {
  try {
    const { result, errors, subtype } = envelope.parse(JSON.parse(stdout));
    return result || errors?.join(" ") || subtype || "an unnamed error";
  } catch {
    return undefined;
  }
}

/** An agent whose every command is refused still answers, with no findings. */
export function blockedSandboxIn(log: string): string | undefined {
  const line = /^bwrap: .*(?:not permitted|permission denied|no permissions)/im.exec(log)?.[0];
  return (
    line &&
    `could read no file, since its sandbox did not start (${line}). On Ubuntu 24.04 and later, allow bubblewrap in AppArmor, or use another reviewer.`
  );
}

/** The reviewer's own words after a colon, with the cure where it is known. Empty when it said nothing. */
export function causeOf(command: string, { stdout, stderr }: Output): string {
  // A warning may stand on stderr while the error is on stdout, and a stack trace follows its error.
  const lines = `${stdout.slice(-4000)}\n${stderr}`.split("\n").flatMap((line) => line.trim() || []);
  const cause =
    errorInEnvelope(stdout) ??
    lines.findLast((line) => !line.startsWith("at ") && (/error\b/i.test(line) || NOT_SIGNED_IN.test(line))) ??
    lines.at(-1);
  if (!cause) return "";
  const cure = NOT_SIGNED_IN.test(cause) ? SIGN_IN[command] : undefined;
  return cure ? `: ${cause.replace(/\.$/, "")}. ${cure}` : `: ${cause}`;
}
