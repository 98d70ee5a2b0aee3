import { describe, expect, test } from "vitest";
import { readGmsh } from "../../../src/index.ts";
import { FORMATS, regrouped, squareModel, TYPE, writeGmsh } from "../../support/gmsh.ts";
import { summaryOf, valueOn } from "../../support/solving.ts";

const SQUARE = squareModel();
const QUADS = squareModel({ isQuad: () => true });
const TEXT = writeGmsh(SQUARE).toString();

const read = (model, format?) => readGmsh(writeGmsh(model, format));
const namesOf = ({ domain }) => domain.sides.map(({ name }) => name);
const isCell = ({ type }) => type !== TYPE.line;

function withCells(model, change) {
  const elements = model.elements.map((element) => (isCell(element) ? change(element) : element));
  return { ...model, elements };
}

function withElements(model, ...elements) {
  return { ...model, elements: [...model.elements, ...elements] };
}

function withNodeAt(model, tag, ...position) {
  return { ...model, nodes: model.nodes.with(tag - 1, [tag, ...position]) };
}

/** The further nodes lie far off, so that any use of them would show. */
function secondOrder(model, type, extraCount) {
  const nodes = [...model.nodes];
  const addNode = () => nodes.push([nodes.length + 1, 7, 7]);
  const raised = withCells(model, (cell) => ({
    type,
    nodes: [...cell.nodes, ...Array.from({ length: extraCount }, addNode)],
  }));
  return { ...raised, nodes };
}

function withGapsInTags({ nodes, elements, names }) {
  const spread = (tag) => 2_000_000_000 - 1000 * tag;
  return {
    names,
    nodes: nodes.map(([tag, x, y]) => [spread(tag), x, y]),
    elements: elements.map((element) => ({ ...element, nodes: element.nodes.map(spread) })),
  };
}

/** Laplace's equation, with conditions that make u = x. */
function solveForX(geometry, boundary = [valueOn("all", "x")]) {
  return summaryOf({ ...geometry, problem: { exact: "x" }, boundary });
}

describe("u = x is reproduced, alike in every format", () => {
  test.each([
    ["triangles", SQUARE, 18],
    ["quadrilaterals", QUADS, 9],
    [
      "clockwise cells",
      withCells(QUADS, (cell) => ({ ...cell, nodes: cell.nodes.toReversed() })),
      9,
    ],
    ["a node in no cell", { ...SQUARE, nodes: [[99, 5, 5, 5], ...SQUARE.nodes] }, 18],
    ["gaps in the tags", withGapsInTags(SQUARE), 18],
    ["six nodes to a cell", secondOrder(SQUARE, TYPE.triangle6, 3), 18],
    ["eight nodes to a cell", secondOrder(QUADS, TYPE.quad8, 4), 9],
    ["nine nodes to a cell", secondOrder(QUADS, TYPE.quad9, 5), 9],
    ["cells in two groups", withCells(SQUARE, (cell) => ({ ...cell, groups: [8, 9] })), 18],
    ["a point", withElements(SQUARE, { type: TYPE.point, nodes: [1], groups: [1] }), 18],
    ["mixed cells", squareModel({ isQuad: (i) => i === 1 }), 18, /mixes .* \(3 in all\)/],
    ["a dart", withNodeAt(QUADS, 6, 0.1, 0.1), 18, /not convex/],
    [
      "a line that is no edge",
      withElements(SQUARE, { type: TYPE.line, nodes: [6, 8], groups: [7] }),
      18,
      /“7” are no edges of the cells/,
    ],
  ])("%s", async (_, model, cells, warning?) => {
    const [geometry, ...others] = FORMATS.map((format) => read(model, format));
    for (const other of others) expect(other).toEqual(geometry);
    expect(namesOf(geometry)).toEqual(["bottom", "right", "top", "left"]);
    const summary = await solveForX(geometry);
    expect(summary).toMatchObject({ nodes: 16, cells });
    expect(summary.error.max).toBeLessThan(1e-13);
    expect(summary.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });
});

describe("sides", () => {
  test.each(FORMATS)("a line in two groups answers to both names, in %o", async (format) => {
    const groupsFor = (group) => ({ 2: [2, 5], 4: [4] })[group] ?? [];
    const geometry = read(regrouped(SQUARE, groupsFor, { 2: "way out", 5: "Süd" }), format);
    for (const name of ["way out", "Süd"]) {
      const { error } = await solveForX(geometry, [valueOn("4", 0), valueOn(name, 1)]);
      expect(error.max).toBeLessThan(1e-13);
    }
  });

  test("without groups they are numbered, from corner to corner", async () => {
    const geometry = read(regrouped(SQUARE, () => []));
    expect(namesOf(geometry)).toEqual(["side.0", "side.1", "side.2", "side.3"]);
    const { error } = await solveForX(geometry, [valueOn("side.3", 0), valueOn("side.1", 1)]);
    expect(error.max).toBeLessThan(1e-13);
  });

  test("a group with corners has numbered sides, which avoid the names of other groups", () => {
    const groupsFor = (group) => (group === 4 ? [2] : [1]);
    const geometry = read(regrouped(SQUARE, groupsFor, { 1: "wall", 2: "wall.1" }));
    expect(namesOf(geometry)).toEqual(["wall.0", "wall.2", "wall.3", "wall.1"]);
    expect(geometry.domain.sides[0].groups).toEqual(["wall"]);
  });

  test("a round outline is one side", () => {
    const rim = Array.from({ length: 7 }, (_, i) => (2 * Math.PI * i) / 7);
    const nodes = [[8, 0, 0], ...rim.map((angle, i) => [i + 1, Math.cos(angle), Math.sin(angle)])];
    const elements = rim.map((_, i) => ({
      type: TYPE.triangle,
      nodes: [8, i + 1, ((i + 1) % 7) + 1],
    }));
    expect(namesOf(read({ nodes, elements }))).toEqual(["side.0"]);
  });

  test("a group called “all” goes by its number", () => {
    const geometry = read({ ...SQUARE, names: { ...SQUARE.names, 3: "all" } });
    expect(namesOf(geometry)).toEqual(["bottom", "right", "3", "left"]);
    expect(geometry.mesh.notes).toEqual([expect.stringContaining("is called “3”")]);
  });

  test("cells that touch without sharing nodes get a warning", async () => {
    const nodes = [
      [1, 0, 0],
      [2, 1, 0],
      [3, 0, 1],
      [4, 1, 0],
      [5, 1, 1],
      [6, 0, 1],
    ];
    const elements = [1, 4].map((tag) => ({ type: TYPE.triangle, nodes: [tag, tag + 1, tag + 2] }));
    const { warnings } = await solveForX(read({ nodes, elements }));
    expect(warnings).toEqual([expect.stringContaining("touch at (0.5, 0.5)")]);
  });
});

test.each([
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  [
    "parametric nodes",
    Buffer.from(
      TEXT.replace(/\$Nodes[^$]*\$EndNodes/, (section) =>
        section.replaceAll("Nodes", "ParametricNodes").replaceAll(" \n", " 2 1 0.5 0.5\n"),
      ),
    ),
  ],
  ["no last line end", Buffer.from(TEXT.trimEnd())],
  [
    "sections that are not needed",
    Buffer.from(`$Comments\n$Nodes\n$EndComments\n${TEXT}$NodeData\n1\n"$5"\n$EndNodeData\n`),
  ],
])("a file with %s reads as the clean one", (_, bytes) => {
  expect(readGmsh(bytes)).toEqual(read(SQUARE));
});

describe("refusals", () => {
  test.each(FORMATS)("a truncated file names the place, in %o", (format) => {
    const bytes = writeGmsh(squareModel({ n: 1 }), format);
    for (let length = "$MeshFormat".length; length < bytes.length - 1; length++) {
      expect(() => readGmsh(bytes.subarray(0, length))).toThrow(/at (line|byte) \d.*truncated/);
    }
  });

  const edited = (from, to) => Buffer.from(TEXT.replace(from, to));
  test.each([
    [Buffer.from(" \n"), /is empty/],
    [Buffer.from("Point(1) = {0, 0, 0};"), /line 1, “Point\(1\)” stands where \$MeshFormat/],
    [edited("2.2 0 8", "3 0 8"), /version 3; export it as version 4.1 or 2.2/],
    [edited("$Nodes\n16", "$Nodes\n1000000000"), /line 12, in \$Nodes, 1,000,000,000 nodes/],
    [edited("$Nodes\n16", "$Nodes\n15"), /“16” stands where \$EndNodes should/],
    [edited("0.333", "0,333"), /line 14, in \$Nodes, “0,3+” stands where a number/],
    [edited("\n2 0.3", "\n1 0.3"), /node 1 is given twice/],
    [writeGmsh({ ...SQUARE, nodes: SQUARE.nodes.slice(1) }), /node 1, which \$Nodes does not/],
    [writeGmsh(withElements(SQUARE, { type: TYPE.tetrahedron, nodes: [1, 2, 5, 6] })), /three-dim/],
    [
      writeGmsh({ ...SQUARE, elements: SQUARE.elements.filter((one) => !isCell(one)) }),
      /has lines, but no/,
    ],
    [writeGmsh(withNodeAt(SQUARE, 6, 0.3, 0.3, 0.5)), /do not all lie in one plane/],
    [writeGmsh(withNodeAt(SQUARE, 6, 0.9, 0.5)), /overlap near \(/],
    [writeGmsh(withNodeAt(SQUARE, 6, 0.2, 0)), /flat .* near \(/],
  ])("faulty file %# is refused with its cause", (bytes, message) => {
    expect(() => readGmsh(bytes)).toThrow(message);
  });
});
