import { readFileSync } from "node:fs";
import { squareModel, writeGmsh } from "../support/gmsh.ts";
import { axeOn } from "./axe.ts";
import { drawPolygon, L_SHAPE, startNewDrawing } from "./drawing.ts";
import {
  button,
  expect,
  field,
  linkTo,
  openExample,
  sharedState,
  slider,
  solved,
  statusOf,
  SLOW,
  test,
} from "./page.ts";
import { expectListed, openFromGallery, openListed, pickFiles, recentWork } from "./recent-work.ts";

const fixture = (name) => readFileSync(`test/fixtures/${name}`, "utf8");
const peclet = (page) => field(page, "Péclet number, as a number");

async function newTab(context, address = "./") {
  const tab = await context.newPage();
  await tab.goto(address);
  await solved(tab);
  return tab;
}

test("a drawing outlasts its tab, and a later visit that drags Péclet", async ({ context }) => {
  const first = await newTab(context, linkTo("double-glazing"));
  await startNewDrawing(first);
  await drawPolygon(first, L_SHAPE);
  await solved(first);
  await first.close();

  const second = await newTab(context);
  await slider(second, "Péclet number").fill("2");
  await second.close();

  const third = await newTab(context);
  await expectListed(third, ["Outflow layer", "My drawing"]);
  await openListed(third, "My drawing");
  expect((await sharedState(third)).scenario.domain.shapes[0].points).toEqual(L_SHAPE);
});

test("an edit that IndexedDB had no time for survives the tab", SLOW, async ({ page, context }) => {
  await page.addInitScript(
    () => (indexedDB.open = () => Object.create(IDBOpenDBRequest.prototype)),
  );
  await page.clock.install();
  await openExample(page, "layer-1d");
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, "Title").fill("Last words");
  await page.close();
  await context.clock.resume();
  await expectListed(await newTab(context), ["Last words"]);
});

test(
  "work is listed once with its picture, and is renamed, copied, deleted and brought back",
  SLOW,
  async ({ page }) => {
    await openExample(page, "skew-wind");
    await peclet(page).fill("77");
    await page.reload();
    await field(page, "Title").fill("Week 3");
    await solved(page);
    await expectListed(page, ["Week 3"]);
    await expect(recentWork(page).locator('img[data-stale="false"]')).toBeVisible();
    expect((await axeOn(page).analyze()).violations).toEqual([]);
    await page.keyboard.press("Escape");

    await openFromGallery(page, "Layer in 1D");
    await expectListed(page, ["Week 3"]);
    await button(page, "Rename Week 3").click();
    await field(page, "Name").fill("Week 4");
    await page.keyboard.press("Enter");
    await button(page, "Delete Week 4").click();
    await expect(recentWork(page).locator("strong")).toHaveCount(0);
    await button(page, "Bring it back").click();
    await button(page, "Make a copy of Week 4").click();
    await openListed(page, "Week 4 (copy)");
    await expect(peclet(page)).toHaveValue("77");
    await peclet(page).fill("88");
    await expectListed(page, ["Week 4 (copy)", "Week 4"]);
    await openListed(page, "Week 4");
    await expect(peclet(page)).toHaveValue("77");
  },
);

test("two tabs that edit one document keep both versions", SLOW, async ({ page, context }) => {
  await openExample(page, "layer-1d");
  await field(page, "Title").fill("Shared");
  await expectListed(page, ["Shared"]);
  await page.keyboard.press("Escape");
  const other = await newTab(context);
  await expectListed(other, ["Shared"]);
  await openListed(other, "Shared");

  await field(page, "Title").fill("First tab");
  await expectListed(page, ["First tab"]);
  await field(other, "Title").fill("Second tab");
  await expectListed(other, ["Second tab", "First tab"]);
});

test(
  "a lesson adds nothing to the list, and one step leads back from it",
  SLOW,
  async ({ page }) => {
    await openExample(page, "skew-wind");
    await field(page, "Title").fill("My work");
    await button(page, "Lessons").click();
    await page.getByRole("button", { name: /Why Galerkin oscillates/ }).click();
    for (let step = 0; step < 4; step++) {
      if (step === 2) await peclet(page).fill("30");
      await button(page, "Next").click();
    }
    await button(page, "Undo").click();
    await expect(field(page, "Title")).toHaveValue("My work");
    await button(page, "Redo").click();
    await button(page, "Show me").click();
    await button(page, "Leave the lesson").click();
    await field(page, "Title").fill("My work, continued");
    await expectListed(page, ["My work, continued"]);
  },
);

test(
  "all that the first release stored is taken over whole, and only once",
  SLOW,
  async ({ page }) => {
    const stored = {
      ...JSON.parse(fixture("version-1/browser-storage.json")).localStorage,
      "peclet.work": fixture("version-1/saved-work.json"),
      "peclet.saved.Week 1": fixture("version-1/saved-by-name.json"),
    };
    await openExample(page, "layer-1d");
    await page.evaluate((items) => Object.assign(localStorage, items), stored);
    await page.reload();
    const works = Object.entries(stored).filter(([key]) => /^peclet\.(work|saved)/.test(key));
    for (const [key, text] of works) {
      const { scenario, view } = JSON.parse(text);
      await button(page, "Examples").click();
      await openListed(page, key === "peclet.work" ? scenario.title : key.split("saved.")[1]);
      expect(await sharedState(page)).toEqual({ scenario, view });
    }
    await button(page, "Examples").click();
    await button(page, "Delete Week 1").click();
    await expect(button(page, "Bring it back")).toBeVisible();
    await page.reload();
    await button(page, "Examples").click();
    await expect(recentWork(page).locator("strong")).toHaveCount(works.length - 1);
  },
);

test(
  "a mesh of 40,000 nodes is read by a worker, and outlasts a reload and its tab",
  SLOW,
  async ({ page, context }) => {
    const hasMesh = (tab) =>
      expect(statusOf(tab)).toHaveText(/^Solved.* 40,401 /, { timeout: 60_000 });
    await openExample(page, "double-glazing");
    await button(page, "Examples").click();
    const reading = page.waitForEvent("worker", (worker) => worker.url().includes("gmsh"));
    await pickFiles(page, { "fine.msh": writeGmsh(squareModel({ n: 200 })) });
    await reading;
    await hasMesh(page);
    await field(page, "Title").fill("Fine");
    await page.reload();
    await hasMesh(page);
    await page.close();

    const later = await newTab(context);
    await expectListed(later, ["Fine"]);
    await button(later, "Delete Fine").click();
    await button(later, "Bring it back").click();
    await openListed(later, "Fine");
    await hasMesh(later);
  },
);

test(
  "a scenario without a domain opens with its mesh, and a file's warnings are shown",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d");
    await button(page, "Examples").click();
    await pickFiles(page, {
      "names.json": fixture("faults/touching-unmatched.json"),
      "names.msh": fixture("faults/touching-unmatched.msh"),
    });
    await expectListed(page, [/./]);
    await pickFiles(page, { "twice.json": fixture("faults/duplicate-key.json") });
    await expect(page.getByRole("alert")).toContainText(/^twice\.json: .*line/i);
  },
);

const BROKEN_STORAGE = {
  absent: () => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  },
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(
    `with storage that is ${state}, one note says so and the page works`,
    SLOW,
    async ({ page }) => {
      const note = page.getByText("This browser is not keeping your work.");
      await page.addInitScript(breakStorage);
      await openExample(page, "layer-1d");
      await expect(note).toHaveCount(0);
      await peclet(page).fill("77");
      await expect(note).toBeVisible();
      await solved(page);
      await expect(page.getByRole("alert")).toHaveCount(0);
      await openFromGallery(page, "Skew wind");
      await button(page, "Back to your work").click();
      await expect(peclet(page)).toHaveValue("77");
      const download = page.waitForEvent("download");
      await button(page, "Save a file").click();
      expect((await download).suggestedFilename()).toBe("layer-in-1d.json");
    },
  );
}

test("two frames of one page each come back as themselves", SLOW, async ({ page, baseURL }) => {
  const frames = ["layer-1d", "skew-wind"].map((id) => `<iframe src="${linkTo(id)}"></iframe>`);
  await page.route(`${baseURL}course.html`, (route) =>
    route.fulfill({ contentType: "text/html", body: frames.join("") }),
  );
  await page.goto("course.html");
  const titles = [0, 1].map((index) => field(page.frameLocator("iframe").nth(index), "Title"));
  await titles[0].fill("Mine");
  await titles[1].fill("Yours");
  for (const frame of page.mainFrame().childFrames()) {
    await frame.evaluate(() => {
      window.isOld = true;
      location.reload();
    });
    await frame.waitForFunction(() => !window.isOld);
  }
  await expect(titles[0]).toHaveValue("Mine");
  await expect(titles[1]).toHaveValue("Yours");
});
