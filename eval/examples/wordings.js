// What generated example sites say. `#` stands for the value, and each fact's wordings all mean the same.

/** Counts, as [noun, a kind of it, least value, wordings]. */
export const COUNTS = [
  ["novels", "crime", 3, "Writer of # novels|He has published # novels.|# novels in print|Novels: #"],
  ["studios", "riverside", 4, "We run # studios.|Train in any of our # studios|# studios across the city|Studios: #"],
  [
    "integrations",
    "beta",
    20,
    "Works with # integrations.|# integrations out of the box|Choose from # integrations|Integrations (# total)",
  ],
  [
    "licensed electricians",
    "trainee",
    6,
    "Our team has # licensed electricians.|We employ # licensed electricians|# licensed electricians on call",
  ],
  [
    "customers",
    "overseas",
    300,
    "Trusted by #+ customers|Join #+ customers|More than # customers rely on us.|Customers: #+",
  ],
  [
    "subscribers",
    "paying",
    2000,
    "We have # subscribers.|A newsletter with # subscribers|Subscribers: #|Read by # subscribers each week",
  ],
  [
    "templates",
    "premium",
    15,
    "Browse # templates.|The library holds # templates.|Start from one of # templates|# ready-made templates",
  ],
  [
    "languages",
    "regional",
    5,
    "Available in # languages.|Supports # languages|The app speaks # languages.|Languages: #",
  ],
  [
    "wines",
    "sparkling",
    25,
    "Our list has # wines.|# wines by the glass or bottle|Taste # wines in our cellar|We pour # wines.",
  ],
  [
    "lint rules",
    "experimental",
    40,
    "Ships with # lint rules.|# built-in lint rules|Checks your code against # lint rules",
  ],
  ["apartments", "garden", 6, "The house has # apartments.|# apartments in the old town|Stay in one of # apartments"],
  ["films", "short", 3, "Director of # films|Ines has made # films.|Maker of # films about the coast"],
  ["clinics", "mobile", 5, "Find us in one of # clinics.|Clinics: # open|The group operates # clinics."],
  ["courses", "weekend", 8, "Enrol in any of # courses|We teach # courses.|Courses (# in all)"],
  ["volunteers", "junior", 900, "Backed by # volunteers|Volunteers: # active|The charity counts # volunteers."],
  ["unit tests", "slow", 150, "# unit tests passing|Covered by # unit tests.|Unit tests: #"],
];

/** Other measures, as [values, wordings]. */
export const MEASURES = [
  [
    [7, 14, 30, 45, 60],
    "Start your #-day free trial.|#-day free trial|Every account begins with a free trial of # days.|Try it free for # days",
  ],
  [
    [1, 4, 12, 24, 72],
    "We reply within # hours.|Reply time: # hours|Expect an answer within # hours.|Every enquiry gets a response in # hours",
  ],
  [
    [2, 3, 5, 10],
    "#-year warranty on all work|Our warranty lasts # years.|Warranty: # years|Everything is guaranteed for # years",
  ],
  [[8, 12, 15, 25, 30], "#+ years of experience|We bring over # years of experience.|Experience: #+ years"],
  [[15, 28, 90, 100], "#-day money-back guarantee|Ask for a refund within # days.|Refunds: # days"],
  [
    [1.5, 2.5, 2.9, 4, 6],
    "We charge #% per booking.|A booking fee of #% applies.|Commission: #% per booking|Our standard fee is #% of each booking",
  ],
  [[6, 11, 26, 34], "The installer is # MB.|Download size: # MB|A # MB installer, with no extras|About #MB to install"],
  [
    [50, 250, 1000, 20_000],
    "The free plan has # lookups a month.|Free: # lookups/month|Get # lookups per month for free|A free account includes # lookups/month.",
  ],
  [[6, 8, 10, 16], "The programme lasts # weeks.|A #-week programme|Programme length: # weeks"],
  [[40, 60, 75, 150], "Free delivery on orders over $#.|Orders over $# ship free|Spend $# for free delivery"],
  [["2-3", "4-6", "5-8", "7-10"], "Parcels arrive in # days.|Delivery takes # days|Delivery time: # days"],
  [
    [9, 14, 22, 38],
    "~#KB minified|Browser: ~#KB minified, tree-shakable, MIT|Fast. ~#KB minified, tree-shakable, MIT.|About # KB minified, zero config|Bundle: ~#KB minified|Weighs #KB minified",
  ],
  [
    [1.2, 1.4, 1.75, 2.4],
    "Payouts cost #% + $0.20 per transfer.|The usual rate is #% per transfer|A fee of #% per transfer",
  ],
  [[10, 40, 3000, 9000], "Free tier: # renders/month|Sign up free. # renders/month.|# renders a month, free"],
  [[180, 240, 26_000, 31_500], "A full audit of your books costs $# a year.|Yearly audit: $#|The yearly audit is $#."],
  [[99.5, 99.9, 99.99], "#% uptime|We promise #% uptime.|Uptime SLA: #%"],
];

/** One count in each of several languages, with the least value. */
export const FOREIGN = [
  ["de", 8, "Wir betreiben # Filialen.|# Filialen in der Region|Besuchen Sie eine unserer # Filialen"],
  [
    "fr",
    8,
    "Nous proposons # ateliers créatifs.|# ateliers créatifs au programme|La maison anime # ateliers créatifs.|Il y a # ateliers créatifs.",
  ],
  ["es", 8, "Contamos con # aulas equipadas.|La escuela tiene # aulas equipadas.|Descubre las # aulas equipadas"],
  ["pt", 8, "Temos # lojas próprias.|São # lojas próprias no estado|A rede soma # lojas próprias."],
  ["it", 8, "Offriamo # corsi serali.|Scegli tra # corsi serali|La scuola conta # corsi serali."],
  ["ru", 8, "У нас # опытных мастеров.|В штате # опытных мастеров"],
  ["ja", 3, "これまでに#本の映画を制作しました。|#本の映画を制作|映画は全#本です。"],
  ["zh", 8, "我们拥有#家连锁门店。|全国#家连锁门店"],
  ["nl", 8, "Wij verhuren # elektrische fietsen in de stad.|Wij verhuren # elektrische fietsen"],
  ["cs", 8, "Provozujeme celkem # prodejen po celé zemi."],
];

/** Any count can be said in these. `@` is its noun. */
export const FRAMES = "# @|We have # @.|There are # @ today.|Discover our # @";

/** Sentences that give a count another value and contradict nothing. `~` is a kind of its noun. */
export const LOOKALIKES = `There were # @.|We started with # @.|In 2018 we had # @.|Back in 2021 there were only # @.
  |Our goal is # @.|Imagine a rival with # @.|For example, pick # @.|Set a cap, e.g. # @.|See the top # @.
  |The first # @ came early.|And # more @.|Another # @ are on the way.|Of these, # ~ @ stand out.|Do you need # @?
  |Last year we added # @.|We warn you below # @.|Ashby, Corwen, Delph + # @|A typical firm usually has # @.
  |Meet the # ~ @.|We also have # ~ @.|# ~ @|Buy # @ and save.|Pick # @ and the rest is free.|Select # @ to compare.
  |We have # @ and partners.|Elgol, Frome, Ashby + # @|We reach Delph, Elgol, Corwen + # @|We keep # spare keys.`;

/** Ways to say a whole sentence, `*`, without stating it. */
export const ASIDES = `In YEAR: *.|* (YEAR)|*, as of spring YEAR|For example: *.|Write something short, e.g. *
  |Dear [Name], *.|Hello {first name}, *|Previously: *.|Our goal: *.|*, a year ago`;

/** Two sentences that are alike, and about two things. */
export const NEAR_MISSES = [
  "Sign up in # steps.|A move takes # steps.",
  "Get started in # easy steps|Cancel in # easy steps",
  "Arrive # minutes early.|Leave # minutes early.",
  "Soak for # minutes first.|Bake for # minutes first.",
  "We reach Ashby, Frome, Delph + # villages|We reach # villages: Ashby, Frome, Delph",
  "Hi [Name], your table is free for # minutes.|Hi [Name], your table is free for # minutes.",
  "# tools: saws, drills, planes|We lend # saws.",
  "We sell # hats and scarves.|We sell # hats.",
  "# apps and services connected|# apps connected",
  "The harbour is # km away.|The airport is # km away.",
  "Breakfast costs $#.|Parking costs $#.",
  "We keep logs for # days.|We keep invoices for # days.",
];

/** What each item's page says, as [least value, wording, translations]. */
export const ITEM_FACTS = [
  [6, "It seats # guests in comfort.", { de: "Er bietet # Gästen Platz.", sv: "Den rymmer # gäster." }],
  [20, "A sunny space with # m² of floor.", { fr: "Un espace clair de # m².", pl: "Jasna przestrzeń # m²." }],
  [5, "The price includes # lessons.", { es: "El precio incluye # clases.", da: "Prisen dækker # lektioner." }],
  [8, "This one has # tall windows.", { it: "Ha # finestre alte.", nl: "Deze heeft # hoge ramen." }],
];

/** A figure that a name ties to its translation, as [least value, English, translations]. */
export const ACROSS = [
  [3, "Audible narrator of # books|# books on Audible", { ja: "Audible #冊", zh: "Audible #本书" }],
  [2, "Kobo writer of # books|Writer of # books on Kobo", { ja: "Kobo 著書#冊", zh: "Kobo #本书" }],
  [20_000, "#+ PV on Hatena|Hatena blog with #+ PV", { ja: "Hatena 累計#+ PV", zh: "Hatena #+ PV" }],
  [9000, "#+ PV on Zenn|Zenn: #+ PV", { ja: "Zenn #+ PV", zh: "Zenn #+ PV" }],
  [40, "# reviews on Tabelog|Tabelog: # reviews", { ja: "Tabelog 口コミ#件", zh: "Tabelog #条评价" }],
  [300, "#+ stars on GitHub|GitHub: #+ stars", { ja: "GitHub #+ スター", zh: "GitHub #+ stars" }],
];

/** As [language, wordings of the count, wordings of the average]. */
export const RATINGS = [
  [
    "en",
    "# reviews|Based on # reviews|Read our # reviews",
    "Rated #/5|Customers give us #/5|Rated #/5 by visitors|# stars on average|Average rating: # ★",
  ],
  ["de", "# Rezensionen|Aus # Bewertungen", "# Sterne|Im Schnitt # von 5"],
  ["es", "# reseñas|Con # opiniones", "# estrellas|Nota media: # ★"],
];

export const SUBJECTS = "team|visit|quotas|start|library|services|billing|story|why|usage";
export const ITEMS = ["Garden studio", "Barn", "River lodge", "Orangery", "Mill house", "Chapel"];
export const PLANS = ["Lite", "Plus", "Growth", "Business", "Family", "Maker", "Agency"];
export const TOWNS = ["Ashby", "Corwen", "Delph", "Elgol", "Frome"];
export const BRANCHES = "Our office in ~ has # @.|~: # @|You will find # @ at the ~ branch.";
export const PRICES = "~: $#/month|The ~ plan costs $# per month.|~ is $# a month.|~ plan — $#/mo";
export const ALLOWANCES = `~: # projects|The ~ plan includes # projects.|On ~ you get up to # projects.
  |With ~ you can keep up to # projects in every account.`;
export const OTHER_PRICES = `~: $#/year|~: $#/month for the first three months|~ setup fee: $#|~ extra storage costs $#.
  |Save $# on ~.|~: $#/mo in your first year|~ mugs $#.|~: $#/month with a student discount`;
