import { expect, test } from "vitest";
import { readLine, readProse } from "../../../src/lessons/prose.ts";
import { allParts, plainText } from "../../../src/lessons/prose-tree.ts";

const words = (text) => ({ kind: "words", text });
const math = (text) => ({ kind: "math", text });
const kindsIn = (text) => [...new Set(allParts(readProse(text)).map(({ kind }) => kind))];

test("TeX is kept from Markdown, and prices from TeX", () => {
  expect(readLine(String.raw`$a_1 * b_1 \, *[c]{d}$`)).toEqual([
    math(String.raw`a_1 * b_1 \, *[c]{d}`),
  ]);
  expect(readLine("$5 or $6")).toEqual([words("$5 or $6")]);
  expect(readLine(String.raw`\$a$`)).toEqual([words("$a$")]);
  expect(readProse("So\n$$\na\n- b\n$$\nholds.")).toEqual([
    { kind: "paragraph", children: [words("So")] },
    { kind: "equation", text: "a\n- b" },
    { kind: "paragraph", children: [words("holds.")] },
  ]);
});

test("a claim may hold TeX with brackets, and knows its line", () => {
  const parts = allParts(
    readProse("One\n\ntwo\n[in $(0, 1]$]{minimum,\nmaximum} {{error, 2 digits}}"),
  );
  expect(parts.filter((part) => "formula" in part)).toEqual([
    {
      kind: "claim",
      formula: "minimum, maximum",
      children: [words("in "), math("(0, 1]")],
      line: 3,
    },
    { kind: "readout", formula: "error", digits: 2, line: 4 },
  ]);
});

test("a readout may end a piece of TeX", () => {
  expect(readLine("$C = {{courant}}$")).toMatchObject([math("C = {}"), { formula: "courant" }]);
});

test("straight and curly quotation marks read alike", () => {
  expect(readProse(`"Galerkin's"`)).toEqual(readProse("“Galerkin’s”"));
});

test("lists and quotations nest", () => {
  expect(readProse("3. > a")).toMatchObject([
    { kind: "list", start: 3, items: [[{ kind: "quote" }]] },
  ]);
  expect(plainText(readProse("- *a* {{b}}\n- $c$"), ({ formula }) => formula)).toBe("a b c");
});

test.each([
  "<script>alert(1)</script>",
  "<img src=x onerror=alert(1)>",
  "[a](javascript:alert(1))",
  "[a](JaVa&#115;cript:alert(1))",
  "[a](data:text/html,x)",
  "[a](//example.org)",
  "[a](other.html)",
  "[a]()",
  "<javascript:alert(1)>",
  "[a]\n\n[a]: file:///etc/passwd",
])("%s is only words", (text) => {
  expect(kindsIn(text)).toEqual(["paragraph", "words"]);
});

test("links lead to the web or to our own addresses, and an image is only a link", () => {
  const parts = readLine(
    "[a](https://example.org/a) [b](#lesson=time/2) ![c](http://example.org/c.png)",
  );
  expect(parts.flatMap(({ address }) => address ?? [])).toEqual([
    "https://example.org/a",
    "#lesson=time/2",
    "http://example.org/c.png",
  ]);
});

test.each([
  String.raw`\def\a{\a\a}\a`,
  String.raw`\newcommand{\a}{b}`,
  String.raw`\begin{alignedat}{99999999}a\end{alignedat}`,
  "x".repeat(1001),
])("TeX that could be costly is not typeset: %#", (tex) => {
  expect(kindsIn(`$${tex}$\n\n$$${tex}$$`)).toEqual(["paragraph", "code", "listing"]);
});

test("no text makes a deep tree", () => {
  const depthOf = (value) =>
    typeof value === "object" ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;
  const around = (before, after) => `${before.repeat(1000)}a${after.repeat(1000)}`;
  for (const text of [
    around("**", "**"),
    around("> ", ""),
    around("- ", ""),
    around("[", "]{a}"),
  ]) {
    expect(depthOf(readProse(text))).toBeLessThan(100);
  }
});
