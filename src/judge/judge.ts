// The optional judge: a language model reads the close calls. Nothing here is loaded unless one is asked for.
import { sortBy, uniqueBy } from "../collections.ts";
import { codeOf, messageOf } from "../errors.ts";
import type { History, Past } from "../facts/history/history.ts";
import type { Context, Drafted } from "../rules/rule.ts";
import { routeIn } from "../site/routes.ts";
import type { Site, Unchecked } from "../site/site.ts";
import { count } from "../wording.ts";
import { ask } from "./asking.ts";
import { batchesOf } from "./batches.ts";
import { addToCache, cacheFileOf, readCache } from "./cache.ts";
import { withJudgedDrifts } from "./drifts.ts";
import { idOf, withVerdicts } from "./findings.ts";
import { keyOf } from "./prompt.ts";
import { type Question, questionsOf, type Ruling, type Topic } from "./questions.ts";
import { lineOf } from "./quotes.ts";
import type { JudgeRecord, Logged, Remembered, Verdict } from "./record.ts";
import { type JudgeSettings, nameOf } from "./settings.ts";
import { sinceOf } from "./since.ts";

interface Matter {
  context: Context;
  /** What the rules found without the judge. */
  findings: Drafted[];
  baseline?: { past: Past; remembered: Remembered | undefined; judged: Earlier[] } | undefined;
  /** Takes secrets out of plain data. */
  hide: <T>(data: T) => T;
}

/** A finding of the baseline that a verdict had a part in. */
interface Earlier {
  fingerprint: string;
  faults: string[];
  routes: string[];
}

export interface Hearing {
  history: History | undefined;
  /** Applies the verdicts to what the rules find with that history. */
  amend: (context: Context, findings: Drafted[]) => Drafted[];
  record: JudgeRecord;
  remembered: Remembered;
  /** The fingerprints of the baseline's judged findings on which there is no verdict now. */
  undecided: Set<string>;
  unchecked: Unchecked[];
  log: () => Logged[];
}

type Keyed = Question & { key: string };

export async function hear({ context, findings, baseline, hide }: Matter, settings: JudgeSettings): Promise<Hearing> {
  const { site, history } = context;
  const model = nameOf(settings);
  const questions = questionsOf(context, findings).map((question): Keyed => {
    const { about, quotes } = hide({ about: question.about, quotes: question.quotes });
    return { ...question, about, quotes, key: keyOf(model, [about, ...quotes].join("\n")) };
  });
  const since = history && baseline && sinceOf(site, history, baseline.past);
  const pending = new Set(baseline?.remembered?.pending);
  const earlierOf = (question: Question) =>
    baseline?.judged.filter((finding) => isAbout(site, question, finding)) ?? [];
  const due = questions.filter(
    (question) => !since || since.isTouched(question) || pending.has(question.key) || earlierOf(question).length > 0,
  );

  // The budget is spent as if nothing were known, or each run would ask further down the list than the last.
  const heading = `Site: ${hide(lineOf(site.home?.html.titles[0]?.value ?? "", 100))}`;
  const planned = batchesOf(due, heading, settings.tokens).flatMap((batch) => batch.questions);
  const cache = settings.cache && cacheFileOf(settings.cache, model);
  const known = new Map<string, Verdict>([
    ...(cache ? readCache(cache) : []),
    ...Object.entries(baseline?.remembered?.verdicts ?? {}),
  ]);
  const sent = uniqueBy(
    planned.filter(({ key }) => !known.has(key)),
    ({ key }) => key,
  );
  const { verdicts: fresh, usage, problem } = await ask(batchesOf(sent, heading), settings);

  const verdictOf = ({ key }: Keyed) => fresh.get(key) ?? known.get(key);
  const answered = questions.flatMap((question) => {
    const said = verdictOf(question);
    return said ? { question, said } : [];
  });
  const rulings = answered.flatMap(({ question, said: { verdict, fact, why } }): Ruling[] =>
    verdict === "unsure" ? [] : [{ ...question, said: { model, verdict, fact, why } }],
  );
  const unanswered = planned.filter((question) => !verdictOf(question));
  const open = due.filter((question) => !verdictOf(question));
  const reasons = [
    problem && `was audited without the judge's answer to ${count(unanswered.length, "question")}, since it ${problem}`,
    settings.cache &&
      !cache &&
      "was audited without the judge's cache, which a pull request could write to: set XDG_CACHE_HOME to a folder outside the checkout",
    cache && fresh.size > 0 && failureToKeep(cache, fresh),
  ];

  return {
    history: history && withJudgedDrifts(site, history, rulings),
    amend: (now, drafted) => withCertain(withVerdicts(now, drafted, rulings, since), findings),
    record: {
      model,
      answered: fresh.size,
      remembered: answered.filter(({ question }) => !fresh.has(question.key)).length,
      unanswered: unanswered.length,
      overBudget: open.length - unanswered.length,
      ...usage,
    },
    remembered: {
      verdicts: Object.fromEntries(
        sortBy(
          answered.map(({ question, said }) => [question.key, said] as const),
          ([key]) => key,
        ),
      ),
      pending: unanswered.map(({ key }) => key).sort(),
    },
    undecided: new Set(open.flatMap(earlierOf).map(({ fingerprint }) => fingerprint)),
    unchecked: reasons.flatMap((reason) => (reason ? { url: site.url, reason } : [])),
    log: () =>
      questions.map((question) => ({
        kind: question.topic.kind,
        quotes: question.quotes,
        state: stateOf(question),
        ...verdictOf(question),
        places: question.sides
          .flat()
          .map(({ doc: { url, file }, line, written }) => ({ url, file, line, value: written })),
      })),
  };

  function stateOf(question: Keyed): Logged["state"] {
    if (verdictOf(question)) return fresh.has(question.key) ? "answered" : "remembered";
    return unanswered.includes(question) ? "unanswered" : open.includes(question) ? "over budget" : "untouched";
  }
}

function valuesOf(topic: Topic): string[] {
  if (topic.kind === "pair") return [topic.link.a.claim.value, topic.link.b.claim.value];
  if (topic.kind === "detail") return topic.rivalry.sides.map(([{ claim }]) => claim.value);
  return topic.kind === "finding" ? (topic.finding.worst.faults ?? []) : [];
}

/** Whether a question is on the values of an earlier finding, whatever words they now stand in. */
function isAbout(site: Site, { topic, sides }: Question, { faults, routes }: Earlier): boolean {
  const values = valuesOf(topic);
  return (
    values.filter((value) => faults.includes(value)).length > 1 &&
    sides.some((side) => side.some(({ doc }) => routes.includes(routeIn(site, doc.url))))
  );
}

/** The P0 findings stay just as they were, even one that a judged drift would have stood in for. */
function withCertain(amended: Drafted[], first: Drafted[]): Drafted[] {
  const certain = first.filter(({ severity }) => severity === "P0");
  const ids = new Set(certain.map(idOf));
  return [...certain, ...amended.filter((finding) => finding.severity !== "P0" && !ids.has(idOf(finding)))];
}

function failureToKeep(cache: string, verdicts: Map<string, Verdict>): string | undefined {
  try {
    addToCache(cache, verdicts);
    return undefined;
  } catch (error) {
    return `was judged, but the verdicts could not be cached (${codeOf(error) ?? messageOf(error)}), and will be asked for again`;
  }
}
