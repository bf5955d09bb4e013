// Firefox and WebKit as the system has them, behind the same few calls. Playwright's own builds of them are not needed.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { launch } from "puppeteer-core";

/** Playwright drives only its own patched Firefox; Puppeteer speaks the standard protocol. */
export async function startFirefox() {
  const browser = await launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  const page = await browser.newPage();
  await page.setViewport({ width: 1366, height: 768 });
  return {
    open: (address) => page.goto(address),
    read: (expression) => page.evaluate(expression),
    type: async (selector, text) => {
      await page.click(selector, { count: 3 });
      await page.keyboard.type(text);
    },
    reload: () => page.reload(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Safari's engine, in WebKitGTK's small browser. It has no headless mode, so it gets a virtual screen. */
export async function startWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
  const stop = () => process.kill(-driver.pid);
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  let session;
  try {
    await expect(() => send("/status")).toPass({ timeout: 20_000 });
    session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  return {
    open: (url) => send(`${session}/url`, { url }),
    read: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    type: async (selector, text) => {
      const [element] = Object.values(await send(`${session}/element`, { using: "css selector", value: selector }));
      await send(`${session}/element/${element}/clear`, {});
      await send(`${session}/element/${element}/value`, { text });
    },
    reload: () => send(`${session}/refresh`, {}),
    close: () => send(session, undefined, "DELETE").finally(stop),
  };
}
