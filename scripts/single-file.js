// Joins what compile.sh built, the styles and the markup into the one file dist/index.html.
// `--quick` makes a larger file at once, with the functions' names in it for a profiler.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { toLetters } from "../web/letters.js";

const BUILT = "target/page";
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** As gzip, which browsers unpack four times faster than any tighter format. @returns {Promise<Uint8Array>} */
async function packedWasm() {
  const built = `${BUILT}/cutpoint_bg.wasm`;
  if (process.argv.includes("--quick")) return gzipSync(readFileSync(built), { level: 1 });
  const small = "target/cutpoint.wasm";
  // Functions of like names have like code, and gzip sees only what is near.
  const passes = ["-Oz", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  execFileSync("wasm-opt", [built, ...passes, ...features, "-o", small], { stdio: "inherit" });
  return gzipAsync(readFileSync(small), { numiterations: 5 });
}

/** Drops indentation and whole-line comments. @param {string} code */
const lean = (code) => code.replace(/^\s*(\/\/.*|\/\*[\s\S]*?\*\/)$/gm, "").replace(/^\s+/gm, "");

const inflate = read("node_modules/tiny-inflate/index.js").replace("module.exports =", "return");
const modules = [
  read(`${BUILT}/cutpoint.js`),
  `const inflate = (() => {${inflate.replace(/\s*\/\*[\s\S]*?\*\//g, "")}})();`,
  read("web/letters.js"),
  read("web/start.js").replace(/^import .*/gm, ""),
  "startCutpoint(__wbg_init);",
];
const packed = await packedWasm();
const scripts = [
  `<!-- Includes tiny-inflate.\n${read("node_modules/tiny-inflate/LICENSE")}-->`,
  `<script type="text/plain" id="wasm" data-bytes="${packed.length}">${toLetters(packed)}</script>`,
  `<script type="module">${lean(modules.join("\n"))}</script>`,
];
const page = read("index.html")
  .replace(/<link data-trunk rel="css" href="(.+?)">/g, (_, path) => `<style>${lean(read(path))}</style>`)
  .replace(/\s*<link data-trunk rel="rust".*?>/, "")
  .replace("</body>", () => `${scripts.join("\n")}\n</body>`);

mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html", page);
console.log(`dist/index.html: ${Math.round(Buffer.byteLength(page) / 1000)} KB`);
