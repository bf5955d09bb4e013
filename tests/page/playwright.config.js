import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../target/page-tests",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  use: {
    actionTimeout: 10_000,
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    offline: true,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
