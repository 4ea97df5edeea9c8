import { type Build, htmlBuild, markdownBuild } from "../surfaces/builds.ts";

/** What a target and its baseline share: whichever reads an address first parses it for both. */
export class SharedParses {
  readonly html = parsingOnce(htmlBuild);
  readonly markdown = parsingOnce(markdownBuild);
}

function parsingOnce<T>(buildOf: (source: string) => Build<T>) {
  const waiting = new Map<string, Build<T> & { digest: string }>();
  return (source: string, { url, digest }: { url: string; digest: string }): T => {
    const first = waiting.get(url);
    waiting.delete(url);
    const adapted = first?.digest === digest ? first.parsed : first?.adapt(source);
    if (adapted) return adapted;
    const build = buildOf(source);
    waiting.set(url, { ...build, digest });
    return build.parsed;
  };
}
