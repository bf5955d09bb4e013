// YALPS, a quick linear solver in JavaScript, as a yardstick for a sweep.

import { readFileSync } from "node:fs";

/** Gives a page `bare()`, which solves the programme of `rough-turning`. @param {import("@playwright/test").Page} page */
export async function addYalps(page) {
  // YALPS is given ln(n/n_min) and ln(s/s_min), as its variables cannot be negative; so the two minima need no rows.
  // Its one import serves integer programmes only.
  const yalps = readFileSync("node_modules/yalps/dist/index.js", "utf8").replace(/^import .*|^export \{[\s\S]*/gm, "");
  await page.evaluate(`(async () => {
  ${yalps}
  const rows = [[1, 0.45, 5.021], [0.85, 0.75, 4.541], [0, 0.75, 0.706], [-0.15, 0.75, 0.939], [0, 0.75, -0.148], [1, 0, 7.601], [0, 1, 1.03]];
  const column = (axis) => ({ goal: 1, ...Object.fromEntries(rows.map((row, index) => ["row" + index, row[axis]])) });
  const constraints = Object.fromEntries(rows.map(([n, s, b], index) => ["row" + index, { max: b - n * Math.log(12.5) - s * Math.log(0.05) }]));
  const programme = { direction: "maximize", objective: "goal", constraints, variables: { n: column(0), s: column(1) } };
  window.bare = () => solve(programme);
  if (Math.abs(12.5 * Math.exp(bare().variables[0][1]) - 165.6) > 0.2) throw new Error("YALPS was given another programme");
})()`);
}
