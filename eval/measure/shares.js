const Z = 1.96;

/** Wilson's 95% interval. It takes the cases for independent, which those of one site are not quite. */
export function interval(hits, total) {
  const spread = Z * Math.sqrt((hits * (total - hits)) / total + Z ** 2 / 4);
  return [-spread, spread].map((shift) => (hits + Z ** 2 / 2 + shift) / (total + Z ** 2));
}

const percent = (share) => Math.round(share * 100);

/** "9 of 10: 90% (60 to 98)". */
export function share(hits, total) {
  if (total === 0) return "none";
  return `${hits} of ${total}: ${percent(hits / total)}% (${interval(hits, total).map(percent).join(" to ")})`;
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => String(cell).padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
  console.log(`${title}\n${lines.join("\n")}\n`);
}
