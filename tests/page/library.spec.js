import { expect, test } from "./user.js";

test("choices fill the coefficients, show their making, and respect an override", async ({ user }) => {
  await user.open();
  await user.type("material.search", "steel 30");
  await user.press("Steel 30 · ISO P");
  await user.type("strength", "598");
  await user.choose("surface", "forged");
  await user.choose("tool_grade", "Т5К10");
  await expect(user.field("force_k")).toHaveValue("0.843781");
  await user.reads("1.25 × 0.8 × 0.65");
  await user.reads("unverified", ".answer");
  await user.type("speed_k", "0,5");
  await user.type("strength", "750");
  await user.reads("Your value. The library has 0.52.");
  await user.press("Reset");
  await expect(user.field("speed_k")).toHaveValue("0.52");
  await user.choose("machine", "1К62");
  await user.reads("The library has nothing here", ".answer");
  await user.press("Switch off: feed force");
  await user.reads("0.61 mm/rev", ".sentence");
});

test("an own machine is kept, exported and imported", async ({ user, page }) => {
  await user.open("example=rough-turning&rpm_max=123");
  await user.type("shelf.machine", "Bench");
  await page.getByRole("button", { name: "Keep" }).click();
  const file = await user.download("Export");
  await user.give("library_file", file.replace("Bench", "Spare"));
  await user.reads("Spare (yours)");
  await user.open("example=finish-turning");
  await page.reload();
  await user.choose("machine", "own:Spare");
  await user.shows("rpm", "123.0");
});

test("inches change what is shown and nothing that is stored", async ({ user }) => {
  await user.open();
  const metric = await user.download("Save the problem");
  await user.press("in");
  await expect(user.field("diameter")).toHaveValue("7.874");
  await user.shows("speed", "341.5");
  expect(await user.download("SVG")).toContain("in/rev");
  await user.press("mm");
  expect(await user.download("Save the problem")).toBe(metric);
  await user.type("diameter", '4"');
  expect(JSON.parse(await user.download("Save the problem")).inputs.diameter).toBe(101.6);
  await user.type("diameter", "7,5 кВт");
  await user.reads("wrong kind of unit", "#about-diameter");
});

test("a fitted law is used, with a warning outside its tests", async ({ user }) => {
  await user.open("example=rough-turning&view=fit");
  await user.press("Try an illustrative sample");
  await user.type("fit.hold_speed", "0,25");
  await user.reads("R² = 0.9");
  await user.press("Use this law");
  await expect(user.field("speed_m")).toHaveValue("0.25");
  await user.reads("outside the tests", ".answer");
  await user.type("fit.table", "v;s;t;T\n100;0,2;1;-4");
  await user.reads("Row 2, column D (T): It must be above zero");
});
