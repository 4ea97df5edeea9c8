// Invented sites of software products, as [name, files, conflicts]: any pair not listed is different.
import { cards, jsonLd, llms, page, table, tile, twin } from "./build.js";

const offer = (price, name) => ({ "@type": "Offer", name, price, priceCurrency: "USD" });
const app = (name, offers, more) => jsonLd({ "@type": "SoftwareApplication", name, offers, ...more });

export const examples = [
  [
    "a trial in two wordings",
    {
      "index.html": page("Notewharf", ["Start your 14-day free trial. No card needed.", "Plans from $8 a month."]),
      "llms.txt": llms(
        "Notewharf",
        "New accounts can try everything free for 30 days. Deleted notes are kept for 90 days.",
      ),
    },
    [["14", "30"]],
  ],
  [
    "a plan's price in prose",
    {
      "index.html": page("Queuelark", cards(["Solo", "$15/mo", "2 inboxes"], ["Team", "$49/mo", "10 inboxes"])),
      "llms.txt": llms("Queuelark", "Most customers choose Team, which costs $39 per month."),
    },
    [["49", "39"]],
  ],
  [
    "a quota a hundredfold",
    {
      "index.html": page(
        "Pingmoth",
        cards(
          ["Free", "1,000 API calls / month", "3 projects"],
          ["Scale", "$79 / month", "2,000,000 API calls / month"],
        ),
      ),
      "docs/limits.html": page(
        "Limits",
        "On the Free plan you can make 100,000 API calls each month. Requests time out after 20 seconds.",
      ),
    },
    [["1,000", "100,000"]],
  ],
  [
    "one sentence on integrations",
    {
      "index.html": page("Flowgannet", [
        "Flowgannet connects to 85 tools your team already uses.",
        "Set up in 5 minutes.",
      ]),
      "llms.txt": llms(
        "Flowgannet",
        "> Flowgannet connects to 62 tools your team already uses.",
        "Syncs run every 15 minutes.",
      ),
    },
    [["85", "62"]],
  ],
  [
    "two floors of customers",
    {
      "index.html": page("Rotabird", ["Join 12,000+ teams who plan their shifts with Rotabird.", "Just $3 per user."]),
      "about.html": page("About", "We are 17 people, and more than 2,500 teams rely on what we build."),
    },
    [["12,000", "2,500"]],
  ],
  [
    "a transaction fee in the terms",
    {
      "index.html": page("Tillfinch", ["No subscription. We take 2.5% of each sale.", "Payouts land in 2 days."]),
      "terms.html": page(
        "Terms of service",
        "Tillfinch deducts a platform fee of 3.5% from every transaction. Chargebacks cost $15.",
      ),
    },
    [["2.5", "3.5"]],
  ],
  [
    "storage in a table",
    {
      "index.html": page(
        "Boxheron",
        table(
          ["Plan", "Storage", "Price"],
          ["Basic", "50 GB", "$4"],
          ["<a href='/plus.html'>Plus</a>", "200 GB", "$9"],
        ),
      ),
      "plus.html": page(
        "Boxheron Plus",
        "Plus gives you 500 GB of room for your files, and 180 days of version history.",
      ),
    },
    [["200", "500"]],
  ],
  [
    "a from-price in the description",
    {
      "index.html": page(
        "Formtern",
        cards(["Starter", "$19 per month", "5 forms"], ["Business", "$59 per month", "40 forms"]),
        { description: "Online forms that people finish. Plans start at $12 per month." },
      ),
      "llms.txt": llms("Formtern", "A form builder with 70 templates."),
    },
    [["12", "19"]],
  ],
  [
    "a named offer",
    {
      "index.html": page("Chartpike", cards(["Pro", "$29/month"], ["Agency", "$99/month"]), {
        head: app("Chartpike", [offer("24", "Pro")]),
      }),
      "llms.txt": llms("Chartpike", "Dashboards with 18 chart types."),
    },
    [["29", "24"]],
  ],
  [
    "an unnamed offer",
    {
      "index.html": page(
        "Clipwren",
        ["Buy Clipwren once for $35 and keep it for good.", "It remembers your last 500 clips."],
        { head: app("Clipwren", offer("20")) },
      ),
      "llms.txt": llms("Clipwren", "A clipboard manager. A licence covers 3 computers."),
    },
    [["35", "20"]],
  ],
  [
    "an aggregate offer's lowest price",
    {
      "index.html": page("Mailcurlew", ["Plans start at $15 a month.", "Pick from 45 newsletter layouts."], {
        head: app("Mailcurlew", { "@type": "AggregateOffer", lowPrice: "9", highPrice: "120", priceCurrency: "USD" }),
      }),
      "llms.txt": llms("Mailcurlew", "Newsletter software with a 21-day trial."),
    },
    [["9", "15"]],
  ],
  [
    "one app under two names",
    {
      "index.html": page("Focusnook", "A calm timer for 25-minute work sessions.", {
        head: app("Focusnook", offer("4.99")),
      }),
      "download.html": page("Download", "The download is 18 MB.", {
        head: app("Focusnook - Focus Timer", offer("7.99")),
      }),
    },
    [["4.99", "7.99"]],
  ],
  [
    "an app's rating and count",
    {
      "index.html": page("Sleepotter", ["Rated 4.8 by 3,200 reviewers.", "Drift off to 60 soundscapes."], {
        head: app("Sleepotter", undefined, {
          aggregateRating: { "@type": "AggregateRating", ratingValue: "4.5", reviewCount: "410" },
        }),
      }),
      "llms.txt": llms("Sleepotter", "A sleep app with stories of about 20 minutes."),
    },
    [
      ["4.8", "4.5"],
      ["3,200", "410"],
    ],
  ],
  [
    "an uptime promise",
    {
      "index.html": page("Hostpetrel", [tile("99.99%", "Uptime guarantee"), tile("14", "Regions")]),
      "sla.html": page(
        "Service level agreement",
        "We guarantee that the service is available 99.5% of the time. If we miss that, you are credited 10% of your bill.",
      ),
    },
    [["99.99", "99.5"]],
  ],
  [
    "a support reply time",
    {
      "index.html": page("Deskplover", ["Real people answer support tickets within 2 hours.", "From $11 per agent."]),
      "llms.txt": llms("Deskplover", "- Support response time: within 24 hours\n- Interface languages: 9"),
    },
    [["2", "24"]],
  ],
  [
    "an evergreen post's free tier",
    {
      "index.html": page("Linkstoat", ["The free plan includes 50 short links a month.", "Pro is $7 a month."]),
      "blog/shorten-a-link.html": page("How to shorten a link", [
        "It takes 3 clicks.",
        "Linkstoat lets you create 25 links per month for free, which is plenty for a side project.",
      ]),
    },
    [["50", "25"]],
  ],
  [
    "a twin's upload limit",
    {
      "index.html": page("Sendmarten", "Send large files with a link."),
      "docs/uploads.html": page("Uploads", ["Each file can be up to 5 GB.", "Links expire after 7 days."]),
      "docs/uploads.md": twin("Uploads", "Each file can be up to 2 GB.", "A transfer holds up to 100 files."),
    },
    [["5", "2"]],
  ],
  [
    "languages in the full text",
    {
      "index.html": page("Captionfox", "Subtitles in 98 languages, for $0.20 a minute."),
      "llms.txt": llms("Captionfox", "Automatic subtitles with 6 export formats."),
      "llms-full.txt": twin("Captionfox", "## Languages", "Captionfox can subtitle video in 31 languages."),
    },
    [["98", "31"]],
  ],
  [
    "a footer's users",
    {
      "index.html": page("Budgetvole", [
        "<section><p>Over 80,000 people budget with us.</p><p>Link accounts from 340 banks.</p></section>",
        "<footer>Budgetvole, loved by 50,000+ users</footer>",
      ]),
      "llms.txt": llms("Budgetvole", "Personal budgeting for $5 a month."),
    },
    [["80,000", "50,000"]],
  ],
  [
    "a money-back period",
    {
      "index.html": page("Themeskua", [
        "Every purchase has a 30-day money-back guarantee.",
        "Themes are $69, with 12 months of updates.",
      ]),
      "refunds.html": page("Refund policy", "You may ask for a full refund within 7 days of purchase."),
    },
    [["30", "7"]],
  ],
  [
    "seats and price of a plan",
    {
      "index.html": page(
        "Boardlinnet",
        cards(["Studio", "$45/mo", "Up to 15 members"], ["Company", "$130/mo", "Up to 60 members"]),
      ),
      "llms.txt": llms(
        "Boardlinnet",
        "## Plans",
        "### Studio",
        "- $54 per month\n- Up to 10 members",
        "### Personal",
        "- $6 per month",
      ),
    },
    [
      ["15", "10"],
      ["45", "54"],
    ],
  ],
  [
    "a yearly discount",
    {
      "index.html": page("Invoiceling", ["Pay yearly and save 20%.", "Standard is $16 a month."]),
      "faq.html": page("Billing questions", [
        "<h2>Is annual billing cheaper?</h2>",
        "Yes, annual plans are discounted by 35%. Charities get 50% off.",
      ]),
    },
    [["20", "35"]],
  ],
  [
    "retention in the privacy notice",
    {
      "index.html": page("Logbittern", ["We keep your logs for 90 days on every plan.", "Ingest costs $0.40 per GB."]),
      "privacy.html": page(
        "Privacy notice",
        "Customer logs are retained for 30 days and then erased. Invoices are retained for 7 years.",
      ),
    },
    [["90", "30"]],
  ],
  [
    "a library's size",
    {
      "index.html": page("Tinyrail", ["A router that weighs only 3 kB gzipped.", tile("0", "Dependencies")]),
      "llms.txt": llms("Tinyrail", "- Bundle size: 11 kB gzipped\n- Requires Node 20 or later"),
    },
    [["3", "11"]],
  ],
  [
    "an onboarding range",
    {
      "index.html": page("Ledgerkite", ["Most customers go live in 2-4 weeks.", "Close the books 40% faster."]),
      "llms.txt": llms("Ledgerkite", "Implementation typically takes 6-8 weeks. Contracts run for 12 months."),
    },
    [["2-4", "6-8"]],
  ],
  [
    "a broken floor of icons",
    {
      "index.html": page("Glyphmere", "More than 5,000 icons, drawn on a 24 px grid."),
      "llms.txt": llms("Glyphmere", "The full set has 1,240 icons in 36 categories."),
    },
    [["5,000", "1,240"]],
  ],
  [
    "credits in a comparison table",
    {
      "index.html": page(
        "Pixelshrike",
        table(["", "Hobby", "Creator"], ["Price", "$10", "$28"], ["Credits per month", "80", "600"]),
      ),
      "help/credits.html": page(
        "About credits",
        "Creator subscribers receive 150 credits every month. An upscale uses 2 credits.",
      ),
    },
    [["600", "150"]],
  ],
  [
    "an affiliate commission",
    {
      "index.html": page("Coursewigeon", [
        "Refer a teacher and earn 30% recurring commission.",
        "Host your course for $39 a month.",
      ]),
      "affiliates.html": page(
        "Affiliate programme",
        "Partners get 25% of every payment their referrals make. The cookie lasts 60 days, and the minimum payout is $50.",
      ),
    },
    [["30", "25"]],
  ],
  [
    "an own price on a comparison page",
    {
      "index.html": page("Meetdunlin", ["One plan: $8 per user per month.", "Calls hold up to 100 people."]),
      "compare.html": page(
        "Meetdunlin or Callorama?",
        "Callorama charges $17 per user. Meetdunlin is only $6 per user per month.",
      ),
    },
    [["8", "6"]],
  ],
  [
    "one plan's offer on two pages",
    {
      "index.html": page("Vaultsnipe", "A password manager for the whole household.", {
        head: app("Vaultsnipe", [offer("36", "Family"), offer("18", "Individual")]),
      }),
      "pricing.html": page("Pricing", "Family covers 6 people.", {
        head: app("Vaultsnipe App", [offer("48", "Family")]),
      }),
    },
    [["36", "48"]],
  ],
  [
    "sibling plans in one wording",
    {
      "index.html": page(
        "Taskavocet",
        cards(
          ["Starter", "$7 per month", "3 projects", "5 GB of storage"],
          ["Growth", "$21 per month", "25 projects", "50 GB of storage"],
        ),
      ),
      "llms.txt": llms("Taskavocet", "Enterprise is $90 per month and includes 400 projects and 750 GB of storage."),
    },
    [],
  ],
  [
    "monthly and yearly billing",
    {
      "index.html": page("Draftgrebe", "Pro is $12 per month, billed monthly."),
      "llms.txt": llms("Draftgrebe", "Pro is $108 per year, which works out at $9 per month when billed annually."),
    },
    [],
  ],
  [
    "a changelog",
    {
      "index.html": page("Syncsiskin", "Syncsiskin has 48 connectors and accepts files up to 250 MB."),
      "changelog.html": page("Changelog", [
        "<h2>March 2022</h2>",
        "We now have 20 connectors.",
        "<h2>June 2021</h2>",
        "Raised the file limit from 10 MB to 40 MB.",
      ]),
    },
    [],
  ],
  [
    "a mock dashboard",
    {
      "index.html": page("Shopmetrica", [
        "Used by 4,000 customers.",
        "<figure aria-label='Sample dashboard'><h3>Your store today</h3><div><b>128</b> <span>Customers</span></div><div><b>$3,420</b> <span>Revenue</span></div><div><b>2.7%</b> <span>Conversion</span></div></figure>",
      ]),
      "llms.txt": llms("Shopmetrica", "Store analytics for $25 a month."),
    },
    [],
  ],
  [
    "competitors in a table",
    {
      "index.html": page("Signwhimbrel", "Signwhimbrel costs $10 a month for 50 documents."),
      "compare.html": page(
        "How we compare",
        table(
          ["Product", "Monthly price", "Documents", "Trial"],
          ["Inkorama", "$25", "15", "7 days"],
          ["Paraphix", "$40", "100", "30 days"],
        ),
      ),
    },
    [],
  ],
  [
    "sample output",
    {
      "index.html": page("Linkferret", "Linkferret checks 900 links a second, with 32 rules."),
      "docs/start.html": page("Getting started", [
        "You should see something like this:",
        "<pre><code>Checked 214 links in 12 pages\n3 rules failed</code></pre>",
      ]),
    },
    [],
  ],
  [
    "a worked bill",
    {
      "index.html": page("Textpipit", "Messages cost $0.04 each. Your first 100 messages are free."),
      "docs/billing.html": page(
        "Understanding your bill",
        "Suppose you send 2,100 messages in your first month. You pay for 2,000 messages, so the bill is $80.",
      ),
    },
    [],
  ],
  [
    "trial, refund and grace periods",
    {
      "index.html": page("Backupbunting", ["Try it free for 14 days.", "Snapshots are kept for 365 days."]),
      "llms.txt": llms(
        "Backupbunting",
        "Refunds are available for 30 days. After a failed payment the account stays open for 7 days.",
      ),
    },
    [],
  ],
  [
    "a launch promotion",
    {
      "index.html": page("Slidemerlin", "A lifetime licence is $149."),
      "students.html": page("Student offer", [
        "With a student card, a lifetime licence is $59.",
        "Classes of 20 or more pay $39 a licence.",
      ]),
    },
    [],
  ],
  [
    "case studies",
    {
      "index.html": page("Hirelapwing", "Customers hire 35% faster on average. We serve 700 companies."),
      "customers/freight.html": page("A freight firm's story", "The group of 4 companies now hires 60% faster."),
      "customers/clinic.html": page("A clinic's story", "With 9 recruiters, the clinic now hires 22% faster."),
    },
    [],
  ],
  [
    "parts of a library",
    {
      "index.html": page("Blockteal", "420 components, ready to paste."),
      "llms.txt": llms(
        "Blockteal",
        "- Forms: 64 components\n- Navigation: 38 components\n- Marketing: 112 components",
        "45 components are free.",
      ),
    },
    [],
  ],
  [
    "rate limits by endpoint",
    {
      "index.html": page("Geoquail", "Maps and addresses through one API."),
      "docs/search.html": page("Search endpoint", "Limited to 600 requests per minute. Returns up to 50 results."),
      "docs/reverse.html": page("Reverse endpoint", "Limited to 120 requests per minute. Returns up to 10 results."),
    },
    [],
  ],
  [
    "sibling apps with offers",
    {
      "index.html": page("Smallforge Apps", "We make 2 small utilities for the desktop."),
      "snap.html": page("Smallforge Snap", "Screenshots in a 9 MB app.", { head: app("Smallforge Snap", offer("15")) }),
      "record.html": page("Smallforge Record", "Screen recording in a 34 MB app.", {
        head: app("Smallforge Record", offer("29")),
      }),
    },
    [],
  ],
  [
    "an aggregate offer around a plan",
    {
      "index.html": page("Pollredstart", "Our middle plan, Team, is $45 a month.", {
        head: app("Pollredstart", {
          "@type": "AggregateOffer",
          lowPrice: "14",
          highPrice: "160",
          offerCount: 3,
          priceCurrency: "USD",
        }),
      }),
      "llms.txt": llms("Pollredstart", "Extra seats are $6 a month."),
    },
    [],
  ],
  [
    "a free download with a paid plan",
    {
      "index.html": page("Habitwagtail", "Free to download, with 5 habits.", {
        head: app("Habitwagtail", offer("0", "Free")),
      }),
      "llms.txt": llms("Habitwagtail", "Premium costs $3.99 a month and tracks 50 habits."),
    },
    [],
  ],
  [
    "fees by payment method",
    {
      "index.html": page("Paygoosander", "Domestic cards cost 1.4% per transaction."),
      "llms.txt": llms(
        "Paygoosander",
        "International cards cost 2.9% per transaction. Bank debits cost 0.8% per transaction. Currency conversion adds 2%.",
      ),
    },
    [],
  ],
  [
    "an old announcement",
    {
      "index.html": page("Wikiserin", "9,000 teams write in Wikiserin, for $10 per editor."),
      "blog/2020-year-in-review.html": page("Our year in review", [
        "<time datetime='2020-12-18'>18 December 2020</time>",
        "We ended the year with 600 teams, and the beta price was $4 per editor.",
      ]),
    },
    [],
  ],
  [
    "reply times by plan",
    {
      "index.html": page(
        "Cloudtwite",
        cards(["Standard support", "Replies within 24 hours"], ["Priority support", "Replies within 4 hours"]),
      ),
      "llms.txt": llms(
        "Cloudtwite",
        "Security reports are acknowledged within 48 hours. Maintenance is announced 72 hours ahead.",
      ),
    },
    [],
  ],
  [
    "versioned documents",
    {
      "index.html": page("Cachedipper", "A cluster can have up to 64 nodes and values of 16 MB."),
      "docs/v1/limits.html": page("Limits (legacy release)", [
        "These pages describe a release that is no longer supported.",
        "A cluster can have up to 8 nodes and values of 2 MB.",
      ]),
    },
    [],
  ],
  [
    "notations and rounding",
    {
      "index.html": page("Fontbrambling", ["10K designers use our 300+ typefaces.", "Try any of them for 2 weeks."]),
      "llms.txt": llms(
        "Fontbrambling",
        "Used by 10,000 designers. The catalogue has 327 typefaces, and trials last 14 days.",
      ),
    },
    [],
  ],
];
