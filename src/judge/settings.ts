/** Who the judge is. It comes from whoever runs the audit, and never from the repository. */
export interface JudgeSettings {
  vendor: "openai" | "anthropic";
  model: string;
  /** Another server that speaks the vendor's protocol. */
  url: string | undefined;
  key: string | undefined;
  /** The input tokens that one audit may spend. */
  tokens: number;
  /** For all of one audit's requests. */
  seconds: number;
  cache: CacheSettings | undefined;
}

export interface CacheSettings {
  /** Where verdicts are kept. */
  folder: string;
  /** The checkout and the target, whose files are the audited change's to write. */
  audited: string[];
}

export const nameOf = ({ vendor, model }: JudgeSettings) => `${vendor}:${model}`;
