import {
  binary,
  call,
  type Expression,
  FormulaError,
  hasVariable,
  number,
  PRECEDENCE,
} from "../syntax.ts";
import { isSymbol, type Token } from "../tokens.ts";
import { DECIMAL_COMMA, type Reader } from "./cursor.ts";
import { type Definition, definitionOf } from "./functions.ts";

const COUNTS = ["no", "one", "two", "three"];

/**
 * Whether the token `ahead` is a function. A name that is not reserved is one only where it is
 * used as one, so that `Le` or `sec` alone can still become a slider.
 */
export function isFunctionAt({ cursor, parameters }: Reader, ahead = 0): boolean {
  const { kind, text } = cursor.peek(ahead);
  if (kind === "function") return true;
  const next = cursor.peek(ahead + 1);
  if (kind === "keyword") return next.kind === "open";
  const definition = kind === "name" && !parameters.has(text) ? definitionOf(text) : undefined;
  if (!definition) return false;
  const couldFollow =
    ["name", "number", "superscript"].includes(next.kind) || isSymbol(next, "^", "\\frac");
  return next.kind === "open" || (definition.least === 1 && couldFollow);
}

function usage(name: string, { least }: Definition): string {
  return `${name}(${["…", "a, b", "a, b, c"][least - 1]})`;
}

function argumentCount(count: number): string {
  return `${COUNTS[count]} argument${count === 1 ? "" : "s"}`;
}

/** The arguments between brackets. Where numbers have decimal commas, Excel parts them with `;`. */
function bracketedArguments(reader: Reader, token: Token, definition: Definition): Expression[] {
  const { cursor } = reader;
  const name = token.text.toLowerCase();
  const opening = cursor.take();
  const args = [reader.expression(0)];
  let decimalComma: Token | undefined;
  let hasSemicolon = false;
  while (isSymbol(cursor.peek(), ",", ";")) {
    if (cursor.atDecimalComma()) decimalComma ??= cursor.peek();
    hasSemicolon ||= cursor.peek().text === ";";
    const isTooMany = args.length === definition.most;
    // sign(0,5) and log(2,5) are more likely one number than two.
    if (
      decimalComma &&
      (isTooMany || hasSemicolon || (definition.least === 1 && opening.text === "("))
    ) {
      throw new FormulaError(DECIMAL_COMMA, decimalComma);
    }
    if (isTooMany) {
      const form = /^a(rc)?tan$/.test(name) ? "atan2(y, x)" : usage(name, definition);
      throw new FormulaError(
        `${name} takes ${argumentCount(definition.most)}; write ${form}`,
        cursor.peek(),
      );
    }
    cursor.take();
    args.push(reader.expression(0));
  }
  cursor.close(opening);
  if (args.length >= definition.least) return args;
  const needed = argumentCount(definition.least);
  throw new FormulaError(`${name} needs ${needed}; write ${usage(name, definition)}`, token);
}

/** The 2πx of `sin 2πx`. It ends with its variable, and what follows must leave no doubt of that. */
function bareArgument(reader: Reader, token: Token): Expression {
  const { cursor } = reader;
  const atExponential = (): boolean => cursor.peek().text === "e" && isSymbol(cursor.peek(1), "^");
  const continues = (): boolean =>
    reader.startsImplicitFactor() && !isFunctionAt(reader) && !atExponential();
  let argument = reader.expression(PRECEDENCE.product);
  while (continues() && cursor.peek().kind !== "open" && !hasVariable(argument)) {
    argument = binary("*", argument, reader.expression(PRECEDENCE.product));
  }
  const next = cursor.peek();
  const isOperatorInDoubt = isSymbol(next, "*", "/", "%") && !isFunctionAt(reader, 1);
  if (!continues() && !isOperatorInDoubt) return argument;
  const name = token.text.toLowerCase();
  throw new FormulaError(
    `it is not clear where the argument of ${name} ends; write ${name}(…)`,
    token,
  );
}

/** The 2 of `sin^2 x`. */
function powerOfFunction(reader: Reader, token: Token): Expression | undefined {
  const { cursor } = reader;
  let power: Expression;
  if (cursor.peek().kind === "superscript") power = number(Number(cursor.take().text));
  else if (cursor.accept("^")) power = reader.operand();
  else return undefined;
  if (power.kind !== "negate" && !(power.kind === "number" && power.value < 0)) return power;
  const name = token.text.toLowerCase();
  const inverse = definitionOf(`a${name}`) ? `a${name}(…) for the inverse, or ` : "";
  throw new FormulaError(`this power has two meanings; write ${inverse}1/${name}(…)`, token);
}

/** Languages disagree on the order in `log(a, b)`, so the base must be the one plain number. */
function checkLogarithm([a, base]: readonly Expression[], token: Token): void {
  if (!base || (base.kind === "number" && a.kind !== "number")) return;
  throw new FormulaError("it is not clear which is the base; write log(a)/log(base)", token);
}

/** Mathematica's `Log[base, a]` and `ArcTan[x, y]` have their arguments the other way round. */
const REVERSED_IN_MATHEMATICA: ReadonlyMap<string, Definition> = new Map([
  [
    "Log",
    {
      least: 1,
      most: 2,
      build: (a, b) => (b ? binary("/", call("log", b), call("log", a)) : call("log", a)),
    },
  ],
  ["ArcTan", { least: 1, most: 2, build: (x, y) => (y ? call("atan2", y, x) : call("atan", x)) }],
]);

/** Reads `f(a, b)`, `F[a]`, `f x` or `f^2(x)`. The function is the next token. */
export function readCall(reader: Reader): Expression {
  const { cursor } = reader;
  const token = cursor.take();
  const name = token.text.toLowerCase();
  const reversed = cursor.peek().text === "[" ? REVERSED_IN_MATHEMATICA.get(token.text) : undefined;
  const definition = reversed ?? definitionOf(name);
  if (!definition)
    throw new FormulaError(`“${name}” is out of place; write condition ? a : b`, token);
  const power = powerOfFunction(reader, token);

  const next = cursor.peek();
  const startsValue = next.kind === "number" || reader.startsImplicitFactor();
  let args: Expression[];
  if (next.kind === "open" && "([{".includes(next.text))
    args = bracketedArguments(reader, token, definition);
  else if (definition.least === 1 && startsValue) args = [bareArgument(reader, token)];
  else throw new FormulaError(`${name} is a function; write ${usage(name, definition)}`, token);

  if (name === "log" && !reversed) checkLogarithm(args, token);
  const value = definition.build(...args);
  return power ? binary("^", value, power) : value;
}

/** An argument of `\frac` or `\sqrt`: a group in braces, or else one digit or letter. */
function latexArgument(reader: Reader): Expression {
  reader.cursor.splitOffDigit();
  return reader.operand();
}

export function readFraction(reader: Reader): Expression {
  return binary("/", latexArgument(reader), latexArgument(reader));
}

/** What follows `√` or `\sqrt`. */
export function readRoot(reader: Reader, sign: Token): Expression {
  const { cursor } = reader;
  const isCommand = sign.end - sign.start > 1;
  if (isCommand && cursor.peek().text === "[") {
    const degree = reader.operand();
    const radicand = latexArgument(reader);
    if (degree.kind === "number" && degree.value === 3) return call("cbrt", radicand);
    return binary("^", radicand, binary("/", number(1), degree));
  }
  const radicand = reader.operand();
  const isRunOn =
    cursor.previous().kind !== "close" && cursor.peek().kind === "name" && cursor.isTouching();
  if (!isRunOn || isCommand) return call("sqrt", radicand);
  throw new FormulaError("it is not clear how far this root reaches; write sqrt(…)", sign);
}
