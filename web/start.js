// Unpacks the wasm that the page carries and starts it. Browsers refuse `fetch` from `file://`, so nothing is fetched.

/** @param {(options: {module_or_path: ArrayBuffer}) => Promise<unknown>} init */
export async function startCutpoint(init) {
  try {
    const packed = atob(document.getElementById("wasm")?.textContent ?? "");
    const bytes = new Uint8Array(packed.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = packed.charCodeAt(index);
    const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
    await init({ module_or_path: await new Response(stream).arrayBuffer() });
  } catch (error) {
    // Most often a content security policy without 'wasm-unsafe-eval'.
    const notice = document.getElementById("not-started");
    notice?.querySelector("pre")?.replaceChildren(String(error));
    if (document.getElementById("failure")?.hidden) notice?.removeAttribute("hidden");
  }
}
