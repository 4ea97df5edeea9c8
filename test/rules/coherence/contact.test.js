import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms, page } from "../../support/site.js";

const shop = (fields, body, lang) => ({
  "index.html": home(jsonLd({ "@type": "Bakery", name: "Harbour", logo: "x", ...fields }) + body, { lang }),
});
const PHONE = { telephone: "+44 20 7946 0001" };
const WEEK = { openingHours: "Mo-Fr 08:00-17:00" };
const QUAY = { address: { streetAddress: "12 Quay Street", addressLocality: "Falmouth" } };

ruleCases("coherence/contact", {
  fires: [
    ["a footer's phone", shop(PHONE, "<footer>Tel: 020 7946 0958</footer>"), { is: "P1 phone number" }],
    [
      "one of two lines",
      {
        "index.html": home("<p>Tel: 020 7946 0001</p><p>Tel: 0161 496 0002</p>"),
        "llms.txt": llms("- Phone: 020 7946 0001\n- Phone: 0161 496 0777"),
      },
      { is: "P1 0161 496 0777" },
    ],
    [
      "hours before the kitchen's",
      shop(WEEK, "<footer>Mon-Fri 9:00-17:00, kitchen 12:00-15:00</footer>"),
      { is: "P1 opening hours" },
    ],
    ["a phone only in a link", shop(PHONE, '<a href="tel:+442079460958">Ring us</a>'), { is: "P1 phone number" }],
    [
      "a link that dials another number",
      { "index.html": home('<a href="tel:+442079460958">020 7946 0001</a>') },
      { is: "P1 a link shows one" },
    ],
    [
      "llms.txt's email",
      { "index.html": home("<p>hello@harbour.example</p>"), "llms.txt": llms("Email: info@harbour.example") },
      { is: "P1 email address" },
    ],
    [
      "an operator's email in the imprint",
      { "index.html": home("<p>info@harbour.example</p>"), "imprint.html": page("<p>info@quay-holdings.example</p>") },
      { is: "P2 email address" },
    ],
    [
      "an email with another name and domain",
      { "index.html": home("<p>hello@harbour.example</p>"), "llms.txt": llms("Email: info@quay.example") },
      { is: "P2 email address" },
    ],
    [
      "an address in another region",
      shop({ address: "Hafenstraße 12, 24103 Kiel" }, "<footer>Seestr. 21, 88045 Friedrichshafen</footer>", "de"),
      { is: "P2 The address" },
    ],
    ["hours beside a price", shop(WEEK, "<p>Mon-Fri 18:00-22:00, $12</p>"), { is: "P2 opening hours" }],
    ["another street", shop(QUAY, "<footer>40 Hill Road, Falmouth</footer>"), { is: "P1 The address" }],
    [
      "another house number",
      shop({ address: "Hafenstraße 12, 24103 Kiel" }, "<footer>Hafenstr. 21, 24103 Kiel</footer>", "de"),
      { is: "P1 The address" },
    ],
    ["hours in a footer", shop(WEEK, "<footer>Mon–Fri 8am–6pm</footer>"), { is: "P1 opening hours" }],
    ["hours without days", shop(WEEK, "<p>Siamo aperti dalle 8 alle 18.</p>", "it"), { is: "P1 opening hours" }],
    [
      "hours in a table",
      shop(
        { openingHoursSpecification: { dayOfWeek: ["Saturday"], opens: "09:00", closes: "13:00" } },
        "<table><tr><td>Samstag</td><td>9–14 Uhr</td></tr></table>",
        "de",
      ),
      { is: "P1 opening hours" },
    ],
    ["a closed day", shop(WEEK, "<footer>Monday: closed</footer>"), { is: "P1 opening hours" }],
    ["Japanese hours", shop(WEEK, "<p>営業時間：平日 9時〜17時</p>", "ja"), { is: "P1 opening hours" }],
    [
      "the general mailbox, beside a department's that agrees",
      {
        "contact.html": page("<p>hello@harbour.example</p><p>orders@harbour.example</p>"),
        "llms.txt": llms("- Enquiries: office@harbour.example\n- Orders: orders@harbour.example"),
      },
      { is: "P1 office@harbour.example" },
    ],
    [
      "a link that drops the end of an address",
      { "index.html": home('<a href="mailto:hello@harbour.co">hello@harbour.com</a>') },
      { is: "P1 a link shows one" },
    ],
    [
      "a link that drops a digit",
      { "index.html": home('<a href="tel:+44207946012">+44 20 7946 0127</a>') },
      { is: "P1 a link shows one" },
    ],
    [
      "hours in passing",
      shop(
        WEEK,
        "<p>We try to answer every message on the same day during office hours (10am - 4pm), and often sooner.</p>",
      ),
      { is: "P2 opening hours" },
    ],
  ],
  quiet: [
    [
      "an accent in a link and its text",
      { "index.html": home('<a href="mailto:café@harbour.example">café@harbour.example</a>') },
    ],
    [
      "one lot with and without its prefecture",
      shop({ address: "港町3-2-10 海ビル4階" }, "<footer>神奈川県横浜市中区港町3-2-10</footer>", "ja"),
    ],
    [
      "a second line in shorthand",
      shop({ telephone: "020 7946 0128" }, '<a href="tel:+442079460127">+44 20 7946 0127 / 8</a>'),
    ],
    ["digits after a number", shop(PHONE, '<a href="tel:+442079460001">Call +44 20 7946 0001 (24/7)</a>')],
    [
      "captions that run into an address",
      shop({}, '<a href="mailto:ada@harbour.example"><small>Email</small><b>ada@harbour.example</b><i>Write</i></a>'),
    ],
    ["how long a trip takes", shop(WEEK, "<p>Morning sail: 09:00 - 14:00 (5 hours)</p>")],
    [
      "a day by appointment before a closed one",
      shop({ openingHours: "Sa 09:00-13:00" }, "<footer>Saturday by appointment, Sunday closed</footer>"),
    ],
    ["holiday hours in Chinese", shop(WEEK, "<p>營業時間：週一至週五 08:00–17:00；公眾假期 10:00–14:00</p>", "zh")],
    ["phone spacing", shop(PHONE, '<footer>Phone: <a href="tel:02079460001">(020) 7946-0001</a></footer>')],
    ["a fax", shop(PHONE, "<footer>Fax: +44 20 7946 0958</footer>")],
    [
      "two lines that a page lists together",
      {
        ...shop(PHONE, "<footer>Tel: 020 7946 0958</footer>"),
        "shops.html": page("<p>Tel: 020 7946 0958</p><p>Tel: 020 7946 0001</p>"),
      },
    ],
    ["a department's mailbox", shop({ email: "info@harbour.example" }, "<footer>privacy@harbour.example</footer>")],
    ["an abbreviated street", shop(QUAY, "<footer>12 Quay St, Falmouth</footer>")],
    ["10 PM and 22:00", shop({ openingHours: "Mo-Su 11:00-22:00" }, "<footer>Open daily 11 AM - 10 PM</footer>")],
    ["a lunch break", shop(WEEK, "<footer>Mon-Fri 8:00-12:00, 13:00-17:00</footer>")],
    ["a day that JSON-LD leaves out", shop(WEEK, "<footer>Mon-Fri 8-17, Sat 9-12</footer>")],
    ["kitchen hours", shop(WEEK, "<footer>Kitchen: Mon-Fri 12:00-15:00</footer>")],
    ["a number of days in Japanese", shop(WEEK, "<p>月曜から着手</p><p>構築（1〜2日）</p>", "ja")],
    ["a day's name at the end of a town's", shop(WEEK, "<p>Ville-sur-Mer : 1 à 1h30</p>", "fr")],
    [
      "a link around two blocks",
      shop(
        {},
        '<a href="mailto:hello@harbour.example"><p>For any enquiries.</p><span>hello@harbour.example</span></a>',
      ),
    ],
  ],
});
