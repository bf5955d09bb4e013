import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "gift-pegjs";
import { expect, inWriter, test } from "./user.js";

const rows = (csv) => csv.trim().split("\r\n");

async function makeVariants(user) {
  await user.open("view=variants");
  await user.choose("variants.add", "depth");
  await user.type("vary.to", "7");
  await user.choose("variants.add", "diameter");
  await user.type("variants.count", "12");
}

test("variants are made, handed out, answered and marked", async ({ user, page }) => {
  await makeVariants(user);
  await user.reads(/Power and insert strength/i, ".spread-table");
  const table = rows(await user.download("Download CSV"));
  expect(table).toHaveLength(13);

  await user.press("Task sheets");
  await expect(page.locator(".report h2")).toHaveCount(12);
  await expect(page.locator(".report")).not.toContainText("Binding");
  expect(inWriter(await user.saved("Download for Word"))).toContain("Variant 12");
  await user.press("Answer key");
  await user.reads(/b1 = 5\.\d+/, ".report");
  expect(rows(await user.download("Download CSV"))[0]).toMatch(/Kv.*Tool life: b/);

  await user.press("Quiz");
  await user.type("quiz.category", "Week 3 <&> {a}");
  const xml = await user.saved("Download Moodle XML");
  const count = (path) => Number(execFileSync("xmllint", ["--xpath", `count(${path})`, xml]));
  expect([count("//question[@type='cloze']"), count("//generalfeedback/file[starts-with(., 'iVBOR')]")]).toEqual([
    12, 12,
  ]);
  const stored = [...readFileSync(xml, "utf8").matchAll(/NUMERICAL:=([\d.]+)/g)].map((gap) => Number(gap[1]));
  const gift = parse(await user.download("Download GIFT")).filter((question) => question.type === "Numerical");
  expect(gift.map((question) => question.choices.number)).toEqual(stored);

  // The first three answer rightly, too gently and too boldly.
  const answer = (row, index) =>
    row.replace(",,,", `,${stored[2 * index] * [1, 0.8, 1.5][index]},${stored[2 * index + 1]},`);
  await user.press("Class table");
  await user.type("class.table", [table[0], ...table.slice(1, 4).map(answer), table[4]].join("\n"));
  await user.reads("Right: 1. Feasible but short: 1. Breaking a limit: 1. No answer: 1.");
  expect(await user.download("Download CSV")).toMatch(/falls 20\s% short/);

  await page.goto("about:blank");
  await user.open(table[1].split("#")[1]);
  await user.type("own_feed", String(stored[1]));
  await user.type("own_rpm", String(1.5 * stored[0]));
  await user.press("Check my cut");
  await user.reads("It breaks these limits", ".answer");
  await expect(page.locator("[data-result]")).toHaveCount(0);
  await user.type("own_rpm", String(stored[0]));
  await user.press("Check my cut");
  await user.reads("Right.", ".answer");
  await expect(page.locator('[data-result="rpm"]')).toBeVisible();
});

test("a class with one problem is plotted on its region", async ({ user }) => {
  await user.open("view=class");
  await user.type("class.table", "Student;n, rpm;s\nA;160;0.8\nB;200;0.8");
  await user.reads("It looks like the optimum rounded up.");
  const before = await user.picture("class-region");
  await user.type("mark_tolerance", "30 %");
  await user.reads("Right: 2.");
  await expect.poll(() => user.picture("class-region")).not.toBe(before);
});

test("practice shows the answer when asked, and draws another problem from the lecturer's ranges", async ({
  user,
  page,
}) => {
  await makeVariants(user);
  await user.press("Share");
  await user.press("Embed");
  await user.tick("embed.practice", "");
  await expect(user.field("embed.snippet")).toHaveValue(/vary=/);
  const link = (await user.field("embed.snippet").inputValue()).match(/#(.*?)"/)[1];
  await page.goto("about:blank");
  await user.open(link);
  await user.press("Show the answer");
  await user.shows("rpm", "165.6");
  await user.press("Another problem");
  await expect(page.locator("[data-result]")).toHaveCount(0);
  await user.press("Show the answer");
  await expect(page.locator('[data-result="rpm"]')).not.toHaveText("165.6");
});
