import {
  button,
  expect,
  field,
  openExample,
  openFold,
  SLOW,
  slider,
  statusOf,
  test,
} from "./page.ts";

test("a diffusivity becomes a tensor with a grain, and a scalar again", SLOW, async ({ page }) => {
  await openExample(page, "room");
  await openFold(page, "Equation");
  const tensorSwitch = page.getByRole("switch", { name: "Tensor" });
  await tensorSwitch.click();
  await expect(field(page, "Diffusivity kyy")).toHaveValue("eps");
  await button(page, "Give it a grain, with a slider for the angle").click();
  await expect(slider(page, "angle")).toBeAttached();

  const fields = page.getByRole("group", { name: "Diffusivity K" });
  await field(page, "Diffusivity kxy").fill("x");
  await expect(fields).toContainText("The tensor is not positive at (");
  await field(page, "Diffusivity kxy").fill("eps/10");
  await expect(statusOf(page)).toHaveText(/^Solved/);

  await tensorSwitch.click();
  await expect(field(page, "Diffusivity k")).toHaveValue("eps");
  await expect(slider(page, "angle")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(field(page, "Diffusivity kxy")).toHaveValue("eps/10");
});
