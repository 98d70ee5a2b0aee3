import * as z from "zod/mini";

/** Every schema here says what it expects, so that a refusal can name the mend. */
function expecting(description: string): { error: string } {
  return { error: description };
}

export function quoteAll(words: readonly string[]): string {
  return words.map((word) => `"${word}"`).join(", ");
}

export function number(description = "a number") {
  return z.number(expecting(description));
}

export const positive = number().check(z.positive(expecting("a positive number")));

export function numberIn(min: number, max: number, isInteger = false) {
  const expected = expecting(`a ${isInteger ? "whole " : ""}number from ${min} to ${max}`);
  const schema = isInteger ? z.int(expected) : z.number(expected);
  return schema.check(z.gte(min, expected), z.lte(max, expected));
}

export const flag = z.boolean(expecting("true or false"));

export function text(longest: number) {
  const expected = expecting(`text of at most ${longest} characters`);
  return z.string(expected).check(z.maxLength(longest, expected));
}

/** Unicode can write é as one character or as two. Names are kept in its composed form, NFC. */
export const name = text(100).check(z.normalize());

/** Gmsh's groups often have only a number, which people write without quotes. */
const groupNumber = z.pipe(z.int(), z.transform(String));
export const sideName = z.union(
  [z.string().check(z.normalize()), groupNumber],
  expecting("a side's name"),
);

export const sideNames = z.union(
  [sideName, z.array(sideName).check(z.minLength(1))],
  expecting('a side\'s name, a list of names, or "all"'),
);

export function oneOf<const Words extends readonly string[]>(words: Words) {
  return z.enum(words, expecting(`one of ${quoteAll(words)}`));
}

export const formula = z.union([z.number(), z.string()], expecting("a number or a formula"));

const tensorRow = z.tuple([formula, formula]);

export const diffusivity = z.union(
  [z.number(), z.string(), z.tuple([tensorRow, tensorRow])],
  expecting("a number, a formula, or a tensor [[kxx, kxy], [kxy, kyy]]"),
);

export const point = z.tuple([number(), number()], expecting("a point [x, y]"));

export const range = z
  .tuple([number(), number()], expecting("a range [from, to]"))
  .check(z.refine(([from, to]) => from < to, expecting("a range [from, to] with from below to")));

export function list<Item extends z.ZodMiniType>(
  item: Item,
  least: number,
  most: number,
  example?: string,
) {
  const count = least === 0 ? `at most ${most}` : `${least} to ${most}`;
  const expected = expecting(`a list of ${count} entries${example ? `, such as ${example}` : ""}`);
  return z.array(item, expected).check(z.minLength(least, expected), z.maxLength(most, expected));
}

/** An object in which an unknown key is an error. */
export function record<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.strictObject(
    shape,
    expecting(`an object with the keys ${Object.keys(shape).join(", ")}`),
  );
}

/** One of several objects, told apart by their `kind`. */
export function variants<Variant extends z.core.$ZodTypeDiscriminable>(
  options: readonly Variant[],
) {
  const [first, ...others] = options;
  const kinds = options.flatMap((option) => [...(option._zod.propValues.kind ?? [])].map(String));
  return z.discriminatedUnion("kind", [first, ...others], {
    error: (issue) =>
      issue.code === "invalid_union"
        ? `one of ${quoteAll(kinds)}`
        : `an object whose kind is one of ${quoteAll(kinds)}`,
  });
}
