import { judgeSettingsOf } from "../audit/judge-settings.ts";
import { DEFAULTS, wholeNumber } from "../audit/options.ts";
import { UserError } from "../errors.ts";

export type Settings = ReturnType<typeof readSettings>;

export function hasCredentials(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.APP_ID || env.PRIVATE_KEY || env.PRIVATE_KEY_PATH);
}

function portOf(name: string, value: string): number {
  if (/^\s*\d{1,5}\s*$/.test(value) && Number(value) < 65_536) return Number(value);
  throw new UserError(`${name} cannot be "${value}". It takes a port's number, up to 65535.`);
}

export function addressOf(env: NodeJS.ProcessEnv): { port: number; host: string } {
  return { port: portOf("PORT", env.PORT || "3000"), host: env.HOST || "localhost" };
}

export function readSettings(env: NodeJS.ProcessEnv) {
  if (!env.APP_ID || !(env.PRIVATE_KEY || env.PRIVATE_KEY_PATH)) {
    throw new UserError(
      "The app needs APP_ID, and PRIVATE_KEY or PRIVATE_KEY_PATH. Register a GitHub App from app.yml first.",
    );
  }
  // Probot would fall back to the secret "development", with which anyone could sign a webhook.
  if (!env.WEBHOOK_SECRET || env.WEBHOOK_SECRET === "development") {
    throw new UserError(
      "WEBHOOK_SECRET is not set to a secret of your own. Set it to the one in the GitHub App's settings.",
    );
  }
  const number = (name: string, fallback: number) => (env[name] ? wholeNumber(name, env[name]) : fallback);
  const address = addressOf(env);
  const seconds = number("LLMO_AUDIT_SECONDS", 600);
  return {
    ...address,
    metrics: env.LLMO_METRICS_PORT
      ? { port: portOf("LLMO_METRICS_PORT", env.LLMO_METRICS_PORT), host: env.LLMO_METRICS_HOST || address.host }
      : undefined,
    leastIntervalMinutes: number("LLMO_LEAST_INTERVAL_MINUTES", 60),
    databaseUrl: env.DATABASE_URL || undefined,
    dataDir: env.LLMO_DATA_DIR || ".llmo-data",
    workers: number("LLMO_WORKERS", 2),
    budget: {
      seconds,
      megabytes: number("LLMO_AUDIT_MEGABYTES", 768),
      publicOnly: env.LLMO_ALLOW_PRIVATE_HOSTS !== "true",
      // Each repository's verdicts are kept in its own snapshot, and a slow judge must not cost the whole audit.
      judge: judgeSettingsOf(
        {
          names: ["LLMO_JUDGE", "LLMO_JUDGE_URL"],
          judge: env.LLMO_JUDGE || undefined,
          url: env.LLMO_JUDGE_URL || undefined,
          tokens: number("LLMO_JUDGE_TOKENS", DEFAULTS.judgeTokens),
          seconds: Math.ceil(seconds / 3),
        },
        env,
      ),
    },
  };
}
