import puppeteer from "puppeteer-core";
import { findProgram, PROGRAMS } from "../../../scripts/browsers.mjs";

/** With those that Puppeteer sets, these keep Firefox from calling any other host. */
const QUIET_PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.remote.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

/** A tab of Firefox on `display`. Headless, it would have no WebGL. */
export async function openFirefox(display, size) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram(PROGRAMS.firefox),
    headless: false,
    defaultViewport: null,
    args: [`--width=${size.width}`, `--height=${size.height}`],
    timeout: 0,
    extraPrefsFirefox: QUIET_PREFERENCES,
    // A released Firefox heeds "services.settings.server" only with this variable.
    env: { ...process.env, DISPLAY: display, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
  });
  const [page] = await browser.pages();
  page.setDefaultTimeout(0);
  return {
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    async drag([start, ...rest]) {
      await page.mouse.move(start.x, start.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    screenshot: () => page.screenshot({ encoding: "base64" }),
    close: () => browser.close(),
  };
}
