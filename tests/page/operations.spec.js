import { expect, test } from "./user.js";

const JOBS = [
  ["facing", "226.7", "inner_diameter", "250", "less than the outer diameter"],
  ["boring", "1166", "depth", "30", "no hole to start from"],
  ["parting", "504.5", "inner_diameter", "60", "less than the outer diameter"],
  ["drilling", "391.6", "point_angle", "190", "180"],
  ["face_milling", "401.6", "width", "120", "cutter's diameter"],
];

for (const [operation, rpm, input, impossible, why] of JOBS) {
  test(`${operation} has its example, its sweep and its report, and refuses an impossible size`, async ({
    user,
    page,
  }) => {
    await user.open();
    await user.choose("operation", operation);
    await user.shows("rpm", rpm);
    await user.tab("Sweeps");
    await expect(page.locator(".panel canvas").first()).toBeVisible();
    await user.tab("Report");
    await user.reads(`for ${operation.replace("_", " ")}`, ".report");
    await user.type(input, impossible);
    await user.reads(why, `#about-${input}`);
  });
}

test("another operation keeps the material and an able machine, and each keeps its problem", async ({ user, page }) => {
  await user.open();
  await user.press("My own job");
  await user.choose("material", "304");
  await user.choose("machine", "16К20");
  await user.type("diameter", "77");
  await user.choose("operation", "drilling");
  await user.type("diameter", "8.5");
  await expect(user.field("machine")).toHaveValue("16К20");
  await user.choose("operation", "face_milling");
  await expect(user.field("machine")).toHaveValue("cnc_mill");
  await expect(user.field("material")).toHaveValue("304");
  await user.press("Undo");
  await expect(user.field("diameter")).toHaveValue("8.5");
  await page.reload();
  await user.choose("operation", "turning");
  await expect(user.field("diameter")).toHaveValue("77");
});
