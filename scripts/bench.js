// Measures the built page in Chromium and prints a table. docs/performance.md gives the method.

import { readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";

/** @typedef {import("@playwright/test").Page} Page */

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

/** @param {number[]} values */
const percentile = (values, share = 0.5) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
/** @param {string} what @param {string} figure @param {string} target */
const report = (what, figure, target) => console.log(`| ${what} | ${figure} | ${target} |`);

/** Notes the wasm's memory and the time of the first answer. */
function watch() {
  for (const name of ["instantiate", "instantiateStreaming"]) {
    const instantiate = Reflect.get(WebAssembly, name);
    /** @param {unknown[]} parts */
    const noting = async (...parts) => {
      const made = await instantiate(...parts);
      if (made.instance?.exports.__wbindgen_start) Object.assign(window, { memory: made.instance.exports.memory });
      return made;
    };
    Reflect.set(WebAssembly, name, noting);
  }
  const shown = new Promise((resolve) => {
    const look = () =>
      document.querySelector("[data-result]")
        ? setTimeout(() => resolve(performance.now()))
        : requestAnimationFrame(look);
    look();
  });
  Object.assign(window, { shown });
}

/** @param {string} link */
async function open(link) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(watch);
  await page.goto(`${pathToFileURL("dist/index.html")}#${link}`);
  await page.waitForFunction("window.cutpoint");
  return page;
}

/** The time from a keystroke until the page is laid out and its canvases are drawn. @param {Page} page @param {number} count */
const edits = (page, count, paced = true) =>
  page.evaluate(
    async ({ count, paced }) => {
      const field = /** @type {HTMLInputElement} */ (document.querySelector("[name=depth]"));
      const { port1, port2 } = new MessageChannel();
      const times = [];
      for (let edit = 0; edit < count; edit++) {
        if (paced) await new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
        const start = performance.now();
        field.value = (1 + (edit % 70) / 10).toFixed(1);
        field.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((next) => {
          port1.onmessage = next;
          port2.postMessage(0);
        });
        document.body.getBoundingClientRect();
        times.push(performance.now() - start);
      }
      return times;
    },
    { count, paced },
  );

/** The median time of a script, in milliseconds. @param {Page} page @param {string} script @returns {Promise<number>} */
const timed = async (page, script, runs = 41) =>
  percentile(
    await page.evaluate(
      `Array.from({length: ${runs}}, () => { const start = performance.now(); ${script}; return performance.now() - start; })`,
    ),
  );

console.log("| What | Measured | Target |\n|---|---|---|");
report("Size of the page", `${Math.round(statSync("dist/index.html").size / 1000)} KB`, "900 KB; aim 500");

const starts = [];
for (let run = 0; run < 7; run++) {
  const page = await open("");
  starts.push(Number(await page.evaluate("shown")));
  await page.close();
}
report("First answer, from `file://`", `${percentile(starts).toFixed(0)} ms`, "500 ms");

const page = await open("");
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
/** @param {number} points */
const sweep = (points) =>
  `cutpoint.sweep({example: "rough-turning"}, {input: "depth", from: 1, to: 8, points: ${points}})`;
const [ours, theirs] = [
  await timed(page, sweep(2000), 201),
  await timed(page, "for (let point = 0; point < 2000; point++) bare()", 61),
];
report(
  "A point of a 2,000-point sweep",
  `${(ours / 2).toFixed(2)} µs; YALPS ${(theirs / 2).toFixed(2)} µs; ratio ${(ours / theirs).toFixed(2)}`,
  "0.5; aim 0.1",
);

for (const view of ["region", "sweeps"]) {
  for (const [rate, target] of [
    [1, 16],
    [4, 50],
  ]) {
    const page = await open(`view=${view}`);
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
    const times = await edits(page, 140);
    report(
      `An edit on the ${view} tab, CPU ×${rate}`,
      `${percentile(times).toFixed(1)} ms; 95 % within ${percentile(times, 0.95).toFixed(1)}`,
      `${target} ms`,
    );
    await page.close();
  }
}

const mapped = await open("view=sweeps");
await mapped.getByRole("button", { name: /^Map/ }).click();
await mapped.evaluate(
  "window.tasks = []; new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({type: 'longtask'})",
);
const typing = await edits(mapped, 60);
await mapped.locator("progress.done").waitFor({ state: "attached" });
report(
  "An edit while a 200 × 200 map runs",
  `${percentile(typing).toFixed(1)} ms; tasks over 50 ms: ${await mapped.evaluate("tasks.length")}`,
  "no blocking",
);
await mapped.close();

const worn = await open("");
const heap = async () => (Number(await worn.evaluate("memory.buffer.byteLength")) / 1e6).toFixed(1);
await edits(worn, 1000, false);
const early = await heap();
await edits(worn, 9000, false);
report("The wasm heap after 1,000 and 10,000 edits", `${early} MB and ${await heap()} MB`, "level, under 64 MB");
await worn.close();

/** @param {number} rows */
const batch = (rows) =>
  `cutpoint.batch(new TextEncoder().encode("D;t\\n" + "100;2,5\\n".repeat(${rows})), {example: "rough-turning"})`;
const [few, many] = [await timed(page, batch(2000), 3), await timed(page, batch(20_000), 1)];
report("2,000 and 20,000 rows", `${few.toFixed(0)} ms and ${many.toFixed(0)} ms`, "about ×10");
report(
  "10,000 and 100,000 points",
  `${(await timed(page, sweep(10_000))).toFixed(1)} ms and ${(await timed(page, sweep(100_000), 11)).toFixed(1)} ms`,
  "about ×10",
);
await browser.close();
