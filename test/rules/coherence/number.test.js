import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms, page } from "../../support/site.js";

/** The home page says one thing and llms.txt another. */
const says = (html, markdown, lang = "en") => ({
  "index.html": home(html.startsWith("<") ? html : `<p>${html}</p>`, { lang }),
  "llms.txt": llms(markdown),
});
const P1 = (subject = "") => ({ is: `P1 ${subject}` });
const cards = (...plans) =>
  `<div>${plans.map(([name, ...lines]) => `<div><h3>${name}</h3>${lines.map((line) => `<p>${line}</p>`).join("")}</div>`).join("")}</div>`;
const table = (header, ...rows) =>
  `<table><tr>${header.map((cell) => `<th>${cell}</th>`).join("")}</tr>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`;
const PLANS = cards(["Starter", "$9/mo", "5 seats"], ["Team", "$29/mo", "20 seats"]);
const rated = (fields) =>
  jsonLd({
    "@type": "Bakery",
    name: "Harbour",
    address: "x",
    aggregateRating: { "@type": "AggregateRating", ...fields },
  });
const room = (name, text) => page(`<p>${text}</p>`, { title: name });

const boat = (berths) =>
  page(
    cards(
      ["Details", `A heated cabin with ${berths} full berths`, '<a href="/book">Book now</a>'],
      ["Crew", "Friendly"],
    ),
    { title: `Boat ${berths}` },
  );
const translated = (body, lang, alternates) =>
  page(body, {
    lang,
    head: Object.entries(alternates)
      .map(([tag, href]) => `<link rel="alternate" hreflang="${tag}" href="${href}">`)
      .join(""),
  });
const steps = (...names) =>
  `<div>${names.map((name, at) => `<div><div>${at + 1}</div><h3>${name}</h3></div>`).join("")}</div>`;

ruleCases("coherence/number", {
  fires: [
    [
      "aligned wording",
      says("She is the author of 14 books on sailing.", "She is the author of 4 books on sailing."),
      { ...P1("Books: 14 in /, but 4 in /llms.txt"), at: ["index.html:11", "llms.txt:5"] },
    ],
    [
      "a footer against the profile",
      { "index.html": home("<section><p>Mio has written 14 books.</p></section><footer>4 books</footer>") },
      P1(),
    ],
    [
      "modifiers before the noun",
      says("Climb with 41 certified mountain guides.", "We employ 38 certified mountain guides."),
      P1("ertified mountain guides"),
    ],
    [
      "a line break before the noun",
      says("Connect 28 payment gateways.", "> Works with 26 payment\n> gateways."),
      P1(),
    ],
    ["noun first, in brackets", says("Browse our 70 recipes.", "Recipes (64 total)"), P1()],
    ["noun first, as a label", says("Visit one of 1,350 stores.", "**Stores:** 1,200 open"), P1()],
    ["noun first, in Japanese", says("14種の講座があります。", "講座は全12種です。", "ja"), P1()],
    [
      "a stat tile",
      says("<div><b>4,7 ★</b><span>valoración media</span></div>", "Valoración media: 4,9 ★", "es"),
      P1(),
    ],
    [
      "a tile of two blocks",
      says("<div><div>320</div><div>Weddings hosted</div></div>", "We have hosted 290 weddings."),
      P1(),
    ],
    [
      "a tile whose caption has the unit",
      says("<div><div>15+</div><div>Years of experience</div></div>", "- Team: 10+ years of experience"),
      P1(),
    ],
    ["dt and dd", says("<dl><dt>Employees</dt><dd>48</dd></dl>", "- Employees: 35"), P1()],
    [
      "text against reviewCount",
      { "index.html": home(`<p>52 Bewertungen</p>${rated({ reviewCount: 47 })}`, { lang: "de" }) },
      P1(),
    ],
    [
      "text against ratingValue",
      { "index.html": home(`<p>Rated 4.9/5 by our guests</p>${rated({ ratingValue: "4.6" })}`) },
      P1(),
    ],
    ["a card's price", says(PLANS, "- Starter: $9/month\n- Team: $39/month"), P1("price of Team")],
    ["a card's limit", says(PLANS, "### Starter\n\n- 5 seats\n\n### Team\n\n- 25 seats"), P1("eats")],
    ["a price in prose", says(PLANS, "The Team plan costs $25 per month."), P1("price of Team")],
    [
      "a table's row and column",
      says(
        table(["", "Short", "Long"], ["Cut", "€30", "€40"], ["Colour", "€60", "€80"]),
        "| | Short | Long |\n|-|-|-|\n| Cut | €30 | €45 |\n| Colour | €60 | €80 |",
      ),
      P1("Cut / Long"),
    ],
    [
      "an Offer's name",
      {
        "index.html": home(
          PLANS +
            jsonLd({
              "@type": "Product",
              name: "Harbour",
              offers: [{ "@type": "Offer", name: "Team", price: "24", priceCurrency: "USD" }],
            }),
        ),
      },
      P1("price of Team"),
    ],
    [
      "the page that a card links to",
      {
        "index.html": home(
          '<div><a href="/kayak"><h3>Paddle</h3><p>$60</p></a><a href="/sail"><h3>Sail</h3><p>$90</p></a></div>',
        ),
        "kayak.html": room("Sea kayak tour", "Book for $75."),
        "sail.html": room("Sailing", "Book for $90."),
      },
      P1("Sea kayak tour"),
    ],
    ["two floors", says("Trusted by 450+ venues.", "Trusted by 300+ venues."), P1()],
    ["a floor that does not hold", says("We stock 33 local cheeses.", "We stock over 40 local cheeses."), P1()],
    ["a floor above a ceiling", says("Get up to 25% of your fees back.", "Get over 40% of your fees back."), P1()],
    [
      "a count that is glued to its noun",
      says("Follow our 9-stage refit process.", "Follow our 7-stage refit process."),
      P1(),
    ],
    ["an estimate with a unit", says("The widget is ~18KB gzipped.", "The widget is ~12KB gzipped."), P1()],
    ["a fee", says("We charge a 3% fee on each booking.", "We charge a 5% fee on each booking."), P1()],
    [
      "an Offer with no name",
      {
        "index.html": home(
          `<p>Harbour costs $12 a month.</p>${jsonLd({ "@type": "SoftwareApplication", name: "Harbour", offers: { "@type": "Offer", price: "9", priceCurrency: "USD" } })}`,
        ),
      },
      P1(),
    ],
    [
      "an undated guide that states the site's own count",
      {
        ...says("We run 14 sailing courses.", ""),
        "blog/choosing.html": room("Choosing", "We run 4 sailing courses."),
      },
      P1("Sailing courses"),
    ],
    ["a fraction", says("Step-free access at 97 of 99 stations.", "Step-free access at 94 of 99 stations."), P1()],
    ["a range", says("Orders are delivered within 3-6 weeks.", "Orders are delivered within 2-4 weeks."), P1()],
    ["a number word", says("Seven guest rooms face the sea.", "The inn has 9 guest rooms."), P1()],
    ["Chinese numerals", says("我们提供十八门在线课程。", "我们提供20门在线课程。", "zh"), P1()],
    ["full-width digits", says("これまでに１４冊の本を書きました。", "これまでに4冊の本を書きました。", "ja"), P1()],
    [
      "Arabic digits, in a language without data",
      says("لدينا ٢٥ فرعا في جميع أنحاء البلاد", "لدينا 30 فرعا في جميع أنحاء البلاد", "ar"),
      P1(),
    ],
    [
      "Finnish, by wording alone",
      says("Meillä on yhteensä 18 myymälää ympäri Suomen.", "Meillä on yhteensä 15 myymälää ympäri Suomen.", "fi"),
      P1(),
    ],
    ["French", says("Nous avons 12 chambres climatisées.", "L'hôtel compte 14 chambres climatisées.", "fr"), P1()],
    ["Italian", says("Scegli tra 40 pizze classiche.", "Il menu ha 35 pizze classiche.", "it"), P1()],
    ["Portuguese", says("Temos mais de 20 anos de experiência.", "Uma equipe com 15 anos de experiência.", "pt"), P1()],
    ["Russian", says("У нас 24 опытных гида.", "В команде 18 опытных гидов.", "ru"), P1()],
    [
      "convertible units",
      says("We answer every enquiry within 36 hours.", "We answer every enquiry within 2 days."),
      P1(),
    ],
    [
      "the title against a badge",
      {
        "index.html": home("<span>130 walking routes</span>", { title: "Harbour: 120 walking routes", h1: "Harbour" }),
      },
      P1(),
    ],
    [
      "a page and its twin",
      {
        "tour.html": room("Tour", "The boat carries 12 passengers."),
        "tour.md": "# Tour\n\nThe boat carries 10 passengers.",
      },
      P1(),
    ],
    [
      "a page and its part of llms-full.txt",
      {
        "tour.html": room("Tour", "The boat carries 12 passengers."),
        "llms-full.txt": "# Harbour\n\n# Tour\n\nSource: /tour\n\nThe boat carries 10 passengers.",
      },
      P1(),
    ],
    [
      "a round figure that is not the exact one",
      says("We have 34,000 club members.", "We have 35,201 club members."),
      P1(),
    ],
    [
      "a page and its translation",
      {
        "tour.html": room("Tour", "The boat carries 12 passengers."),
        "nl/tour.html": page("<p>De boot vervoert 10 passagiers.</p>", { title: "Tocht", lang: "nl" }),
      },
      P1(),
    ],
    [
      "a card that names the page of its button",
      {
        "index.html": home(cards(["Kayak tour", "$60", '<a href="/paddle">Details</a>'], ["Sailing", "$90"])),
        "paddle.html": room("Sea kayak tour", "Book for $75."),
      },
      P1("price of Kayak tour"),
    ],
    [
      "values far apart in the same words",
      says("She is the author of 1,400 books on sailing.", "She is the author of 4 books on sailing."),
      P1("Books"),
    ],
    [
      "one noun with values far apart on two pages",
      {
        "index.html": home("<p>Climb with 41 certified mountain guides.</p>"),
        "hire.html": room("Hire", "We employ 18 certified mountain guides."),
      },
      P1(),
    ],
    [
      "a note that a page links to",
      {
        ...says('<p>Author of 14 books</p><a href="/ai/PRESS_KIT.md">Kit</a>', ""),
        "ai/PRESS_KIT.md": "Author of 13 books",
      },
      P1(),
    ],
    [
      "a table with a row that counts up",
      says(
        table(["", "Solo", "Crew", "Fleet"], ["Sites", 1, 2, 3], ["Projects", 5, 20, 50]),
        "| | Solo | Crew | Fleet |\n|-|-|-|-|\n| Sites | 1 | 2 | 3 |\n| Projects | 5 | 25 | 50 |",
      ),
      P1(),
    ],
    [
      "prices that look like years",
      says(
        cards(["Dinghy", "USD 1900"], ["Sloop", "USD 1950"], ["Ketch", "USD 1999"]),
        "- Dinghy: USD 1900\n- Sloop: USD 1750",
      ),
      P1("Sloop"),
    ],
    [
      "a twin that is named like a note",
      {
        "BOAT_HIRE.html": room("Tour", "The boat carries 12 passengers."),
        "BOAT_HIRE.md": "# Tour\n\nThe boat carries 10 passengers.",
      },
      P1(),
    ],
    [
      "a file that one AI crawler may still read",
      {
        ...says("Author of 14 books", "Author of 4 books"),
        "robots.txt": "User-agent: *\nDisallow: /llms.txt\n\nUser-agent: GPTBot\nAllow: /",
      },
      P1(),
    ],
  ],
  doubtful: [
    [
      "a property that each item has",
      says(
        cards(["Dinghy", "Up to 4 people"], ["Sloop", "Up to 8 people"], ["Ketch", "Up to 12 people"]) +
          "<footer>Trips for up to 20 people</footer>",
        "Lessons for up to 6 people.",
      ),
    ],
    [
      "another sentence in the same card",
      says(
        cards(["Sloop", "Boat for 8 people"], ["Ketch", "Boat for 12 people"]),
        "### Sloop\n\nBest with couples of 2 people",
      ),
    ],
    [
      "a row that every item prices",
      {
        ...Object.fromEntries(
          [30, 40, 50, 60].map((price) => [
            `${price}.html`,
            page(table(["Route", "Price"], ['<a href="/bay">Bay</a>', `$${price}`])),
          ]),
        ),
        "bay.html": room("Bay", "$25"),
      },
    ],
  ],
  quiet: [
    ...["10K", "10.000", "10 000", "10'000", "1万", "10 thousand"].map((written) => [
      `${written} for 10,000`,
      says("We have shipped 10,000 parcels this way.", `We have shipped ${written} parcels this way.`),
    ]),
    ["markup inside the sentence", says("<p>It’s <b>free</b> for 30 days.</p>", "It's **free** for 30 days.")],
    ["a bound that holds", says("We cook 33 seasonal dishes.", "We cook 20+ seasonal dishes.")],
    ["rounding", says("We have about 5,000 club members.", "We have 4,960 club members.")],
    ["a headline in thousands", says("We have 34,000 club members.", "We have 34,201 club members.")],
    [
      "messages for the reader to fill in",
      says("Hi [Name], we are running 20 minutes behind today.", "Hi [Name], we are running 30 minutes behind today."),
    ],
    [
      "a translation that says one as an idiom",
      {
        "tour.html": room("Tour", "The boat has 3 cabins."),
        "nl/tour.html": page("<p>De hutten gaan 1 voor een open.</p>", { title: "Tocht", lang: "nl" }),
      },
    ],
    ["equal units", says("We answer every enquiry within 48 hours.", "We answer every enquiry within 2 days.")],
    ["a bare noun with an added word", says("We run 30 workshops.", "There are 12 evening workshops.")],
    ["a condition of an offer", says("She is the author of 14 books.", "Order 3 books and shipping is free.")],
    ["days in dates", says("The regatta is on 14 June at the quay.", "The regatta is on 4 June at the quay.")],
    ["clauses of a law", says("See Article 13 of the harbour act.", "See Article 14 of the harbour act.")],
    ["licence numbers", says("Our boats sail under licence 4471.", "Our boats sail under licence 4412.")],
    ["postal numbers", says("Hafenweg, 24103 Kiel", "Hafenweg, 24105 Kiel", "de")],
    [
      "link cards that begin and end with a span",
      {
        "index.html": home(
          `<div>${[
            ["truro", 20],
            ["penryn", 25],
          ]
            .map(
              ([town, miles]) =>
                `<a href="/${town}"><span>${miles} miles away</span><h3>${town}</h3><span>Quay</span></a>`,
            )
            .join("")}</div>`,
        ),
        "truro.html": room("Truro", "Truro is 20 miles away."),
        "penryn.html": room("Penryn", "Penryn is 25 miles away."),
      },
    ],
    ["a subset", says("We cook 33 dishes.", "Try the six vegan dishes.")],
    ["a threshold", says("Members start with 500 points.", "We write to you below 100 points.")],
    ["steps", says("<ol><li>02 Repairs</li></ol>", "We did 12 repairs.")],
    ["the top few", says("We list 85 beaches.", "See the top 20 beaches.")],
    ["plans", says(PLANS, "- Starter: 5 seats, $9/month\n- Team: 20 seats, $29/month")],
    [
      "plans in prose",
      says(
        "The Starter plan includes up to 5 seats in each workspace.",
        "The Team plan includes up to 20 seats in each workspace.",
      ),
    ],
    ["monthly and yearly prices", says(PLANS, "- Team: $290/year")],
    ["a promotion", says(PLANS, "- Team: $19/month for the first year")],
    ["a struck price", says(cards(["Starter", "<s>$12</s> $9"], ["Team", "$29"]), "- Starter: $9")],
    [
      "products from one template",
      {
        "a.html": room("Loft", "This room sleeps 4 guests in comfort."),
        "b.html": room("Attic", "This room sleeps 6 guests in comfort."),
      },
    ],
    ["branches", says("Our shop in Truro has 12 tables.", "Our shop in Falmouth has 16 tables.")],
    [
      "a competitor's column",
      says(table(["", "Harbour", "Rival"], ["Routes", "40 routes", "25 routes"]), "We sail 40 routes."),
    ],
    [
      "a name after its price",
      says(cards(["Half day", "$400"], ["Full day", "$800"]), "Charter: $400 half day / $800 full day"),
    ],
    [
      "reading times in post headers",
      Object.fromEntries(
        [4, 6].map((minutes) => [
          `blog/${minutes}.html`,
          page(`<header><p>${minutes} min reading time</p></header>`, { h1: "" }),
        ]),
      ),
    ],
    ["a count of further items", says("We serve 11 towns.", "We serve Truro, Penryn and 9 more towns.")],
    [
      "a licence's version",
      says(
        "Photo of the old quay under CC BY-SA 4.0, from the archive",
        "Photo of the old quay under CC BY-SA 3.0, from the archive",
      ),
    ],
    [
      "related items under one heading",
      {
        "a.html": page('<h3>Other boats</h3><a href="/b">Sloop 36 $300</a>'),
        "b.html": page('<h3>Other boats</h3><a href="/a">Ketch 32 $280</a><p>$300</p>'),
      },
    ],
    ["capitals that look like a unit", says("Signed with FIPS 204 ML-DSA keys.", "Each takes 3,309 ML-DSA keys.")],
    [
      "a label with more words",
      says(
        table(["Course", "CHF"], ["Full training", "4,500"], ["Full training with your own equipment", "6,300"]),
        "",
      ),
    ],
    ["section numbers", { "a.html": room("Knots", "3.1 Simple Knots"), "a.md": "# Knots\n\n3.4 Simple Knots" }],
    ["a price that leads to a new one", says(PLANS, "- Team: $19 → $29")],
    ["a label that is not the price's item", says(PLANS, "Team lunches $12.")],
    ["a standard's version", says("Described in OpenAPI 3.1 documents.", "Described in OpenAPI 3.0 documents.")],
    [
      "a dated post",
      {
        ...says("We run 14 sailing courses.", ""),
        "blog/opening.html": room("Opening", "4 May 2019</p><p>We run 4 sailing courses."),
      },
    ],
    [
      "a dated post in llms-full.txt",
      {
        ...says("We run 14 sailing courses.", ""),
        "blog/opening.html": room("Opening", "4 May 2019"),
        "llms-full.txt": "# Harbour\n\n## Opening\n\nWe run 4 sailing courses.",
      },
    ],
    ["a changelog section", says("We run 14 sailing courses.", "## 1.2.0\n\nWe run 9 sailing courses.")],
    [
      "versioned docs",
      {
        ...says("The kit has 14 page templates.", ""),
        "docs/1.0/intro.html": room("Intro", "The kit has 12 page templates."),
      },
    ],
    ["the past tense", says("We have 60 moorings.", "There were 50 moorings.")],
    ["a year in the sentence", says("We have 60 moorings.", "In 2019 we had 50 moorings.")],
    [
      "code",
      says("The index holds 14 search records.", "```\nThe index holds 9 search records.\n```\n\n`12 search records`"),
    ],
    ["an example", says("We keep 14 daily backups.", "Choose a limit, e.g. 10 daily backups.")],
    ["a placeholder", says('<input placeholder="8 guest rooms">', "The inn has 9 guest rooms.")],
    ["a testimonial", says("<blockquote>We booked 6 guest rooms.</blockquote>", "The inn has 9 guest rooms.")],
    [
      "a price that only JSON-LD has",
      {
        "index.html": home(
          `<p>Delivery is $5.</p>${jsonLd({ "@type": "Product", name: "Oar", offers: { price: 80, priceCurrency: "USD" } })}`,
        ),
      },
    ],
    ["data-llmo-ignore", says("<p data-llmo-ignore>She wrote 14 sea stories.</p>", "She wrote 4 sea stories.")],
    [
      "a Markdown marker",
      says("She wrote 14 sea stories.", "<!-- llmo-ignore -->\n\n- Fine\n- She wrote 4 sea stories."),
    ],
    [
      "a Markdown marker with no blank line",
      says("She wrote 14 sea stories.", "<!-- llmo-ignore -->\nShe wrote 4 sea stories."),
    ],
    [
      "cards whose buttons lead to one page",
      { "a.html": boat(6), "b.html": boat(8), "book.html": room("Reservations", "") },
    ],
    [
      "pages that name their section's translation",
      {
        "rooms/a.html": translated("<p>This bright room has 28 m² of floor space.</p>", "en", { de: "/de/z" }),
        "rooms/b.html": translated("<p>This bright room has 22 m² of floor space.</p>", "en", { de: "/de/z" }),
        "rooms.html": translated("", "en", { de: "/de/z" }),
        "de/z.html": translated("", "de", { en: "/rooms" }),
      },
    ],
    [
      "two values in one sentence and its copy",
      says(...Array(2).fill("All 12 boats pass inspection every spring including 5 small boats.")),
    ],
    [
      "a word more in a like card",
      says(cards(["Owners", "Sends 10 booking requests"], ["Agents", "Sends 14 urgent booking requests"]), ""),
    ],
    [
      "the badges of steps",
      {
        "index.html": home(steps("Plan", "Build", "Final sea trials")),
        "about.html": page(steps("Plan", "Build", "Paint", "Final sea trials")),
      },
    ],
    ["two lists of steps", says("Book a mooring in 4 steps.", "Our refit takes 5 steps.")],
    [
      "the rest of a list",
      says("We moor in Oslo, Bergen, Molde + 9 harbours", "We moor in 12 harbours: Oslo, Bergen, Molde"),
    ],
    ["a count of two things together", says("We stock 190 ropes and sails.", "We stock 160 ropes.")],
    ["what a price is for each of", says("Costs 5 € /100 litres of fuel.", "Our tank holds 120 litres of fuel.")],
    [
      "a timeline",
      says(
        `<div>${[
          ["Spring 2019", "We opened."],
          ["Late 2021", "22 club members joined in."],
          ["2024", "A new pier."],
        ]
          .map(([when, what]) => `<div><div>${when}</div><div>${what}</div></div>`)
          .join("")}</div>`,
        "We have 30 club members.",
      ),
    ],
    [
      "entries of one list that link to their own pages",
      {
        "llms.txt": llms(
          `## Charts\n\n${[19, 24, 14, 12].map((price, at) => `- [Sheet ${"ABCD"[at]}](https://shop.example/${at}): printed on linen. ($${price})`).join("\n")}`,
        ),
      },
    ],
    ["ordinals in Japanese", says("<p>4回目以降は割引</p><footer>2回目以降は予約不要</footer>", "", "ja")],
    [
      "a page that robots.txt keeps all crawlers from",
      {
        ...says("<footer>Author of 14 books</footer>", ""),
        "mock/a.html": page("<footer>Author of 12 books</footer>"),
        "robots.txt": "User-agent: *\nDisallow: /mock/",
      },
    ],
    [
      "leftovers that nothing links to",
      {
        ...says("Author of 14 books", ""),
        "ai/SEO_PLAN.md": "Author of 13 books",
        ...Object.fromEntries(
          ["index-old.html", "index-backup-2025-01.html", "_archive/a.html", "blog/drafts/a.html"].map((name) => [
            name,
            page("<footer>Author of 12 books</footer>"),
          ]),
        ),
      },
    ],
    [
      "the label of the next line",
      says(
        "<dl><dt>Sailing boats</dt><dd>30</dd></dl>",
        "**Moorings:** 24\n**Sailing boats:** 30\n**Crew members:** 9",
      ),
    ],
    ["a preposition in French", says("Appelez 30 minutes avant.", "Chauffez 40 minutes avant.", "fr")],
    [
      "reading times",
      { "index.html": home("<p>Tides guide · 5 min read</p>"), "about.html": page("<p>Tides guide · 6 min read</p>") },
    ],
    [
      "a translation in another market's currency",
      {
        "tour.html": room("Tour", "Tickets cost 3800 GMD each."),
        "fr/tour.html": page("<p>Chaque billet coûte 30000 XOF seulement.</p>", { title: "Tour", lang: "fr" }),
      },
    ],
  ],
});
