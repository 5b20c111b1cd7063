import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile, placeOnMap } from "./mapActions";
import { scoreCard } from "./shell";

// In 20:00 there is time for 34 and then either 31, or both 32 and 33.
const event = {
  format: "time-o-event",
  version: 2,
  name: "More rules",
  rules: { timeLimit: 1200, penaltyPerMinute: 100 },
  field: [{ name: "Typical", factor: 1 }],
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 100, position: { x: 1000, y: 0 } },
    {
      code: "32",
      points: 10,
      position: { x: -700, y: 300 },
      windows: [{ closes: 420 }, { opens: 480, points: 20 }],
    },
    { code: "33", points: 20, position: { x: -700, y: -300 } },
    { code: "34", points: 0, position: { x: 0, y: 200 }, compulsory: true },
  ],
  groups: [{ name: "West", controls: ["32", "33"], bonus: 30 }],
};

const button = (page, name) => page.getByRole("button", { name, exact: true });

async function openAt(page, tab, json = event) {
  await page.goto("./");
  await openEventFile(page, json);
  await page.getByRole("tab", { name: tab }).click();
}

test("the check finds a bonus that never pays, and one click mends it", async ({ page }) => {
  await openAt(page, "Check");
  const findings = page.getByRole("list", { name: "Findings" });
  await expect(findings).toContainText(/The bonus for West never pays.*30 points behind/);
  await page.getByRole("button", { name: "Do the other rules matter?" }).click();
  await expect(page.getByRole("table", { name: "Bonuses" })).toContainText("West");
  await expectAccessible(page);
  await button(findings, "Make the bonus for West 70").click();
  await expect(scoreCard(page)).toContainText(/110\s*points/);
  await expect(findings).not.toContainText("never pays");
});

test("a plan shows its bonus and the compulsory control that it lacks, and asks what a punch was worth", async ({
  page,
}) => {
  await openAt(page, "Plan");
  for (const code of ["32", "33"])
    await placeOnMap(page, code).locator(".course-target").click({ force: true });
  const myPlan = page.getByRole("group", { name: "My plan", exact: true });
  await expect(myPlan).toContainText("Not legal");
  await expect(page.getByRole("row", { name: /^32/ })).toContainText(/wait.*from 8:00/);
  await expect(page.getByRole("row", { name: /^33/ })).toContainText(/bonus for West.*\+30/);
  await expect(page.getByRole("row", { name: /^34/ })).toContainText("not in the plan");
  await expectAccessible(page);
  await button(page, "Add 34 to the plan").click();
  await expect(myPlan).not.toContainText("Not legal");

  await page.getByRole("heading", { name: "From mid-race" }).getByRole("button").click();
  await page.getByRole("toolbar", { name: "Punched so far" }).getByRole("button", { name: /^32/ }).click();
  await expect(page.getByLabel("My punch at 32 was worth")).toHaveValue("10");
  await page.getByLabel("My punch at 32 was worth").selectOption("20");
  await expect(myPlan).toContainText("70 points");
});

test("where no route is legal, only the compulsory controls that clash are named", async ({ page }) => {
  const controls = event.controls.map((control) => ({ ...control, compulsory: true }));
  await openAt(page, "Check", { ...event, rules: { ...event.rules, cutoff: 1200 }, controls });
  await expect(
    page.getByText("Compulsory controls 31 and 32 cannot both be punched before the cutoff at 20:00."),
  ).toBeVisible();
});
