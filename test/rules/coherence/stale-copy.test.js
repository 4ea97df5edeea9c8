import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms, page, site } from "../../support/site.js";

/** One file changes, and the others stay as they were. */
const edit = (file, before, after, others, options) => [
  { ...others, [file]: after },
  { baseline: site({ ...others, [file]: before }), ...options },
];
const onHome = (before, after, others, options) => edit("index.html", home(before), home(after), others, options);
const onTour = (before, after, others, options) =>
  edit("tour.html", ...[before, after].map((body) => page(body, { title: "Tour" })), others, options);
const inLlms = (text) => ({ "llms.txt": llms(text) });
const named = (title) => home(`<p>${title} rents out boats.</p>`, { title });
const RENAMED = [named("Quayside"), named("Harbour")];

ruleCases("coherence/stale-copy", {
  fires: [
    [
      "a name",
      ...edit("index.html", ...RENAMED, inLlms("Quayside rents out boats. Quayside has moorings too."), {
        is: 'P1 name went from "Quayside" to "Harbour"',
      }),
    ],
    [
      "a command",
      ...onHome(
        "<pre>$ pip install tides</pre>",
        "<pre>$ pip install harbour-tides</pre>",
        inLlms("```\npip install tides\n```"),
        {
          is: "P1 A command went from",
          at: ["llms.txt:6", "index.html:11"],
        },
      ),
    ],
    [
      "a status",
      ...onHome(
        "<p>Night cruises on the estuary (coming soon)</p>",
        "<p>Night cruises on the estuary</p>",
        inLlms("- Night cruises on the estuary: coming soon"),
        {
          is: "P1 A status",
        },
      ),
    ],
    [
      "a denial",
      ...onHome(
        "<p>Dogs are allowed on deck.</p>",
        "<p>Dogs are not allowed on deck.</p>",
        inLlms("Dogs are allowed on deck."),
        { is: "P1 A statement" },
      ),
    ],
    [
      "rewording in Japanese, against JSON-LD",
      ...edit(
        "index.html",
        ...["できます", "できません"].map((verb) =>
          home(
            `<p>船内では予約の変更が${verb}</p>${jsonLd({ "@type": "Service", description: "船内では予約の変更ができます" })}`,
            { lang: "ja" },
          ),
        ),
        {},
        { is: "P2 old form" },
      ),
    ],
    [
      "a link's target",
      ...onHome(
        '<a href="https://code.example/quay/old">Source</a>',
        '<a href="https://code.example/quay/new">Source</a>',
        inLlms("[Source](https://code.example/quay/old/)"),
        {
          is: "P2 A link went from",
        },
      ),
    ],
    [
      "rewording and a dropped item, as one finding",
      ...onTour(
        "<p>We leave from the north quay at dawn.</p><ul><li>Hot soup is served on board</li><li>Rugs</li></ul>",
        "<p>We leave from the east quay at dawn.</p><ul><li>Rugs</li></ul>",
        { "tour.md": "# Tour\n\nWe leave from the *north* quay at dawn.\n\n- Hot soup is served on board\n- Rugs" },
        { is: "P2 2 reworded or dropped phrases is still in /tour.md" },
      ),
    ],
  ],
  quiet: [
    [
      "no baseline",
      { "index.html": home("<p>Dogs are not allowed on deck.</p>"), ...inLlms("Dogs are allowed on deck.") },
    ],
    ["a former name", ...edit("index.html", ...RENAMED, inLlms("Formerly Quayside."))],
    [
      "a name in the changelog",
      ...edit("index.html", ...RENAMED, { "changelog.html": page("<p>Quayside gets charts.</p>") }),
    ],
    [
      "a sibling that shared the template",
      ...onTour("<p>Dogs are allowed on deck.</p>", "<p>Dogs are not allowed on deck.</p>", {
        "ferry.html": page("<p>Dogs are allowed on deck.</p>", { title: "Ferry" }),
      }),
    ],
    [
      "words that the page still has",
      ...onHome(
        "<pre>pip install tides</pre><pre>pip install tides</pre>",
        "<pre>pip install tides</pre><pre>pip install tides-extra</pre>",
        inLlms("`pip install tides`"),
      ),
    ],
    [
      "a sentence that only grew",
      ...onHome(
        "<p>We sail to the islands</p>",
        "<p>We sail to the islands every day</p>",
        inLlms("We sail to the islands"),
      ),
    ],
    [
      "a number, which is another rule's",
      ...onHome(
        "<p>We sail to 4 of the islands</p>",
        "<p>We sail to 6 of the islands</p>",
        inLlms("We sail to 4 of the islands"),
      ),
    ],
  ],
});
