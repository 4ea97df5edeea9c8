import * as z from "zod";

/** Where a host says that a commit's preview is. The first group of a name's pattern is the project. */
export interface PreviewHost {
  name: string;
  /** The environment of its deployments. */
  deployment?: RegExp;
  /** The context of its commit status, or the name of its check run. */
  signal?: RegExp;
  /** For a name that any job may have: the title that shows a check run without an address to be this host's. */
  proof?: RegExp;
  /** The preview's address in a check run's summary or in a comment, best first. */
  address?: RegExp[];
  comment?: {
    author: RegExp;
    /** Tells its comment from others by a shared author. */
    mark?: RegExp;
    /** For a comment with several projects or commits. */
    projects?: (body: string, sha: string) => { project: string; url: string | undefined; state?: State }[];
    /** What shows that the comment is about the head commit, when the host posts no signal on it. */
    current?: "sha" | "time";
  };
}

const LINK = "(https?://[^\\s'\"<>()\\]|]+)";
/** The first link after a label, in the same row of a table. */
const after = (label: string) => new RegExp(`${label}(?:(?!</tr>|\\|\\n)[^]){0,200}?${LINK}`, "i");
const ACTIONS = /^github-actions\[bot\]$/;
const CLOUDFLARE = { author: /^cloudflare-(?:workers-and-)?pages\[bot\]$/, current: "sha" } as const;

export type State = "ready" | "pending" | "failed" | "skipped";

export const HOSTS: PreviewHost[] = [
  {
    name: "Vercel",
    deployment: /^(?:Preview|Production)(?: [–-] (.+))?$/,
    signal: /^Vercel(?: [–-] (.+))?$/,
    comment: { author: /^vercel\[bot\]$/, projects: vercelProjects },
  },
  {
    name: "Netlify",
    signal: /^netlify\/(.+)\/deploy-preview$|^deploy\/netlify$/,
    address: [new RegExp(`\\|[^|\\n]*Deploy Preview *\\|[^|\\n]*?${LINK}`)],
    comment: { author: /^netlify\[bot\]$/, mark: /ready!/i, current: "sha" },
  },
  {
    name: "Cloudflare Pages",
    signal: /^Cloudflare Pages(?:: (.+))?$/,
    address: [after("(?<!Branch )Preview URL"), after("Branch Preview URL")],
    comment: { ...CLOUDFLARE, mark: /Cloudflare Pages[^]*Deploy successful/i },
  },
  {
    name: "Cloudflare Workers",
    signal: /^Workers Builds: (.+)$/,
    address: [
      new RegExp(`href=['"]${LINK}['"]>Commit Preview URL`),
      new RegExp(`Preview URL\\W{1,12}${LINK}`),
      new RegExp(`Preview Alias URL\\W{1,12}${LINK}`),
      /(https:\/\/[\w.-]+\.workers\.dev)/,
    ],
    comment: { ...CLOUDFLARE, mark: /Cloudflare Workers[^]*successful/i },
  },
  {
    name: "Cloudflare Workers",
    comment: { author: CLOUDFLARE.author, mark: /Deploying Preview to Cloudflare/, projects: workerPreview },
  },
  { name: "Render", deployment: /^.+ - (.+) PR #\d+$/ },
  {
    name: "Firebase",
    signal: /^Deploy Preview$/,
    proof: /^Deploy preview (?:succeeded|failed)/i,
    address: [after("Visit the preview URL"), /(https:\/\/[\w.-]+\.(?:web\.app|firebaseapp\.com))(?![\w.-])/],
    comment: { author: ACTIONS, mark: /^Visit the preview URL for this PR/, current: "sha" },
  },
  {
    name: "Amplify",
    signal: /^AWS Amplify.*Preview/i,
    address: [after("Access this pull request here"), /(https:\/\/pr-\d+\.[\w.-]+\.amplifyapp\.com)/],
    comment: { author: /^aws-amplify-[a-z]{2}-[a-z]+-\d\[bot\]$/, current: "time" },
  },
  { name: "Read the Docs", signal: /^docs\/readthedocs[^:]*:(.+)$/ },
  {
    name: "GitHub Pages",
    address: [/(?<![=\w/])(https?:\/\/[^\s'"<>()\]|?#]+\/pr-\d+\/)/],
    comment: { author: ACTIONS, mark: /PR Preview Action/, current: "time" },
  },
];

/** Hosts link their dashboards in the same fields as their previews. */
export function isDashboard({ hostname }: URL): boolean {
  return /(?:^|\.)(?:vercel\.com|netlify\.com|cloudflare\.com|render\.com|github\.com|aws\.amazon\.com|google\.com)$|^(?:app\.)?readthedocs\.(?:org|com)$/.test(
    hostname,
  );
}

/** What a reader is offered. An image's address is another service's, even when it ends in the preview's. */
export function withoutImages(text: string): string {
  return text.replace(/<(?:img|source)\b(?:"[^"]*"|'[^']*'|[^"'>])*>|!\[[^\]]*\]\([^)]*\)|<!--[^]*?-->/gi, " ");
}

/** The heading may name a commit that is still being built, so that commit's row decides. */
function workerPreview(body: string, sha: string) {
  const [heading = "", ...rows] = withoutImages(body).split(/<tr\b|\n(?=\|)/);
  const row = rows.find((own) => own.includes(sha.slice(0, 7)));
  const status = row?.replace(new RegExp(LINK, "g"), "") ?? "";
  const links = [...(row ?? "").matchAll(new RegExp(LINK, "g"))].map(([link]) => link);
  const named = heading.includes(sha.slice(0, 7)) ? after("Preview URL:").exec(heading)?.[1] : undefined;
  if (/fail|❌/i.test(status)) return [{ project: "", url: undefined, state: "failed" as const }];
  const isReady =
    rows.length === 0 || (/success|✅/i.test(status) && !/progress|queued|pending|building/i.test(status));
  const url = links.find((link) => URL.canParse(link) && !isDashboard(new URL(link))) ?? named;
  return [
    isReady && url
      ? { project: "", url, state: "ready" as const }
      : { project: "", url: undefined, state: "pending" as const },
  ];
}

function vercelProjects(body: string) {
  const encoded = /^\[vc\]: #[^:\s]*:(\S+)/.exec(body)?.[1] ?? "";
  const shape = z.object({ projects: z.array(z.object({ name: z.string(), previewUrl: z.string().optional() })) });
  try {
    const { projects } = shape.parse(JSON.parse(Buffer.from(encoded, "base64").toString()));
    return projects.map(({ name, previewUrl }) => ({
      project: name,
      url: previewUrl?.replace(/^(?!https?:)(?=.)/, "https://"),
    }));
  } catch {
    return [];
  }
}
