import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms, page, sitemap } from "../../support/site.js";

const temporary = { "sitemap.xml": sitemap("https://harbour-git-main-team.vercel.app/") };

ruleCases("coherence/host", {
  fires: [
    [
      "www on two surfaces",
      {
        "llms.txt": llms("[A](https://www.harbour.example/)"),
        "index.html": home('<a href="https://www.harbour.example/">Home</a>'),
      },
      { is: "P1 https://www.harbour.example is used", at: ["index.html:11", "llms.txt:5"] },
    ],
    [
      "http in JSON-LD",
      { "index.html": home(jsonLd({ "@type": "Organization", url: "http://harbour.example" })) },
      { is: "P1 http://harbour.example is used" },
    ],
    [
      "llms.txt on a former domain",
      { "fares.html": page(), "llms.txt": "# Harbour\n\n- [Fares](https://quay.example/harbour/fares/)" },
      { is: "P1 under https://quay.example, not", at: ["llms.txt:3"] },
    ],
    [
      "the sitemap on another host",
      { "sitemap.xml": sitemap("https://quay.example/") },
      { is: "P1 /sitemap.xml lists" },
    ],
    ["a deploy host in the sitemap", temporary, { is: "P1 vercel.app as its own address" }],
    [
      "localhost as the image",
      { "index.html": home("", { head: '<meta property="og:image" content="http://localhost:3000/og.png">' }) },
      { is: "P1 localhost:3000" },
    ],
  ],
  quiet: [
    ["a preview that names itself", temporary, { environment: "preview" }],
    [
      "llms.txt that points to docs elsewhere",
      { "llms.txt": "# Harbour\n\n- [Docs](https://docs.example/)\n- [Start](https://docs.example/start)" },
    ],
    ["instructions that link to localhost", { "llms.txt": llms("Open [the app](http://localhost:3000/).") }],
    ["a README that nothing links to", { "README.md": "Deployed at [www](https://www.harbour.example/)." }],
    ["a link to someone's demo", { "index.html": home('<a href="https://demo.vercel.app/">Demo</a>') }],
    [
      "a site that lives on a hosting domain",
      { "sitemap.xml": sitemap("https://harbour.netlify.app/") },
      { siteUrl: "https://harbour.netlify.app/" },
    ],
  ],
});
