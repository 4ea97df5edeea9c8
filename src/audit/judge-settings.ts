import { homedir } from "node:os";
import path from "node:path";
import { UserError } from "../errors.ts";
import type { CacheSettings, JudgeSettings } from "../judge/settings.ts";
import { DEFAULTS } from "./options.ts";

/** What a front end was given, and what it calls the first two. */
interface Given {
  names: [judge: string, url: string];
  judge: string | undefined;
  url: string | undefined;
  tokens?: number | undefined;
  seconds?: number | undefined;
  cache?: CacheSettings | undefined;
}

/** Neither value is repeated in an error, since a key may have been pasted into it. */
export function judgeSettingsOf(given: Given, env: NodeJS.ProcessEnv): JudgeSettings | undefined {
  const { names, judge, url, tokens = DEFAULTS.judgeTokens, seconds = DEFAULTS.judgeSeconds, cache } = given;
  if (judge === undefined && url === undefined) return undefined;
  if (judge === undefined) throw new UserError(`${names[1]} needs a judge too, such as openai:MODEL.`);
  const urlName = names[1].replace(/^The/, "the");
  const [, vendor, model] = /^\s*(openai|anthropic):([!-~]{1,200})\s*$/.exec(judge) ?? [];
  if ((vendor !== "openai" && vendor !== "anthropic") || !model)
    throw new UserError(
      `${names[0]} takes openai:MODEL or anthropic:MODEL. For a compatible server such as Ollama, give openai:MODEL and ${urlName}.`,
    );
  const address = url === undefined ? undefined : URL.parse(url);
  if (address === null || (address && !/^https?:$/.test(address.protocol)))
    throw new UserError(`${names[1]} takes a full URL, such as http://localhost:11434/v1.`);
  const keyName = `${vendor.toUpperCase()}_API_KEY`;
  if (address?.username || address?.password)
    throw new UserError(`${names[1]} may not hold a name or password. Put the key in ${keyName}.`);
  return { vendor, model, url: address?.href, key: env[keyName]?.trim() || undefined, tokens, seconds, cache };
}

/** The user's own cache folder. As the XDG standard says, a relative path there counts for nothing. */
export function judgeCacheOf({ XDG_CACHE_HOME: given = "" }: NodeJS.ProcessEnv, audited: string[]): CacheSettings {
  return {
    folder: path.join(path.isAbsolute(given) ? given : path.join(homedir(), ".cache"), "llmo", "judge"),
    audited,
  };
}
