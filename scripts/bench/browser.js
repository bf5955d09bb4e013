// Opens a built page in Chromium, and times what is done on it.

import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";

/** @typedef {import("@playwright/test").Page} Page */

export const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

/** @param {number[]} values */
export const percentile = (values, share = 0.5) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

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

/** @param {string} file @param {string} link */
export async function open(file, link = "") {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(watch);
  await page.goto(`${pathToFileURL(file)}#${link}`);
  await page.waitForFunction("window.cutpoint");
  return page;
}

/** The time from a keystroke until the page is laid out and its canvases are drawn. @param {Page} page @param {number} count */
export const edits = (page, count, paced = true, [from, to] = [1, 8]) =>
  page.evaluate(
    async ({ count, paced, from, to }) => {
      const field = /** @type {HTMLInputElement} */ (document.querySelector("[name=depth], [name=stock]"));
      const { port1, port2 } = new MessageChannel();
      const times = [];
      for (let edit = 0; edit < count; edit++) {
        if (paced) await new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
        const start = performance.now();
        field.value = (from + ((to - from) * (edit % 70)) / 70).toFixed(field.name === "stock" ? 1 : 3);
        field.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((next) => {
          port1.onmessage = next;
          port2.postMessage(0);
        });
        // A long plan is finished between frames.
        while (document.querySelector(".answer progress")) await new Promise((next) => setTimeout(next));
        document.body.getBoundingClientRect();
        times.push(performance.now() - start);
      }
      return times;
    },
    { count, paced, from, to },
  );

/** The median time of a script, in milliseconds. @param {Page} page @param {string} script @returns {Promise<number>} */
export const timed = async (page, script, runs = 41) =>
  percentile(
    await page.evaluate(
      `Array.from({length: ${runs}}, () => { const start = performance.now(); ${script}; return performance.now() - start; })`,
    ),
  );
