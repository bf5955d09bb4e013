import { readFileSync } from "node:fs";
import { expect, test } from "./user.js";

const sample = (name) => readFileSync(`tests/tables/${name}`);

test("a column that nothing reads is mended in one click", async ({ user, page }) => {
  await user.open("view=class");
  await user.give("table_file", sample("told-unknown-column.csv"));
  await user.reads("“Bar size, mm” holds numbers that nothing reads");
  await user.press("Use it as “Diameter”");
  await user.reads("276.7", ".answers");
  await expect(page.locator(".table-warnings p:visible")).toHaveCount(0);
  const [headings, first] = (await user.download("Download CSV")).split("\r\n");
  expect(first).toContain(",276.7,");
  expect(headings).not.toContain("Cost");
});

test("each kind of workbook opens, and another sheet can be picked", async ({ user }) => {
  await user.open("view=class");
  for (const name of ["same-old.xls", "same-calc.ods", "same-cover-sheet.xlsx"]) {
    await user.give("table_file", "D;t\n50;1");
    await user.reads("1 of 1");
    await user.give("table_file", sample(name));
    await user.reads("278.4", ".answers");
  }
  await user.reads("The workbook also has");
  await user.choose("class.sheet", { index: 0 });
  await user.reads("1 of 1");
});

test("damaged workbooks cannot stop the page", async ({ user, page }) => {
  await user.open();
  const refused = await page.evaluate(
    (whole) => {
      let [seed, count] = [1, 0];
      const next = () => {
        seed = (seed * 48271) % 2147483647;
        return seed;
      };
      for (let round = 0; round < 1500; round++) {
        const bytes = Uint8Array.from(whole);
        for (let hit = 0; hit < 6; hit++) bytes[8 + (next() % (bytes.length - 8))] = next() % 256;
        count += "errors" in window.cutpoint.batch(bytes, { example: "rough-turning" });
      }
      return count;
    },
    [...sample("same-old.xls")],
  );
  expect(refused).toBeGreaterThan(100);
  await user.type("depth", "(60-52)/2");
  await expect(page.locator("#failure")).toBeHidden();
  await user.reads("0.7 mm/rev", ".sentence");
});

test("a laboratory's forces fit on opening, and another can be chosen", async ({ user, page }) => {
  await user.open("view=fit");
  await user.give("table_file", "rpm,f,Fx,Fz\n200,0.1,90,300\n200,0.2,120,500\n400,0.1,85,280\n400,0.3,130,640");
  await user.reads("“Fz” is the largest force");
  await user.reads("No column holds “Depth");
  await page.getByLabel("Column “Fx”").selectOption("force");
  await expect(page.getByLabel("Column “Fz”")).toHaveValue("");
  await user.reads("R² =");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 740 } });

  test("the keypad gives way to the keyboard, for a fraction or a unit", async ({ user, page }) => {
    await user.open();
    await user.field("depth").tap();
    await page.getByRole("button", { name: "Type a fraction or a unit" }).tap();
    await expect(user.field("depth")).toHaveAttribute("inputmode", "text");
    await expect(user.field("depth")).toBeFocused();
  });
});
