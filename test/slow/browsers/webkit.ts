import { Builder } from "selenium-webdriver";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findProgram, PROGRAMS } from "../../../scripts/browsers.mjs";

/** A window of WebKitGTK's MiniBrowser on `display`. It has no updates or telemetry to switch off. */
export async function openWebKit(display, size) {
  const port = await findFreePort();
  const service = new DriverService(findProgram(PROGRAMS.webKitDriver), {
    port,
    args: [`--port=${port}`],
    hostname: "127.0.0.1",
    env: { ...process.env, DISPLAY: display },
  });
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start(120_000))
    .withCapabilities({ browserName: "MiniBrowser", timeouts: { script: 300_000 } })
    .build();
  await driver
    .manage()
    .window()
    .setRect({ x: 0, y: 0, ...size });
  return {
    evaluate: (script, ...args) => driver.executeScript(script, ...args),
    async drag([start, ...rest]) {
      const actions = driver.actions().move(start).press();
      for (const point of rest) actions.move(point);
      await actions.release().perform();
    },
    screenshot: () => driver.takeScreenshot(),
    async close() {
      await driver.quit();
      await service.kill();
    },
  };
}
