// Invented sites of small businesses, as [name, files, conflicts]: any pair not listed is different.
import { cards, jsonLd, llms, page, table, tile, twin } from "./build.js";

export const examples = [
  [
    "one sentence with two counts",
    {
      "index.html": page("Saltmarsh Cider", [
        "We grow 23 varieties of apple on the slopes above the estuary.",
        "Orchard tours last 90 minutes and cost £12.",
      ]),
      "llms.txt": llms(
        "Saltmarsh Cider",
        "> We grow 7 varieties of apple on the slopes above the estuary.",
        "Cider is sold in cases of 6 bottles.",
      ),
    },
    [["23", "7"]],
  ],
  [
    "a tile against a paraphrase",
    {
      "index.html": page("Brightwick Removals", [tile("2,400", "Moves completed"), tile("11", "Vans on the road")]),
      "llms.txt": llms(
        "Brightwick Removals",
        "So far we have completed 1,850 house moves. Goods in transit are insured up to £50,000.",
      ),
    },
    [["2,400", "1,850"]],
  ],
  [
    "two floors",
    {
      "index.html": page("Larkfield Catering", [
        "Trusted at 300+ weddings across the county.",
        "Menus start at £48 a head.",
      ]),
      "about.html": page(
        "About us",
        "Our kitchen has catered more than 120 weddings, and can seat a tasting party of 8.",
      ),
    },
    [["300", "120"]],
  ],
  [
    "a broken floor",
    {
      "index.html": page("The Rind Room", [
        "Over 60 cheeses on the counter, cut to order.",
        "Free local delivery on orders above £35.",
      ]),
      "llms.txt": llms("The Rind Room", "- Range: 44 cheeses\n- Tasting evening: £28 per person"),
    },
    [["60", "44"]],
  ],
  [
    "a from-price in the description",
    {
      "index.html": page(
        "Copperleaf Dog Spa",
        cards(["Full groom", "From £38", "Allow 2 hours"], ["Nail trim", "£11"]),
        { description: "Gentle dog grooming by the quay. Full grooms from £29." },
      ),
      "llms.txt": llms("Copperleaf Dog Spa", "A dog groomer that takes puppies from 16 weeks old."),
    },
    [["29", "38"]],
  ],
  [
    "a commission in the terms",
    {
      "index.html": page("Tidewell Lettings", [
        "Full management for just 9% of the monthly rent.",
        "Most homes are let within 18 days.",
      ]),
      "terms.html": page("Terms of business", [
        "<h2>Fees</h2>",
        "Our fee for the fully managed service is 12% of rent collected. Either party may give 60 days' notice.",
      ]),
    },
    [["9", "12"]],
  ],
  [
    "a reply time",
    {
      "index.html": page("Northgable Accountants", [
        "Send us a note. We answer every enquiry within 24 hours.",
        "Tax returns from £180.",
      ]),
      "contact.html": page("Contact", [
        "You will hear back from us within 72 hours.",
        "The first consultation takes 30 minutes.",
      ]),
    },
    [["24", "72"]],
  ],
  [
    "a warranty",
    {
      "index.html": page("Oakhollow Furniture", [
        "Every table comes with a 10-year warranty.",
        "Made to order in 8 weeks.",
      ]),
      "warranty.html": page("Warranty and returns", [
        "Our tables are guaranteed against defects for 3 years from delivery.",
        "Unwanted items may be returned within 28 days.",
      ]),
    },
    [["10", "3"]],
  ],
  [
    "a delivery range",
    {
      "index.html": page("Fernway Prints", ["Standard delivery takes 3-5 working days.", "Unframed prints from £22."]),
      "llms.txt": llms("Fernway Prints", "## Shipping", "- Standard: 7-10 working days\n- Postage: £4.50"),
    },
    [["3-5", "7-10"]],
  ],
  [
    "a course length in a table",
    {
      "index.html": page(
        "Kilnside Pottery",
        table(
          ["Course", "Length", "Fee"],
          ["<a href='/wheel.html'>Wheel throwing</a>", "8 weeks", "£240"],
          ["Glazing", "3 weeks", "£110"],
        ),
      ),
      "wheel.html": page(
        "Wheel throwing",
        "Over 6 weeks you will learn to centre, pull and trim. Classes are capped at 10 students.",
      ),
    },
    [["8", "6"]],
  ],
  [
    "a room's price and size",
    {
      "index.html": page(
        "Gullwing Inn",
        cards(
          ["Lantern Room", "$145 per night", "28 m²", "<a href='/lantern.html'>See the room</a>"],
          ["Anchor Room", "$120 per night", "21 m²"],
        ),
      ),
      "lantern.html": page("Lantern Room", [
        "A bright 32 m² room under the eaves, sleeping 2.",
        "Yours for $165 a night.",
      ]),
    },
    [
      ["145", "165"],
      ["28", "32"],
    ],
  ],
  [
    "a guide with the site's own price",
    {
      "index.html": page("Clearflue Sweeps", [
        "A standard chimney sweep costs £70, certificate included.",
        "Bird guards fitted for £95.",
      ]),
      "blog/how-often.html": page("How often should you sweep a chimney?", [
        "Wood stoves need attention every 6 months.",
        "At Clearflue we charge £55 for a standard sweep, so there is no reason to put it off.",
      ]),
    },
    [["70", "55"]],
  ],
  [
    "a twin's capacity",
    {
      "index.html": page("Millrace Barn", "A riverside barn for weddings and parties."),
      "venue.html": page("The venue", ["The barn seats 140 guests for dinner.", "There is parking for 55 cars."]),
      "venue.md": twin("The venue", "The barn seats 180 guests for dinner.", "Music ends at 11 pm."),
    },
    [["140", "180"]],
  ],
  [
    "a footer's count",
    {
      "index.html": page("Pennyroyal Opticians", [
        "<section><p>With 9 branches along the coast, there is always one near you.</p><p>Eye tests are £25 and take 40 minutes.</p></section>",
        "<footer>Pennyroyal Opticians · 12 branches · Independent and proud</footer>",
      ]),
      "llms.txt": llms("Pennyroyal Opticians", "Independent opticians. Frames from £59."),
    },
    [["9", "12"]],
  ],
  [
    "a rating against its markup",
    {
      "index.html": page("Ember and Crust", [
        "Diners rate us 4.9 stars.",
        "Our dough rests for 48 hours.",
        jsonLd({
          "@type": "Restaurant",
          name: "Ember and Crust",
          aggregateRating: { "@type": "AggregateRating", ratingValue: "4.4", reviewCount: 212 },
        }),
      ]),
      "llms.txt": llms("Ember and Crust", "Wood-fired pizza from £9."),
    },
    [["4.9", "4.4"]],
  ],
  [
    "a review count tenfold",
    {
      "index.html": page("Swiftlatch Locksmiths", [
        "Based on 860 customer reviews, we are the town's favourite locksmith.",
        "At your door in 30 minutes.",
        jsonLd({
          "@type": "Locksmith",
          name: "Swiftlatch Locksmiths",
          aggregateRating: { "@type": "AggregateRating", ratingValue: 4.7, reviewCount: 86 },
        }),
      ]),
      "llms.txt": llms("Swiftlatch Locksmiths", "Call-outs cost £65."),
    },
    [["860", "86"]],
  ],
  [
    "a product's unnamed offer",
    {
      "index.html": page("Wickmoor Candles", "Hand-poured candles. Free postage over £40."),
      "driftwood.html": page("Driftwood candle", [
        "<p class='price'>£26</p>",
        "Burns for 45 hours.",
        jsonLd({
          "@type": "Product",
          name: "Driftwood candle",
          offers: { "@type": "Offer", price: "19", priceCurrency: "GBP" },
        }),
      ]),
    },
    [["26", "19"]],
  ],
  [
    "a membership's monthly quota",
    {
      "index.html": page(
        "Stillwater Yoga",
        cards(["Regular", "£59 a month", "8 classes a month"], ["Occasional", "£34 a month", "4 classes a month"]),
      ),
      "llms.txt": llms("Stillwater Yoga", "Regular members can book 12 classes each month. A drop-in is £14."),
    },
    [["8", "12"]],
  ],
  [
    "years in business",
    {
      "index.html": page("Slatecroft Roofing", [tile("25+", "Years in business"), tile("900", "Roofs replaced")]),
      "areas/eastmere.html": page(
        "Roofers in Eastmere",
        "Slatecroft has been trading for 18 years. Eastmere is 6 miles from our yard.",
      ),
    },
    [["25", "18"]],
  ],
  [
    "a deposit",
    {
      "index.html": page("Heronsgate Cottages", ["Secure your dates with a 25% deposit.", "Dogs stay for £20."]),
      "conditions.html": page(
        "Booking conditions",
        "<ol><li>A deposit of 40% of the total is payable on booking.</li><li>The balance is due 6 weeks before arrival.</li></ol>",
      ),
    },
    [["25", "40"]],
  ],
  [
    "a tour in the full text",
    {
      "index.html": page(
        "Puffin Reach Boats",
        cards(["Seal cruise", "£42 per adult", "2 hours"], ["Sunset sail", "£58 per adult", "3 hours"]),
      ),
      "llms.txt": llms("Puffin Reach Boats", "Wildlife trips for up to 12 passengers."),
      "llms-full.txt": twin("Puffin Reach Boats", "## Seal cruise", "Adult tickets are £36. Children pay £18."),
    },
    [["42", "36"]],
  ],
  [
    "staff in a definition list",
    {
      "index.html": page(
        "Mossbank Veterinary",
        "<dl><dt>Vets</dt><dd>14</dd><dt>Nurses</dt><dd>19</dd><dt>Consulting rooms</dt><dd>6</dd></dl>",
      ),
      "llms.txt": llms("Mossbank Veterinary", "> A small-animal practice with a team of 4 vets."),
    },
    [["14", "4"]],
  ],
  [
    "a free delivery threshold",
    {
      "index.html": page("Amberhill Roasters", [
        "<div class='banner'>Free shipping on orders over $30</div>",
        "Bags of 250 g from $13.",
      ]),
      "shipping.html": page("Shipping policy", "Orders of $45 or more ship free. Otherwise we charge a flat $6."),
    },
    [["30", "45"]],
  ],
  [
    "a floor area off by ten",
    {
      "index.html": page("Ropewalk Studios", [
        "Spread out in 1,200 sq ft of shared workspace.",
        "Hot desks are £18 a day.",
      ]),
      "llms.txt": llms("Ropewalk Studios", "- Workspace: 12,000 sq ft\n- Meeting rooms: 3"),
    },
    [["1,200", "12,000"]],
  ],
  [
    "a weekly commitment",
    {
      "index.html": page(
        "Quillstone Writing School",
        "<ul><li>Weekly commitment: 6 hours</li><li>Length: 10 weeks</li><li>Fee: £390</li></ul>",
      ),
      "faq.html": page(
        "Questions",
        "<details><summary>How much time will I need?</summary><p>Plan on about 4 hours a week.</p></details>",
      ),
    },
    [["6", "4"]],
  ],
  [
    "a cell of a price list",
    {
      "index.html": page(
        "Fringe and Feather",
        table(["", "Short hair", "Long hair"], ["Cut and finish", "€38", "€49"], ["Full colour", "€64", "€88"]),
      ),
      "llms.txt": llms("Fringe and Feather", "## Prices", "- Full colour, short hair: €72\n- Fringe trim: €10"),
    },
    [["64", "72"]],
  ],
  [
    "an outside statistic",
    {
      "index.html": page("Snugloft Insulation", [
        "An uninsulated home loses 25% of its heat through the roof.",
        "We fit most lofts in 4 hours.",
      ]),
      "why.html": page(
        "Why insulate",
        "Without insulation, 35% of a house's heat escapes through the roof. Floors account for another 10%.",
      ),
    },
    [["25", "35"]],
  ],
  [
    "pupils and a pass rate",
    {
      "index.html": page("Greenlight Driving", [
        tile("92%", "First-time pass rate"),
        tile("1,500+", "Learners taught"),
        "Lessons are £37 an hour.",
      ]),
      "llms.txt": llms("Greenlight Driving", "We have taught over 400 learners, and 78% pass on their first attempt."),
    },
    [
      ["92", "78"],
      ["1,500", "400"],
    ],
  ],
  [
    "a named service offer",
    {
      "index.html": page("Spokewright Cycles", [
        cards(["Full service", "£85"], ["Safety check", "£25"]),
        jsonLd({
          "@type": "Service",
          name: "Bicycle repair",
          offers: [{ "@type": "Offer", name: "Full service", price: "65", priceCurrency: "GBP" }],
        }),
      ]),
      "llms.txt": llms("Spokewright Cycles", "Repairs are usually ready in 2 days."),
    },
    [["85", "65"]],
  ],
  [
    "a returns window",
    {
      "index.html": page("Woolgather Knitwear", [
        "Changed your mind? You have 60 days to send it back.",
        "Jumpers from £95.",
      ]),
      "returns.html": page(
        "Returns policy",
        "We accept returns within 14 days of delivery. Refunds reach your card in 5 working days.",
      ),
    },
    [["60", "14"]],
  ],
  [
    "sibling rooms",
    {
      "index.html": page("Samphire House", "Our guest house has 7 bedrooms."),
      "dune.html": page("Dune Room", "This room measures 18 m², sleeps 2 and costs £105 per night."),
      "cove.html": page("Cove Room", "This room measures 31 m², sleeps 4 and costs £160 per night."),
    },
    [],
  ],
  [
    "sibling branches",
    {
      "index.html": page("Ironquay Gyms", "Strength gyms with no joining fee."),
      "northgate.html": page(
        "Ironquay Northgate",
        "Train with 12 coaches on 800 m² of floor. Membership is £39 a month.",
      ),
      "riverside.html": page(
        "Ironquay Riverside",
        "Train with 5 coaches on 350 m² of floor. Membership is £29 a month.",
      ),
    },
    [],
  ],
  [
    "parts of a menu",
    {
      "index.html": page("Tamarind Wharf", "Choose from 36 dishes, cooked to order."),
      "llms.txt": llms(
        "Tamarind Wharf",
        "The menu has 11 vegan dishes and 8 gluten-free dishes. The tasting menu brings 5 dishes to the table.",
      ),
    },
    [],
  ],
  [
    "discount thresholds",
    {
      "index.html": page("Inkwell Shirts", [
        "The minimum order is 10 shirts.",
        "Order 50 shirts and save 15%.",
        "Order 200 shirts and save 25%.",
      ]),
      "llms.txt": llms("Inkwell Shirts", "We print up to 3,000 shirts a week."),
    },
    [],
  ],
  [
    "price, deposit and excess",
    {
      "index.html": page("Wanderhull Campers", [
        "Hire a camper for £110 a night.",
        "A deposit of £250 holds your booking.",
      ]),
      "llms.txt": llms("Wanderhull Campers", "- Insurance excess: £750\n- Cleaning fee: £45\n- Minimum hire: 3 nights"),
    },
    [],
  ],
  [
    "monthly and yearly membership",
    {
      "index.html": page("Lido Point", ["Swimming membership is £32 a month.", "The pool is 50 metres long."]),
      "llms.txt": llms("Lido Point", "Swimming membership is £320 a year. The learner pool is 15 metres long."),
    },
    [],
  ],
  [
    "a first-visit promotion",
    {
      "index.html": page("Willowbend Massage", "A deep tissue massage costs $95 and lasts 60 minutes."),
      "offers.html": page("Offers", [
        "New here? Your first deep tissue massage is $65.",
        "Refer a friend for $15 off.",
      ]),
    },
    [],
  ],
  [
    "the market's prices",
    {
      "index.html": page("Plainwill Legal", "We write your will for a fixed £149, ready in 7 days."),
      "guide.html": page(
        "What does a will cost?",
        "High-street solicitors typically charge £400 for a will and take 21 days. Banks ask around £250.",
      ),
    },
    [],
  ],
  [
    "clients' own numbers",
    {
      "index.html": page("Tallybridge Bookkeeping", [
        "Our 6 bookkeepers look after 140 clients.",
        "<blockquote>We have 45 employees and 900 clients, and payroll has never been late.<cite>A cleaning company</cite></blockquote>",
      ]),
      "llms.txt": llms("Tallybridge Bookkeeping", "Bookkeeping for firms with up to 80 employees."),
    },
    [],
  ],
  [
    "dated news",
    {
      "index.html": page("Barleycove Bakery", "We run 8 shops and employ 95 people."),
      "news/2017-04-third-shop.html": page("A new shop on the quay", [
        "<time datetime='2017-04-03'>3 April 2017</time>",
        "With this morning's opening we reached 3 shops and 26 people.",
      ]),
    },
    [],
  ],
  [
    "steps",
    {
      "index.html": page(
        "Hearthline Kitchens",
        cards(["1 Survey", "We measure up."], ["2 Design", "You choose."], ["3 Installation", "We fit."]),
      ),
      "llms.txt": llms("Hearthline Kitchens", "We finish 70 installations a year and show 15 designs in the showroom."),
    },
    [],
  ],
  [
    "a worked sum",
    {
      "index.html": page("Gavelhouse Auctions", "Sellers pay 15% commission. The entry fee is £8 per lot."),
      "fees.html": page("How fees work", [
        "For example, if your clock sells for £400, the commission is £60 and you receive £332.",
        "Buyers pay a premium of 22%.",
      ]),
    },
    [],
  ],
  [
    "bounds that hold",
    {
      "index.html": page("Bramblegate Nursery", [
        "More than 200 kinds of rose, and about 5,000 plants in stock.",
        "Orders arrive within 48 hours.",
      ]),
      "llms.txt": llms(
        "Bramblegate Nursery",
        "We list 236 kinds of rose and hold 4,960 plants. Orders arrive within 2 days.",
      ),
    },
    [],
  ],
  [
    "sibling products with offers",
    {
      "index.html": page("Fellpack", "Rucksacks sewn by hand."),
      "ridge.html": page("Ridge pack", [
        "Holds 28 litres and weighs 740 g.",
        jsonLd({
          "@type": "Product",
          name: "Ridge pack",
          offers: { "@type": "Offer", price: "89", priceCurrency: "GBP" },
        }),
      ]),
      "summit.html": page("Summit pack", [
        "Holds 45 litres and weighs 980 g.",
        jsonLd({
          "@type": "Product",
          name: "Summit pack",
          offers: { "@type": "Offer", price: "129", priceCurrency: "GBP" },
        }),
      ]),
    },
    [],
  ],
  [
    "several periods of one mattress",
    {
      "index.html": page("Drowsewell", ["Try the mattress at home for 100 days.", "It is delivered in 4 days."]),
      "llms.txt": llms(
        "Drowsewell",
        "Let the mattress air for 2 days. Refunds take 10 days. Report transit damage within 7 days.",
      ),
    },
    [],
  ],
  [
    "sibling courses",
    {
      "index.html": page(
        "Lingua Quay",
        table(["Course", "Length", "Fee"], ["Beginners", "12 weeks", "€290"], ["Conversation", "6 weeks", "€170"]),
      ),
      "exam.html": page("Exam preparation", "The course runs for 9 weeks and costs €410."),
      "llms.txt": llms("Lingua Quay", "The summer intensive course runs for 2 weeks and costs €350."),
    },
    [],
  ],
  [
    "a goal and a beginning",
    {
      "index.html": page("Rootward Trust", "We have planted 18,000 trees with 240 volunteers."),
      "llms.txt": llms(
        "Rootward Trust",
        "Our goal is 100,000 trees by 2035. We began with 12 volunteers and planted 300 trees in our first winter.",
      ),
    },
    [],
  ],
  [
    "ratings of different things",
    {
      "index.html": page("Kelp and Clay", "Handmade soap, sent within 3 days."),
      "nettle.html": page("Nettle soap", "Rated 4.8 from 64 reviews."),
      "juniper.html": page("Juniper soap", "Rated 4.3 from 17 reviews."),
    },
    [],
  ],
  [
    "delivery by destination",
    {
      "index.html": page("Tinlantern Teas", "UK delivery takes 2-3 days and costs £3."),
      "llms.txt": llms(
        "Tinlantern Teas",
        "Delivery to Europe takes 5-8 days and costs £9. Delivery to Canada takes 10-15 days and costs £16.",
      ),
    },
    [],
  ],
  [
    "a firm and its projects",
    {
      "index.html": page("Stonewren Architects", "Our 22 architects have designed 640 homes."),
      "work/maltings.html": page("The Maltings", "A team of 3 architects designed 48 homes around a courtyard."),
      "work/gasworks.html": page("Gasworks Yard", "A team of 5 architects designed 112 homes beside the canal."),
    },
    [],
  ],
];
