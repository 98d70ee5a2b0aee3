import type { Step } from "../../src/lessons/lesson.ts";
import { COMPARISONS, type Quantity, quantityOf, splitCondition } from "./conditions.ts";

// Words for an author who types none.

const KEEPS_ITS_CAPITAL = /^(Péclet|Courant|Reynolds|Strouhal|L²)/;

function inSentence({ label }: Quantity): string {
  return KEEPS_ITS_CAPITAL.test(label) ? label : label[0].toLowerCase() + label.slice(1);
}

/** "the overshoot is below 10%". Nothing, if the condition was not made by pointing. */
export function conditionInWords(condition: string, step: Step): string | undefined {
  const { term, comparison, aim } = splitCondition(condition);
  const quantity = quantityOf(term, step);
  if (quantity?.isCondition && !comparison) return `the solution ${inSentence(quantity)}`;
  if (!quantity || !comparison) return undefined;
  return `the ${inSentence(quantity)} ${COMPARISONS[comparison]} ${aim.trim()}`;
}

/** They ask the step's question. */
export function askingWords(step: Step): string {
  const { question } = step;
  if (question?.kind === "text") return "Explain what you see.";
  if (question?.kind === "choice") return "Choose one.";
  if (question?.kind === "goal") {
    const aim = conditionInWords(question.condition, step);
    return aim ? `Move the controls until ${aim}.` : "";
  }
  const quantity = question && quantityOf(question.formula, step);
  if (!quantity) return "";
  return `Find the ${inSentence(quantity)}.${quantity.isShare ? " Write it with a % sign." : ""}`;
}
