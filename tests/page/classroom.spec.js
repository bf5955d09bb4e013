import { readFileSync } from "node:fs";
import { expect, PAGE, saved, test } from "./user.js";

test("a class table is matched, solved, corrected, downloaded and opened", async ({ user, page }) => {
  await user.open("view=class&lang=uk");
  await user.give("table_file", readFileSync("tests/tables/class.xlsx"));
  await user.reads("Готово: 3 з 3");
  expect(await user.download("Завантажити CSV")).toMatch(/^\ufeffname;.*\r\nВал;120;1250;2,5;45;розв’язано;\d+,\d+;/);
  await page.getByLabel("Стовпець «L»").selectOption("");
  await user.press("Відкрити рядок 5");
  await expect(user.field("diameter")).toHaveValue("80");
  await expect(user.field("length")).toHaveValue("300");
});

test("a dropped table of 20,000 rows shows progress and can be cancelled", async ({ user, page }) => {
  await user.open("view=class");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([`D;t\n${"100;2,5\n".repeat(20_000)}`], "class.csv"));
    return transfer;
  });
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator("progress")).toBeVisible();
  await user.press("Cancel");
  await user.reads(/Cancelled after \d+ of 20000/);
});

test("a student's number picks the variant, and a misprint is reported", async ({ user }) => {
  await user.open("view=class");
  await user.press("The 50 coursework variants");
  await user.type("coursework.student", "2158");
  await user.reads("the roughing allowance is missing");
  expect((await user.download("Download the answers to all")).trim().split("\r\n")).toHaveLength(101);
  await user.press("Open variant 8");
  await user.press("Finishing");
  await expect(user.field("depth")).toHaveValue("1.24");
});

test("a link restores every input, a reload loses nothing, and opening is undone", async ({ user, page }) => {
  await user.open();
  await user.type("depth", "4,125678");
  await user.type("length", "321");
  await page.reload();
  await expect(user.field("length")).toHaveValue("321");
  const before = await user.download("Save the problem");
  await user.press("Share");
  const link = await user.field("share.link").inputValue();
  await page.keyboard.press("Escape");
  await user.press("Finish turning");
  await user.press("Undo");
  await expect(user.field("length")).toHaveValue("321");
  await page.goto("about:blank");
  await user.open(link.split("#")[1]);
  expect(await user.download("Save the problem")).toBe(before);
  await user.open(link.split("#")[1].slice(0, -9));
  await user.reads("damaged or cut short", ".notice");
  await user.give("problem_file", '{"format": 2}');
  await user.reads("newer", ".notice");
  expect(await user.download("Save the problem")).toBe(before);
});

test("a link and a file of format 1 open whole", async ({ user }) => {
  const file = readFileSync("tests/format-1/problem.json", "utf8");
  await user.open(readFileSync("tests/format-1/link.txt", "utf8").trim());
  expect(JSON.parse(await user.download("Save the problem"))).toMatchObject(JSON.parse(file));
  await user.press("Finish turning");
  await user.give("problem_file", file);
  await user.shows("speed", "95.00");
});

test("the snippet works twice on a page, sandboxed and folded, with practice", async ({ user, page }) => {
  await user.open();
  await user.press("Share");
  await user.press("Embed");
  await user.tick("embed.practice", "");
  await user.tick("embed.locked", "");
  await user.tick("embed.editable", "depth");
  await expect(page.frameLocator("dialog iframe").locator(".sentence")).toContainText("Where is the best cut?");
  const snippet = (await user.field("embed.snippet").inputValue()).replace(/sandbox=".*?"/, 'sandbox="allow-scripts"');
  await page.goto(saved(`${snippet}<details><summary>More</summary>${snippet}</details><button>After</button>`));
  const [first, second] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
  await page.getByText("More").click();
  await expect(second.locator("[data-result], header")).toHaveCount(0);
  await expect(second.locator("[name=diameter]")).toBeDisabled();
  await second.locator("[name=depth]").fill("2");
  await second.locator("canvas").click({ position: { x: 200, y: 200 } });
  await second.getByRole("button", { name: "Check my cut" }).first().click();
  await expect(second.locator(".verdict").first()).toContainText(/falls [\d.]+\s% short/);
  await expect(first.locator("[name=depth]")).toHaveValue("3");
  for (let tab = 0; tab < 80 && !(await page.evaluate("document.activeElement.textContent === 'After'")); tab++)
    await page.keyboard.press("Tab");
  await expect(page.getByText("After")).toBeFocused();
});

test("the page saves itself, twice over, and survives the browser's own save", async ({ user, page }) => {
  await user.open("example=finish-turning");
  await user.press("Add a limit");
  await user.type("custom_limit_name", '"></script><img src=x>');
  for (const depth of ["1.5", "2"]) {
    await user.type("depth", depth);
    await user.open("", saved(await user.download("Save this page")));
    await expect(user.field("depth")).toHaveValue(depth);
  }
  await user.open("", saved(await page.content()));
  await expect(user.field("depth")).toHaveValue("2");
  await expect(page.locator("h1, img")).toHaveCount(1);
});

test("a site that forbids wasm gets an explanation", async ({ page }) => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-inline'">`;
  await page.goto(saved(readFileSync("dist/index.html", "utf8").replace("<head>", `<head>${policy}`)));
  await expect(page.locator("#not-started pre")).toContainText("WebAssembly");
});

test("a panic hands over the inputs", async ({ page }) => {
  await page.goto(`${PAGE}#example=rough-turning&depth=4`);
  await page.waitForFunction("window.cutpoint");
  await page.evaluate(() => {
    document.createElement = () => {
      throw new Error("broken on purpose");
    };
  });
  await page.getByRole("tab", { name: "Sweeps" }).click();
  await expect(page.locator("#failure")).toBeVisible();
  expect(JSON.parse(await page.locator("#failure textarea").inputValue()).inputs.depth).toBe(4);
});
