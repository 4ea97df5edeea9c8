// Small sites put together at random from invented wordings, as [name, files, conflicts].
import { groupBy } from "../../src/collections.ts";
import { seeded } from "../model/random.js";
import { cards, jsonLd, llms, page, table, twin } from "./build.js";
import { ALLOWANCES, COUNTS, FOREIGN, LOOKALIKES, MEASURES, OTHER_PRICES, PLANS, PRICES, TOWNS } from "./wordings.js";

const SITES = 700;
const NAME = "Larkfield";
const random = seeded(7);
const pick = (items) => items[Math.floor(random() * items.length)];
const some = (items, count) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .slice(0, count)
    .map(([, item]) => item);
const say = (wording, value, name) => wording.replace("#", value.toLocaleString("en")).replace("~", name);
const oneOf = (wordings) => pick(wordings.split("|"));

/** Where a site may state a fact of its own. A place after `#` is a part of that file. */
const OWN = [
  "index.html",
  "index.html",
  "index.html",
  "llms.txt",
  "llms.txt",
  "llms.txt",
  "index.html#footer",
  "index.html#meta",
  "about.html",
  "faq.html",
  "ai/facts.md",
  "llms-full.txt",
  "terms.html",
  "features/export.html",
  "blog/how-to-choose.html",
];

function twoCounts(least) {
  const value = Math.round(least * (1 + random() * 2));
  return some([value, Math.max(value + 1, Math.round(value * pick([1.05, 1.15, 1.3, 1.6, 2, 3.5])))], 2);
}

/** Each scene gives its lines as [place, text], and the two values that conflict, if any do. */
function stated(wordings, [right, wrong], conflicts) {
  const [here, there, third] = some([...new Set(some(OWN, 6))], 3);
  const first = oneOf(wordings);
  const lines = [
    [here, say(first, right)],
    [there, say(random() < 0.3 ? first : oneOf(wordings), conflicts ? wrong : right)],
  ];
  if (third && random() < 0.3) lines.push([third, say(oneOf(wordings), right)]);
  return { lines, conflict: conflicts && [right, wrong] };
}

function lookalike([noun, kind, least, wordings]) {
  const [part, whole] = twoCounts(least).sort((a, b) => a - b);
  const plain = say(oneOf(wordings), part);
  const other = pick([
    ...Array(7).fill([pick(OWN), say(pick(LOOKALIKES), part, kind).replace("@", noun)]),
    [pick(["changelog.html", "docs/2.1/start.html", "news/2022-04-opening.html"]), plain],
    [pick(["llms.txt", "llms-full.txt"]), `## ${pick(["0.9.0", "v2.1", "2021-03-04", "Example"])}\n\n${plain}`],
    ["index.html", `<blockquote>We tried ${part} ${noun} here.</blockquote>`],
    [pick(OWN), `We keep ${part} ${pick(COUNTS.filter(([own]) => own !== noun))[0]}.`],
  ]);
  return { lines: [[pick(["index.html", "about.html"]), say(oneOf(wordings), whole)], other] };
}

function branches([noun, , least]) {
  const wording = pick([`Our office in ~ has # ${noun}.`, `~: # ${noun}`, `You will find # ${noun} at the ~ branch.`]);
  const isPaged = random() < 0.4;
  const [towns, values] = [some(TOWNS, 2), twoCounts(least)];
  return {
    lines: towns.map((town, at) => [isPaged ? `places/${town}.html` : pick(OWN), say(wording, values[at], town)]),
  };
}

function plans(conflicts) {
  const names = some(PLANS, pick([1, 2, 3]));
  const [prices, sizes] = [
    pick([
      [7, 19, 49],
      [12, 35, 95],
      [24, 59, 149],
    ]),
    pick([
      [3, 15, 80],
      [5, 25, 200],
    ]),
  ];
  const at = Math.floor(random() * names.length);
  const place = pick(["index.html", "pricing.html"]);
  const shown = pick([
    cards(...names.map((name, plan) => [name, `$${prices[plan]}/mo`, `${sizes[plan]} projects`])),
    table(["Plan", "Price", "Projects"], ...names.map((name, plan) => [name, `$${prices[plan]}/month`, sizes[plan]])),
    names
      .map((name, plan) => `<p>${say(PRICES[1], prices[plan], name)} ${say(ALLOWANCES[1], sizes[plan], name)}</p>`)
      .join("\n"),
  ]);
  const isPrice = random() < 0.7;
  const right = isPrice ? prices : sizes;
  const told = right.with(at, conflicts ? Math.round(right[at] * pick([0.6, 0.8, 1.25, 1.45])) + 1 : right[at]);
  const wording = pick(isPrice ? PRICES : ALLOWANCES);
  const offers = names.map((name, plan) => ({
    "@type": "Offer",
    name: names.length > 1 ? name : undefined,
    price: told[plan],
    priceCurrency: "USD",
  }));
  const again = pick([
    ["llms.txt", names.map((name, plan) => `- ${say(wording, told[plan], name)}`).join("\n")],
    [pick(OWN.filter((own) => own !== place)), say(wording, told[at], names[at])],
    ...(isPrice
      ? [
          [place, jsonLd({ "@type": "SoftwareApplication", name: NAME, offers })],
          [`${place}#meta`, `${names.map((name, plan) => `${name} $${told[plan]}`).join(", ")} a month.`],
        ]
      : []),
  ]);
  const other = random() < 0.4 ? [[pick(OWN), say(pick(OTHER_PRICES), pick([4, 110, 230]), pick(names))]] : [];
  return { lines: [[place, shown], again, ...other], conflict: told[at] !== right[at] && [right[at], told[at]] };
}

function scenes() {
  const [counts, measures] = [some(COUNTS, 3), some(MEASURES, 3)];
  const kinds = [
    (at, conflicts) => stated(counts[at][3], twoCounts(counts[at][2]), conflicts),
    (at, conflicts) => stated(measures[at][1], some(measures[at][0], 2), conflicts),
    (at) => (random() < 0.8 ? lookalike : branches)(counts[at]),
    (at, conflicts) => (at === 0 ? plans(conflicts) : stated(measures[at][1], some(measures[at][0], 2), false)),
  ];
  return Array.from({ length: pick([1, 1, 1, 2, 3]) }, (_, at) => pick(kinds)(at, random() < (at === 0 ? 0.85 : 0.3)));
}

function filesOf(lines, lang) {
  const byPlace = groupBy([["index.html", ""], ...lines], ([place]) => place);
  const textsAt = (place) =>
    byPlace
      .get(place)
      ?.map(([, text]) => text)
      .filter(Boolean) ?? [];
  return Object.fromEntries(
    [...byPlace.keys()].map((place) => {
      const [file] = place.split("#");
      const title = /^(?:index|llms)/.test(file) ? NAME : file.replace(/.*\/|\.\w+$/g, "").replaceAll("-", " ");
      if (!file.endsWith(".html")) return [file, (file === "llms.txt" ? llms : twin)(title, ...textsAt(file))];
      const body = [...textsAt(file), ...textsAt(`${file}#footer`).map((text) => `<footer>${text}</footer>`)];
      return [file, page(title, body, { lang, description: textsAt(`${file}#meta`).join(" ") })];
    }),
  );
}

export const examples = Array.from({ length: SITES }, (_, at) => {
  const [lang, least, wordings] = at % 10 === 0 ? pick(FOREIGN) : ["en"];
  const own = wordings ? [stated(wordings, twoCounts(least), true)] : scenes();
  const conflicts = own.flatMap(({ conflict }) => (conflict ? [conflict.map(String)] : []));
  return [
    `generated ${at}`,
    filesOf(
      own.flatMap(({ lines }) => lines),
      lang,
    ),
    conflicts,
  ];
});
