import * as z from "zod";

/** Where a host says that a commit's preview is. The first group of a name's pattern is the project. */
export interface PreviewHost {
  name: string;
  /** The environment of its deployments. */
  deployment?: RegExp;
  /** The context of its commit status, or the name of its check run. */
  signal?: RegExp;
  /** The preview's address in a check run's summary or in a comment, best first. */
  address?: RegExp[];
  comment?: {
    author: RegExp;
    /** Tells its comment from others by a shared author. */
    mark?: RegExp;
    /** For a comment with several projects. */
    projects?: (body: string) => { project: string; url: string | undefined }[];
    /** What shows that the comment is about the head commit, when the host posts no signal on it. */
    current?: "sha" | "time";
  };
}

const LINK = "(https?://[^\\s'\"<>()\\]|]+)";
const after = (label: string) => new RegExp(`${label}[^]{0,200}?${LINK}`, "i");
const ACTIONS = /^github-actions\[bot\]$/;
const CLOUDFLARE = { author: /^cloudflare-(?:workers-and-)?pages\[bot\]$/, current: "sha" } as const;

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
  { name: "Render", deployment: /^.+ - (.+) PR #\d+$/ },
  {
    name: "Firebase",
    signal: /^Deploy Preview$/,
    address: [after("Visit the preview URL"), new RegExp(LINK)],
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
    address: [/(https?:\/\/[^\s'"<>()\]|]+\/pr-\d+\/)/],
    comment: { author: ACTIONS, mark: /PR Preview Action/, current: "time" },
  },
];

/** Hosts link their dashboards in the same fields as their previews. */
export function isDashboard({ hostname }: URL): boolean {
  return /(?:^|\.)(?:vercel\.com|netlify\.com|cloudflare\.com|render\.com|github\.com|aws\.amazon\.com|google\.com)$|^(?:app\.)?readthedocs\.(?:org|com)$/.test(
    hostname,
  );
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
