import { home, llms, site } from "../support/site.js";

/** Two currencies are never a finding of the rules, and always a question. */
export const fees = (onHome = "€60", inFile = "$150", more = "") =>
  site({
    "index.html": home(`<p>A kitchen sink is fitted and sealed for ${onHome}.</p>\n${more}`),
    "llms.txt": llms(`A kitchen sink is fitted and sealed for ${inFile}.`),
  });

/** A P1 of the rules. */
export const books = (onHome = 14, inFile = 4) =>
  site({ "index.html": home(`<p>Author of ${onHome} books</p>`), "llms.txt": llms(`Author of ${inFile} books`) });

/** The second place is too unlike the first for more than `remaining`. */
export const fleet = (onHome, inFile = 12, more = {}) =>
  site({
    "index.html": home(`<p>We sail ${onHome} boats from the old quay.</p>`),
    "story.md": `# Story\n\nBehind the chapel you reach ${inFile} steps, and then a garden.\n`,
    ...more,
  });
