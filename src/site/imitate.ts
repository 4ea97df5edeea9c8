import pLimit from "p-limit";
import { CRAWLERS } from "./crawlers.ts";
import type { Fetcher } from "./fetcher.ts";
import { LIMITS } from "../limits.ts";
import { LOGIN } from "./protection.ts";
import { pathOf } from "./routes.ts";
import type { Imitation } from "./site.ts";

/** Asks for addresses that an ordinary agent can read, under each AI crawler's name. */
export function imitateCrawlers(fetcher: Fetcher, urls: string[], concurrency: number): Promise<Imitation[]> {
  const asks = urls.flatMap((url) =>
    CRAWLERS.filter(({ userAgent }) => userAgent).map((crawler) => ({ crawler, url })),
  );
  return pLimit(concurrency).map(asks, async ({ crawler, url }) => ({
    crawler,
    url,
    ...(await outcomeOf(fetcher, url, crawler.userAgent ?? "")),
  }));
}

async function outcomeOf(
  fetcher: Fetcher,
  url: string,
  userAgent: string,
  hops = 0,
): Promise<Pick<Imitation, "outcome" | "detail">> {
  const hop = await fetcher.fetch(url, { userAgent });
  switch (hop.state) {
    case "found":
      return { outcome: "admitted", detail: "answered 200" };
    case "missing":
      return { outcome: "refused", detail: `answered ${hop.status}` };
    case "failed":
      return {
        outcome: hop.challenge || [401, 402, 403].includes(hop.status ?? 0) ? "refused" : "unknown",
        detail: hop.reason,
      };
    case "redirect": {
      const place = hop.to ? pathOf(hop.to) : hop.leadsTo;
      const detail = `redirected to ${place.replace(/\?.*/, "")}`;
      if (LOGIN.test(detail)) return { outcome: "refused", detail };
      return hop.to && hops < LIMITS.redirects
        ? outcomeOf(fetcher, hop.to, userAgent, hops + 1)
        : { outcome: "unknown", detail };
    }
  }
}
