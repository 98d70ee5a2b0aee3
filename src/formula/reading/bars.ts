import { OPERATOR_PRECEDENCE, PRECEDENCE } from "../syntax.ts";
import { isSymbol, type Token } from "../tokens.ts";

const TEST_FUNCTION = /^(near|isclose|logical_\w+|[lg][te]|eq|ne)$/i;

function makesCondition({ kind, text }: Token): boolean {
  if (kind === "keyword" || TEST_FUNCTION.test(text)) return true;
  const precedences: Readonly<Record<string, number>> = OPERATOR_PRECEDENCE;
  return kind === "symbol" && (text === "&" || precedences[text] <= PRECEDENCE.comparison);
}

/** Whether the tokens start with a quantity that a bar closes, as after the first bar of `2|x|`. */
function startsMagnitude(tokens: readonly Token[]): boolean {
  const end = tokens.findIndex((token) => isSymbol(token, "|", "||"));
  return end > 0 && !tokens.slice(0, end).some(makesCondition);
}

function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && ["number", "name", "close", "superscript"].includes(token.kind);
}

/** Tells the bars of |x| from the “or” of `(x < 0) | (y < 0)`, and makes brackets of them. */
export function withBarsPaired(tokens: readonly Token[]): Token[] {
  const paired: Token[] = [];
  const open: string[] = [];
  const add = (token: Token): void => {
    paired.push(token);
    if (token.kind === "open") open.push(token.text);
    if (token.kind === "close") open.pop();
  };
  const addBar = (start: number, end: number, index: number): void => {
    const bar = { text: "|", start, end };
    if (!endsOperand(paired.at(-1))) add({ ...bar, kind: "open" });
    else if (open.at(-1) === "|") add({ ...bar, kind: "close" });
    else add({ ...bar, kind: startsMagnitude(tokens.slice(index + 1)) ? "open" : "symbol" });
  };

  tokens.forEach((token, index) => {
    const { start, end } = token;
    const isTwoBars = isSymbol(token, "||") && (open.at(-1) === "|" || !endsOperand(paired.at(-1)));
    if (isTwoBars) {
      addBar(start, start + 1, index);
      addBar(start + 1, end, index);
    } else if (isSymbol(token, "|")) addBar(start, end, index);
    else add(token);
  });
  return paired;
}
