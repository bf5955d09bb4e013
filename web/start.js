// Unpacks the wasm that the page carries and starts it. Browsers refuse `fetch` from `file://`, so nothing is fetched.

/** @param {string} base64 @returns {Uint8Array<ArrayBuffer>} */
function decoded(base64) {
  const native = Reflect.get(Uint8Array, "fromBase64");
  if (native) return native(base64);
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}

/** Which of the notices in index.html fits a failure. @param {unknown} error */
function cause(error) {
  const isForbidden = /Content.Security.Policy|CSP|unsafe-eval|disallowed by embedder/i.test(String(error));
  return isForbidden ? "blocked" : "old";
}

/** @param {(options: {module_or_path: Response}) => Promise<unknown>} init */
export async function startCutpoint(init) {
  try {
    // A failure inside the stream would not say why.
    await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    const packed = new Response(decoded(document.getElementById("wasm")?.textContent ?? ""));
    const { XzReadableStream } = Reflect.get(window, "xz-decompress");
    // As a stream, it is compiled while it is still being unpacked.
    const headers = { "Content-Type": "application/wasm" };
    await init({ module_or_path: new Response(new XzReadableStream(packed.body), { headers }) });
  } catch (error) {
    const notice = document.getElementById("not-started");
    notice?.setAttribute("data-cause", cause(error));
    notice?.querySelector("pre")?.replaceChildren(String(error));
    if (document.getElementById("failure")?.hidden) notice?.removeAttribute("hidden");
  }
}
