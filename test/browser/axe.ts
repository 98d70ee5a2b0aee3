import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";

/**
 * By default axe opens a second page for each analysis, which only frames of other sites need, and
 * works out a selector for each element that passes.
 */
export function axeOn(page: Page): AxeBuilder {
  return new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
}
