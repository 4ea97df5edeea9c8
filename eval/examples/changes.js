// Invented changes, as [name, files, whether what keeps the old value is stale]. `{{old|new}}` marks what changes.
import { cards, jsonLd, llms, page } from "./build.js";
import { chance, oneOf, pick, some } from "./chance.js";
import { NAME } from "./scenes.js";
import { COUNTS, PLANS } from "./wordings.js";

const CHANGES = 1250;

const moving = (old, now) => `{{${old}|${now}}}`;
const grouped = (value) => value.toLocaleString("en");
const fill = (wordings, value, name) => oneOf(wordings).replace("#", value).replace("~", name);
const site = (body, others, options) => ({ "index.html": page(NAME, body, options), ...others });
const elsewhere = (text) =>
  pick([{ "llms.txt": llms(NAME, text) }, { [oneOf("about.html|docs/start.html|guide.html")]: page("Start", text) }]);
const dated = (text) => ({ "blog/spring.html": page("Spring", [`Posted 2 May ${pick([2018, 2023])}`, text]) });
const tellingCount = () => pick([1283, 2716, 4391, 12_640, 768_214, 1957 * 3, 347, 583]);
const price = () => pick([6.5, 8.99, 12.99, 19.99, 34, 59, 129, 349]);

const SCENES = [
  () => {
    const [[noun], old] = [pick(COUNTS), pick([38, 64, tellingCount()])];
    const hidden = page("Thanks", `Meet our ${old} ${noun}`, { head: '<meta name="robots" content="noindex">' });
    return [site(`Meet our ${moving(old, old + 9)} ${noun}`, { "thanks.html": hidden }), true];
  },
  () => {
    const [low, old, high] = pick([
      [8, 22, 41],
      [15, 36, 70],
      [11, 24, 58],
    ]);
    const list = (middle) =>
      oneOf(
        "$A single · $B for 3 to 4 · $C for 5 to 9|It is $A/month single, $B/month for 3 to 4 cars and $C/month for 5 to 9.|Rates by size: $A single, $B for 3 to 4, or $C for 5 to 9.",
      )
        .replace("A", low)
        .replace("B", middle)
        .replace("C", high);
    const moved = list(moving(old, old + 5));
    return [chance(0.4) ? site([moved, "<h2>Billing</h2>", list(old)], {}) : site(moved, elsewhere(list(old))), true];
  },
  () => {
    const [[noun], [other], old] = [...some(COUNTS, 2), tellingCount()];
    const [lang, wording] = pick([
      ["cs", "Už nás je # lidí"],
      ["fi", "Meitä on # jäsentä"],
      ["de", "Schon # Leute"],
    ]);
    const kept = chance(0.3)
      ? { [`${lang}/index.html`]: page(NAME, `<div><p>${fill(wording, old)}</p></div>`, { lang }) }
      : elsewhere(fill("A family of # ~|Home to # ~|# ~ so far", grouped(old), other));
    return [site(fill("Meet our # ~|# ~|We count # ~.", moving(grouped(old), grouped(old + 371)), noun), kept), true];
  },
  () => {
    const [[noun], [other], old] = [...some(COUNTS, 2), pick([3, 5, 6, 8, 10, 20, 30, 50, 100, 200, 1000])];
    const kept = elsewhere(fill("The hall has # ~|There is room for # ~.|# ~ in all", old, other));
    return [
      site(fill("Meet our # ~|Maker of # ~|We count # ~.", moving(old, old + pick([1, 4, old])), noun), kept),
      false,
    ];
  },
  () => {
    const [[noun], old] = [pick(COUNTS), pick([40, 120, tellingCount()])];
    const kept = pick([
      elsewhere(fill("Over # ~|More than # ~", old, noun)),
      dated(fill("We have # ~|# ~", old, noun)),
    ]);
    return [site(fill("Meet our # ~|We have # ~", moving(old, old + 25), noun), kept), false];
  },
  () => {
    const [[noun], old] = [pick(COUNTS), pick([30, 60, 150, 400])];
    const kept = fill("#+ ~ from the archive|Choose among #+ ~|#+ ~", old, noun);
    const moved = `Holds ${moving(old, old + 20)}+ ${noun}.`;
    return [chance(0.5) ? site([moved, kept], {}) : site(moved, elsewhere(kept)), true];
  },
  () => {
    const [[noun, kind], old] = [pick(COUNTS), pick([7, 11, 16, 23])];
    const total = `${moving(`${old} ${noun} from our own house`, `${old + 1} ${noun}: ${old} from our own house and one lent`)}.`;
    const kept = `That spring we gained ${old} ${pick([kind, ""])} ${noun} at one stroke.`;
    return [site([total, kept], {}, { description: `With ${moving(old, old + 1)} ${noun}.` }), false];
  },
  () => {
    const [old, plan] = [price(), pick(PLANS)];
    const [was, now] = [old.toFixed(old % 1 && 2), (old + pick([-3, 4, 20])).toFixed(old % 1 && 2)];
    const text = fill("Get ~ for $#|Exports come with the ~ tier ($#).|Only $#/mo|Upgrade — $#", was, plan);
    const kept = pick([elsewhere(text), { "blog/tips.html": page("Tips", `Exports need ${plan}, at $${was}.`) }]);
    const moved = pick([cards([plan, `$${moving(was, now)}/mo`]), `Billed $${moving(was, now)} a month.`]);
    return [
      chance(0.3)
        ? site([text, cards([plan, `$${was}`])], {}, { description: `Just $${moving(was, now)} a month.` })
        : site(moved, kept),
      true,
    ];
  },
  () => {
    const [[one, other], old] = [some(PLANS, 2), pick([5, 10, 25, 50])];
    const wording = oneOf("$#/mo|# projects|Up to # guests");
    const moved = [one, fill(wording, moving(old, old + 5))];
    if (chance(0.5)) return [site(cards(moved, [other, fill(wording, old)]), {}), false];
    const [first, second] = [moved, [other, fill(wording, old)]].map(([name, text]) => [
      `${name}.html`,
      page(name, text),
    ]);
    return [site("Welcome", Object.fromEntries([first, second])), false];
  },
  () => {
    const [plan, old] = [pick([...PLANS, "Free", "Free"]), pick([500, 2000, 5000, 50_000])];
    const wordings =
      "~ key: sign up and get one with a # render limit.|With ~ you may make # renders.|~ accounts have a # render cap";
    const moved = [plan, "$0", `${moving(grouped(old), pick([20, 100, 9000]))} renders / month`];
    return [
      site(cards(moved, ["Custom", "$12", "700 renders / month"]), elsewhere(fill(wordings, grouped(old), plan))),
      true,
    ];
  },
  () => {
    const [old, now] = pick([
      ["0.4.2", "0.4.3"],
      ["1.9.0", "2.0.0"],
      ["3.12.1", "3.13.0"],
    ]);
    const menu = oneOf(
      "<nav><a href='/'>Home</a> <small>#</small></nav>|<footer>Larkfield v#</footer>|<header>v#</header>",
    );
    const isStale = chance(0.6);
    const kept = isStale
      ? { [oneOf("api/plant.html|guide.html")]: page("Plant", [fill(menu, old), "Plants a row."]) }
      : pick([
          { "changelog.html": page("Changelog", [`<h2>${old}</h2>`, "Faster."]) },
          elsewhere(`Tags were added in v${old}.`),
        ]);
    return [site(fill(menu, moving(old, now)), kept), isStale];
  },
  () => {
    const [old, now] = pick([
      ["0113 496 0123", "0113 496 0871"],
      ["post@larkfield.example", "team@larkfield.example"],
    ]);
    const data = {
      "shop.html": page("Shop", jsonLd({ "@type": "Store", [old.includes("@") ? "email" : "telephone"]: old })),
    };
    return [site(`Reach us on ${moving(old, now)}`, chance(0.3) ? data : elsewhere(`Questions go to ${old}`)), true];
  },
  () => {
    const [lang, names] = pick([
      ["pl", ["Strzyżenie", "Farbowanie", "Modelowanie", "Golenie"]],
      ["fi", ["Leikkaus", "Värjäys", "Kampaus", "Parranajo"]],
      ["tr", ["Kesim", "Boyama", "Fön", "Tıraş"]],
    ]);
    const rows = some([18, 23, 27, 32, 38, 44, 57, 65], 4).map((euros) => [euros, pick([20, 30, 45, 60, 75])]);
    const changed = pick([0, 1, 2, 3]);
    const list = (labels, moves) =>
      cards(
        ...rows.map(([euros, minutes], at) => [
          labels[at],
          `${moves && at === changed ? moving(euros, euros + 3) : euros} €`,
          `${minutes} min`,
        ]),
      );
    const lists = {
      "prices.html": page("Prices", list(["Cut", "Colour", "Blow-dry", "Shave"], true)),
      [`${lang}-list.html`]: page(NAME, list(names, false), { lang }),
    };
    return [site("Welcome", lists), true];
  },
  () => {
    const [plan, old] = [pick(PLANS), pick([12, 24, 36, 60, 96])];
    const note = fill("Billed yearly, or $# month to month|With a yearly plan. Otherwise $# a month", old);
    return [site(cards([plan, `$${moving(old, old * 0.75)}/mo`, moving("Cancel at any time", note)]), {}), false];
  },
];

/** A site's own value, in one sentence on many pages, is replaced on the home page and on some of those. */
function partlyMended() {
  const [plan, old, pages] = [pick(PLANS), pick([149, 279, 349, 590, 1250]), pick([3, 6, 10, 16])];
  const [mended, value] = [pick([0, 1, 2, pages - 1]), moving(old, old + pick([20, 50, 110]))];
  const aside = oneOf("Or take the ~ pass for $#.|All of it comes with ~, at $#.|The ~ membership is $#.");
  const others = Array.from({ length: pages }, (_, at) => [
    `${oneOf("towns|topics|walks")}/${at}.html`,
    page(`Part ${at}`, fill(aside, at < mended ? value : old, plan)),
  ]);
  return [site(fill("~ costs $#.|The ~ pass is $#.|Get ~ for $#.", value, plan), Object.fromEntries(others)), true];
}

const scenes = [...Array.from({ length: CHANGES }, () => pick(SCENES)()), ...Array.from({ length: 40 }, partlyMended)];
export const changes = scenes.map((scene, at) => [`change ${at}`, ...scene]);
