import { parseDocument } from "yaml";

/** The top level of a YAML config. Tags that only its generator knows are passed over. */
export function settingsOf(text: string): Record<string, unknown> {
  try {
    return { ...parseDocument(text, { logLevel: "silent" }).toJS() };
  } catch {
    return {};
  }
}

export function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}
