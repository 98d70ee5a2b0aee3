import { formatNumber } from "../../src/core/format.ts";
import { numbersIn } from "../../src/lessons/claims.ts";
import { splitCondition } from "./conditions.ts";

/** A claim's own `=` allows no rounding, so "equals" is taken to mean as far as the digits go. */
export function writeClaim(words: string, condition: string): string {
  const { term, comparison, aim } = splitCondition(condition);
  const aims = numbersIn(aim);
  if (comparison !== "=" || aims.length !== 1 || /[a-df-z]/i.test(aim))
    return `[${words}]{${condition}}`;
  const [{ value, slack }] = aims;
  const said = numbersIn(words);
  // Words that hold the number are themselves tested, and so cannot be edited into a falsehood.
  if (said.length === 1 && said[0].value === value) return `[${words}]{${term}}`;
  return `[${words}]{abs(${term} - (${aim})) <= ${formatNumber(slack, 1)}}`;
}
