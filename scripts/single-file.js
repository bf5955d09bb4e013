// Joins what compile.sh built, the styles and the markup into the one file dist/index.html. `--quick` skips wasm-opt.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const BUILT = "target/page";
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** @returns {Buffer} */
function wasm() {
  const built = `${BUILT}/cutpoint_bg.wasm`;
  if (process.argv.includes("--quick")) return readFileSync(built);
  const small = "target/cutpoint.wasm";
  const flags = ["-Oz", "--strip-debug", "--strip-producers", ...FEATURES.map((feature) => `--enable-${feature}`)];
  execFileSync("wasm-opt", [built, ...flags, "-o", small], { stdio: "inherit" });
  return readFileSync(small);
}

/** Drops indentation and whole-line comments. @param {string} code */
const lean = (code) => code.replace(/^\s*(\/\/.*|\/\*[\s\S]*?\*\/)$/gm, "").replace(/^\s+/gm, "");

const script = lean(`${read(`${BUILT}/cutpoint.js`)}\n${read("web/start.js")}\nstartCutpoint(__wbg_init);`);
// xz is a quarter smaller than the gzip that browsers unpack by themselves.
const effort = process.argv.includes("--quick") ? "preset=0" : "preset=9e,dict=4MiB,pb=0";
const packed = execFileSync("xz", ["--check=crc32", `--lzma2=${effort}`], { input: wasm(), maxBuffer: 1e9 }).toString(
  "base64",
);
const unpacker = read("node_modules/xz-decompress/dist/package/xz-decompress.min.js");
const page = read("index.html")
  .replace(/<link data-trunk rel="css" href="(.+?)">/g, (_, path) => `<style>${lean(read(path))}</style>`)
  .replace(/\s*<link data-trunk rel="rust".*?>/, "")
  .replace(
    "</body>",
    () =>
      `<script>${unpacker}</script>\n<script type="text/plain" id="wasm">${packed}</script>\n<script type="module">${script}</script>\n</body>`,
  );

mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html", page);
console.log(`dist/index.html: ${Math.round(Buffer.byteLength(page) / 1000)} KB`);
