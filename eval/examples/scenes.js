// A scene is a few lines of a generated site, as [place, text], with the two values that conflict if any do. Most scenes
// that do not conflict differ from one that does in a single respect, which is the lesson.
import { cards, jsonLd, table, tile } from "./build.js";
import { chance, oneOf, pick, some, twoCounts } from "./chance.js";
import * as words from "./wordings.js";

export const NAME = "Larkfield";

/** Where a site describes itself. A place after `#` is a part of that file. */
const SUMMARIES = ["index.html", "index.html", "index.html", "llms.txt", "llms.txt", "about.html", "index.html#footer"];
const ELSEWHERE = `index.html#meta index.html#footer faq.html ai/facts.md ai/team.md llms-full.txt terms.html
  features/export.html blog/how-to-choose.html`.split(/\s+/);
const anywhere = () => pick([...SUMMARIES, ...ELSEWHERE]);

function twoPlaces() {
  const [here, there] = chance(0.12)
    ? ["index.html", "index.html#footer"]
    : [pick(SUMMARIES), chance(0.4) ? "llms.txt" : anywhere()];
  return here === there ? twoPlaces() : some([here, there], 2);
}

const say = (wording, value, name = "~") => wording.replace("#", value.toLocaleString("en")).replace("~", name);
const countWordings = ([noun, , , own]) => `${own}|${words.FRAMES.replaceAll("@", noun)}`;
const twoWordings = (wordings, alike = 0.35) => {
  const first = oneOf(wordings);
  return [first, chance(alike) ? first : oneOf(wordings)];
};
/** A page may show "Novels: 4" as a tile. */
function shownAt(place, text) {
  const [, caption, value] = /^([\w ]+): ([\d,+]+)$/.exec(text) ?? [];
  return [place, value && place.endsWith(".html") && chance(0.6) ? tile(value, caption) : text];
}

export function stated(wordings, [right, wrong], conflicts) {
  const [here, there] = twoPlaces();
  const [first, second] = twoWordings(wordings, 0.2);
  const lines = [shownAt(here, say(first, right)), shownAt(there, say(second, conflicts ? wrong : right))];
  const values = [right, wrong];
  // A value that was updated several times may have been left behind each time.
  const isOftenStale = conflicts && Number.isInteger(right) && chance(0.15);
  for (const place of some(ELSEWHERE, pick(isOftenStale ? [1, 2, 3] : [0, 0, 0, 1, 3]))) {
    if (place === here || place === there) continue;
    if (isOftenStale) values.push(Math.max(...values) + Math.ceil(right / pick([5, 10])));
    lines.push([place, say(chance(0.5) ? first : oneOf(wordings), isOftenStale ? values.at(-1) : right)]);
  }
  return { lines, conflict: conflicts && values };
}

/** One sentence in a summary, and again on a page about one subject. */
export function repeated(count) {
  const [values, wordings] = chance(0.6) ? [twoCounts(count[2]), countWordings(count)] : pick(words.MEASURES);
  const [wording, conflict] = [oneOf(wordings), some(values, 2)];
  const file = `${pick(["", "", "docs/", "guide/"])}${oneOf(words.SUBJECTS)}${pick([".html", "/index.html"])}`;
  return { lines: [file, pick(SUMMARIES)].map((place, at) => [place, say(wording, conflict[at])]), conflict };
}

export const counted = (count, conflicts) => stated(countWordings(count), twoCounts(count[2]), conflicts);

export function measured([values, wordings], conflicts) {
  return stated(wordings, some(values, 2), conflicts);
}

/** A part, a threshold, the past or another thing, in other words. */
export function lookalike(count) {
  const [noun, kind, least] = count;
  const [part, whole] = twoCounts(least).sort((a, b) => a - b);
  const [here, there] = twoPlaces();
  const other = oneOf(words.LOOKALIKES);
  const isPart = /~/.test(other);
  const value = isPart && chance(0.6) ? Math.ceil(part / pick([2, 4])) + 1 : part;
  return {
    lines: [
      [here, say(oneOf(countWordings(count)), whole)],
      [there, say(other, value, kind).replace("@", noun)],
    ],
  };
}

/** The words of a conflict, where they state nothing about today. */
export function setAside(count) {
  const [old, now] = twoCounts(count[2]).sort((a, b) => a - b);
  const [first, second] = twoWordings(countWordings(count), 0.6);
  const text = say(second, old);
  const year = pick([2016, 2019, 2022, 2024]);
  const byline = pick([
    `<p><time datetime="${year}-05-14">Spring</time></p>`,
    `<p>Posted 14 May ${year}</p>`,
    jsonLd({ "@type": "BlogPosting", datePublished: `${year}-05-14` }),
  ]);
  const steps = [
    [`May ${year - 2}`, "Our first day."],
    [`Autumn ${year}`, text],
    ["2025", "A new roof."],
  ];
  const aside = pick([
    [pick(["changelog.html", "releases/spring.html", "changelog.md", "migration.html"]), text],
    [pick(["docs/2.1/start.html", "docs/v1/start.html", "0.9/guide.html"]), text],
    [pick([`news/${year}-04-opening.html`, `blog/${year}/03/spring.html`]), text],
    [pick(["blog/spring.html", "news/a-milestone.html"]), `${byline}\n<p>${text}</p>`],
    [pick(["blog/spring.html", "posts/a-milestone.html"]), `${byline}\n<p>${text}</p>`],
    [pick(["llms.txt", "llms-full.txt"]), `## ${pick(["0.9.0", "v2.1", `${year}-03-04`, "Example"])}\n\n${text}`],
    [pick(["index.html", "about.html"]), `<blockquote>${text}</blockquote>`],
    [pick(["index.html", "about.html"]), `<div>${steps.map((step) => tile(...step)).join("")}</div>`],
    ...Array(2).fill([anywhere(), oneOf(words.ASIDES).replace("*", text.replace(/\.$/, "")).replace("YEAR", year)]),
  ]);
  return { lines: [[pick(SUMMARIES.filter((place) => place !== aside[0])), say(first, now)], aside] };
}

/** One wording for two things: towns, plans, or two that the wordings name. */
export function siblings([noun, , least]) {
  const [names, wording] = pick([
    [words.TOWNS, oneOf(words.BRANCHES).replace("@", noun)],
    [words.PLANS, oneOf(words.ALLOWANCES).replace("projects", noun)],
  ]);
  const [values, places] = [twoCounts(least), twoPlaces()];
  if (chance(0.4))
    return {
      lines: pick(words.NEAR_MISSES)
        .split("|")
        .map((own, at) => [places[at], say(own, values[at])]),
    };
  return { lines: some(names, 2).map((name, at) => [places[at], say(wording, values[at], name)]) };
}

/** Items that each have a page. Another page's value is a sibling's, and a copy's is a conflict. */
export function items(conflicts) {
  const [least, wording, translations] = pick(words.ITEM_FACTS);
  const [values, names] = [twoCounts(least), some(words.ITEMS, pick([2, 2, 3]))];
  const folder = pick(["", "", "hire/"]);
  const slugOf = pick([(name) => name.toLowerCase().replaceAll(" ", "-"), (name) => "xyz"[names.indexOf(name)]]);
  const fileOf = (name) => folder + slugOf(name);
  const titles = names.flatMap((name) => ["html", "md"].map((ending) => [`${fileOf(name)}.${ending}`, name]));
  const line = (value) =>
    chance(0.3) ? cards(["Details", say(wording, value)], ["Staff", "Kind"]) : say(wording, value);
  const pages = names.map((name, at) => [`${fileOf(name)}.html`, line(values[0] + at * (least + 1))]);
  if (!conflicts) return { lines: pages, titles };
  const [lang, translated] = pick(Object.entries(translations));
  const wrong = values[0] + pick([-1, -2, 1, 2, Math.ceil(least / 2)]);
  const copy = pick([
    [`${fileOf(names[0])}.md`, say(wording, wrong)],
    [`${lang}/${fileOf(names[0])}.html`, say(translated, wrong)],
    [`${lang}/${fileOf(names[0])}.html`, say(translated, wrong)],
    ["llms.txt", `- [${names[0]}](/${fileOf(names[0])}.html): ${say(wording, wrong)}`],
    ["llms-full.txt", `# ${names[0]}\n\nSource: /${fileOf(names[0])}.html\n\n${say(wording, wrong)}`],
  ]);
  const own = [pages[0][0], say(wording, values[0])];
  return { lines: [own, ...pages.slice(chance(0.5) ? 1 : 3), copy], titles, conflict: [values[0], wrong] };
}

/** Cards that give the price of the page that each leads to. */
export function teasers(conflicts) {
  const names = some(words.ITEMS, pick([2, 3]));
  const prices = some([35, 48, 70, 110, 145, 190], names.length);
  const told = prices.with(0, conflicts ? prices[0] + pick([-9, 7, 16]) : prices[0]);
  const fileOf = (name) => `${name.split(" ")[0].toLowerCase()}.html`;
  const card = pick([
    (name, at) => `<a href="/${fileOf(name)}"><h3>${chance(0.5) ? name : words.PLANS[at]}</h3><p>$${told[at]}</p></a>`,
    (name, at) => `<div><h3>${name}</h3><p>$${told[at]}</p><p><a href="/${fileOf(name)}">More</a></p></div>`,
  ]);
  const wording = oneOf("Yours for $#.|Price: $#|Reserve for $#|It costs $#.");
  const pages = names.map((name, at) => [fileOf(name), say(wording, prices[at])]);
  return {
    lines: [["index.html", `<div>${names.map(card).join("")}</div>`], ...pages],
    conflict: conflicts && [prices[0], told[0]],
  };
}

/** What a page says of its reviews, against its JSON-LD. */
export function rated(conflicts) {
  const [lang, counts, averages] = pick(words.RATINGS);
  const [field, wording, values] = pick([
    ["reviewCount", oneOf(counts), twoCounts(20)],
    ["ratingValue", oneOf(averages), some([4.3, 4.5, 4.7, 4.8], 2)],
  ]);
  const aggregateRating = { "@type": "AggregateRating", [field]: values[Number(conflicts)] };
  const lines = [
    [pick(["index.html", ...SUMMARIES]), say(wording, values[0])],
    ["index.html", jsonLd({ "@type": "LocalBusiness", name: NAME, aggregateRating })],
  ];
  return { lang, lines, conflict: conflicts && values };
}

/** An Offer, on a page that shows its price or only that of something else. */
export function offered(conflicts) {
  const [name, [price, other]] = [pick(words.ITEMS), twoCounts(pick([6, 40, 200]))];
  const file = pick(["index.html", "shop.html"]);
  const text = conflicts
    ? say(oneOf("~: $#|The ~ costs $#.|Get the ~ for $#"), other, name)
    : say(oneOf("Postage is $#.|Gift wrap costs $#|Parking: $#"), Math.ceil(other / pick([2, 9])));
  const offer = jsonLd({ "@type": "Product", name, offers: { "@type": "Offer", price, priceCurrency: "USD" } });
  return {
    lines: [
      [file, text],
      [file, offer],
    ],
    conflict: conflicts && [price, other],
  };
}

/** Only the site's own column of a comparison is its to get wrong. */
export function compared(count, conflicts) {
  const [noun, , least] = count;
  const [ours, theirs] = twoCounts(least);
  const told = conflicts ? ours + theirs : ours;
  const cell = pick([(value) => value, (value) => `${value} ${noun}`]);
  const lines = [
    [pick(["index.html", "compare.html"]), table(["", NAME, pick(words.TOWNS)], [noun, cell(ours), cell(theirs)])],
    [pick(["llms.txt", "about.html"]), say(oneOf(countWordings(count)), told)],
  ];
  return { lines, conflict: conflicts && [ours, told] };
}

/** A figure of an account elsewhere, in two languages. */
export function acrossLanguages(conflicts) {
  const facts = some(words.ACROSS, pick([1, 2, 2])).map(([least, ...wordings]) => [twoCounts(least), ...wordings]);
  const lang = pick(Object.keys(facts[0][2]));
  const told = facts.map(([values], at) => (conflicts && (at === 0 || chance(0.6)) ? values[1] : values[0]));
  return {
    lang,
    lines: [
      ["index.html", facts.map(([[value], , own]) => say(own[lang], value)).join(pick(["・", " / ", "</p><p>"]))],
      [
        pick(["llms.txt", "ai/team.md"]),
        facts.map(([, english], at) => `- ${say(oneOf(english), told[at])}`).join("\n"),
      ],
    ],
    conflicts: facts.map(([[value]], at) => [value, told[at]]),
  };
}

export function plans(conflicts) {
  const names = some(words.PLANS, pick([1, 2, 2, 3]));
  const prices = pick([
    [7, 19, 49],
    [12, 35, 95],
    [24, 59, 149],
  ]);
  const sizes = pick([
    [3, 15, 80],
    [5, 25, 200],
    [10, 40, 120],
  ]);
  const at = pick([...names.keys()]);
  const place = pick(["index.html", "pricing.html"]);
  const grid = (shown, held) => [
    ["", ...names],
    ["Price", ...names.map((_, plan) => `$${shown[plan]}`)],
    ["Projects", ...held.slice(0, names.length)],
  ];
  const shown = pick([
    cards(...names.map((name, plan) => [name, `$${prices[plan]}/mo`, `${sizes[plan]} projects`])),
    cards(...names.map((name, plan) => [name, `$${prices[plan]}/mo`, `${sizes[plan]} projects`])),
    table(["Plan", "Price", "Projects"], ...names.map((name, plan) => [name, `$${prices[plan]}/month`, sizes[plan]])),
    table(...grid(prices, sizes)),
    names
      .map((name, plan) => `<p>The ${name} plan is $${prices[plan]} a month, with ${sizes[plan]} projects.</p>`)
      .join("\n"),
  ]);
  const isPrice = chance(0.65);
  const right = isPrice ? prices : sizes;
  const told = right.with(at, conflicts ? Math.round(right[at] * pick([0.6, 0.8, 1.25, 1.45])) + 1 : right[at]);
  const wording = oneOf(isPrice ? words.PRICES : words.ALLOWANCES);
  const [head, ...rows] = (isPrice ? grid(told, sizes) : grid(prices, told)).map((cells) => `| ${cells.join(" | ")} |`);
  const offers = names.map((name, plan) => ({
    "@type": "Offer",
    name: names.length > 1 ? name : undefined,
    price: told[plan],
    priceCurrency: "USD",
  }));
  const again = pick([
    ["llms.txt", names.map((name, plan) => `- ${say(wording, told[plan], name)}`).join("\n")],
    ["llms.txt", [head, `|${"-|".repeat(names.length + 1)}`, ...rows].join("\n")],
    [pick([...SUMMARIES, ...ELSEWHERE].filter((own) => own !== place)), say(wording, told[at], names[at])],
    ...(isPrice
      ? [
          [place, jsonLd({ "@type": "SoftwareApplication", name: NAME, offers })],
          [`${place}#meta`, `${names.map((name, plan) => `${name} $${told[plan]}`).join(", ")} a month.`],
        ]
      : []),
  ]);
  const other = [
    anywhere(),
    say(oneOf(words.OTHER_PRICES), Math.round(prices[at] * pick([0.4, 0.7, 9])) + 0.5, names[at]),
  ];
  const lines = conflicts ? [again, ...(chance(0.3) ? [other] : [])] : some([again, other], pick([1, 2]));
  return { lines: [[place, shown], ...lines], conflict: told[at] !== right[at] && [right[at], told[at]] };
}
