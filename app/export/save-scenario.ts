import { scenarioText } from "../../src/scenario/scenario-text.ts";
import { useDocument } from "../store/document.ts";
import { downloadFile } from "./download.ts";
import { fileStem } from "./file-name.ts";

/** The whole document, with its view. */
export function saveScenarioFile(): void {
  const { scenario, view } = useDocument.getState();
  const whole = { ...scenario, view: { ...view, isPresenting: false } };
  downloadFile(`${fileStem(scenario.title)}.json`, scenarioText(whole), "application/json");
}
