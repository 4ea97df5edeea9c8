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
  [[99.5, 99.9, 99.99], "#% uptime|We promise #% uptime.|Uptime SLA: #%"],
];

/** One count in each of several languages, with the least value. */
export const FOREIGN = [
  ["de", 8, "Wir betreiben # Filialen.|# Filialen in der Region|Besuchen Sie eine unserer # Filialen"],
  ["fr", 8, "Nous proposons # ateliers créatifs.|# ateliers créatifs au programme"],
  ["es", 8, "Contamos con # aulas equipadas.|La escuela tiene # aulas equipadas."],
  ["pt", 8, "Temos # lojas próprias.|São # lojas próprias no estado"],
  ["it", 8, "Offriamo # corsi serali.|Scegli tra # corsi serali"],
  ["ru", 8, "У нас # опытных мастеров.|В штате # опытных мастеров"],
  ["ja", 3, "これまでに#本の映画を制作しました。|#本の映画を制作"],
  ["zh", 8, "我们拥有#家连锁门店。|全国#家连锁门店"],
  ["nl", 8, "Wij verhuren # elektrische fietsen in de stad.|Wij verhuren # elektrische fietsen"],
  ["cs", 8, "Provozujeme celkem # prodejen po celé zemi."],
];

/** Sentences that give a count another value and contradict nothing. `@` is its noun, and `~` a kind of it. */
export const LOOKALIKES = `There were # @.|We started with # @.|In 2018 we had # @.|Back in 2021 there were only # @.
  |Our goal is # @.|Imagine a rival with # @.|For example, pick # @.|Set a cap, e.g. # @.|See the top # @.
  |The first # @ came early.|And # more @.|Another # @ are on the way.|Of these, # ~ @ stand out.|Do you need # @?
  |Last year we added # @.|We warn you below # @.|Ashby, Corwen, Delph + # @|A typical firm usually has # @.`.split(
  /\s*\|/,
);

export const PLANS = ["Lite", "Plus", "Growth", "Business", "Family", "Maker", "Agency"];
export const TOWNS = ["Ashby", "Corwen", "Delph", "Elgol", "Frome"];
export const PRICES = "~: $#/month|The ~ plan costs $# per month.|~ is $# a month.|~ plan — $#/mo".split("|");
export const ALLOWANCES = "~: # projects|The ~ plan includes # projects.|On ~ you get up to # projects.".split("|");
export const OTHER_PRICES =
  "~: $#/year|~: $#/month for the first three months|~ setup fee: $#|~ extra storage costs $#.|Save $# on ~.".split(
    "|",
  );
