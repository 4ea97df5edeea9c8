import { ruleCases } from "../../support/rule-cases.js";
import { home, page } from "../../support/site.js";

const SHELL =
  '<noscript>Turn on JavaScript.</noscript><div id="root"></div><script src="https://cdn.example/app.js"></script>';

ruleCases("discovery/empty-without-js", {
  fires: [
    [
      "a shell",
      { "index.html": home(SHELL, { h1: "" }) },
      { is: "P1 empty without JavaScript", at: ["index.html:11"] },
    ],
  ],
  quiet: [
    [
      "a short page with a script",
      { "index.html": home("<p>Closed for winter.</p><script>track()</script>", { h1: "" }) },
    ],
    ["a widget in a real page", { "index.html": home(SHELL) }],
    ["a shell that is not offered", { "app.html": page(SHELL, { h1: "" }) }],
  ],
});
