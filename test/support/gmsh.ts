// Writes small Gmsh files. A model has `nodes` ([tag, x, y]), `elements` ({ type, nodes, groups })
// and `names` (those of the groups of lines, by number). It may have `surfaceNames` too.

export const TYPE = {
  line: 1,
  triangle: 2,
  quad: 3,
  tetrahedron: 4,
  triangle6: 9,
  quad9: 10,
  point: 15,
  quad8: 16,
};

export const FORMATS = [
  { version: "2.2", isBinary: false },
  { version: "2.2", isBinary: true },
  { version: "2.2", isBinary: true, isBigEndian: true },
  { version: "4.1", isBinary: false },
  { version: "4.1", isBinary: true },
  { version: "4.1", isBinary: true, isBigEndian: true },
  { version: "4", isBinary: false },
  { version: "4", isBinary: true },
];

export const SIDE_GROUPS = { bottom: 1, right: 2, top: 3, left: 4 };

function dimensionOf(type) {
  return { [TYPE.point]: 0, [TYPE.line]: 1, [TYPE.tetrahedron]: 3 }[type] ?? 2;
}

class Writer {
  chunks = [];
  format;

  constructor(format) {
    this.format = format;
  }

  line(text) {
    this.chunks.push(Buffer.from(`${text}\n`));
  }

  numbers(values, byteCount, write) {
    if (!this.format.isBinary) {
      this.chunks.push(Buffer.from(`${values.join(" ")} `));
      return this;
    }
    for (const value of values) {
      const view = new DataView(new ArrayBuffer(byteCount));
      write(view, value, !this.format.isBigEndian);
      this.chunks.push(Buffer.from(view.buffer));
    }
    return this;
  }

  integers(...values) {
    return this.numbers(values, 4, (view, value, order) => view.setInt32(0, value, order));
  }

  sizes(...values) {
    return this.numbers(values, 8, (view, size, order) => view.setBigInt64(0, BigInt(size), order));
  }

  reals(...values) {
    return this.numbers(values, 8, (view, value, order) => view.setFloat64(0, value, order));
  }

  endRow() {
    if (!this.format.isBinary) this.line("");
  }

  section(name, write) {
    this.line(`$${name}`);
    write();
    if (this.format.isBinary) this.line("");
    this.line(`$End${name}`);
  }
}

/** An element is listed once for each of its groups. */
function writeVersion2(out, { nodes, elements }) {
  out.section("Nodes", () => {
    out.line(nodes.length);
    for (const [tag, x, y, z = 0] of nodes) out.integers(tag).reals(x, y, z).endRow();
  });
  const rows = elements.flatMap((element) =>
    (element.groups?.length ? element.groups : [0]).map((group) => ({ ...element, group })),
  );
  out.section("Elements", () => {
    out.line(rows.length);
    rows.forEach(({ type, nodes: tags, group }, index) => {
      const head = out.format.isBinary ? [type, 1, 2, index + 1] : [index + 1, type, 2];
      out.integers(...head, group, 1, ...tags).endRow();
    });
  });
}

function writeBlocksOf4_0(out, nodes, entities) {
  out.section("Nodes", () => {
    out.sizes(1, nodes.length).integers(1, 2, 0).sizes(nodes.length).endRow();
    for (const [tag, x, y, z = 0] of nodes) out.integers(tag).reals(x, y, z).endRow();
  });
  out.section("Elements", () => {
    out.sizes(entities.length, entities.length).endRow();
    for (const { type, tag, nodes: tags } of entities) {
      out.integers(tag, dimensionOf(type), type).sizes(1).endRow();
      out.integers(tag, ...tags).endRow();
    }
  });
}

/** Each element is an entity of its own. */
function writeVersion4(out, { nodes, elements }) {
  const isOld = out.format.version === "4";
  const entities = elements.map((element, index) => ({ ...element, tag: index + 1 }));
  const byDimension = [0, 1, 2, 3].map((dimension) =>
    entities.filter(({ type }) => dimensionOf(type) === dimension),
  );
  out.section("Entities", () => {
    out.sizes(...byDimension.map(({ length }) => length)).endRow();
    for (const { type, tag, groups = [] } of byDimension.flat()) {
      out.integers(tag).reals(...(type === TYPE.point && !isOld ? [0, 0, 0] : [0, 0, 0, 1, 1, 0]));
      out.sizes(groups.length).integers(...groups);
      if (type !== TYPE.point) out.sizes(0);
      out.endRow();
    }
  });
  if (isOld) return writeBlocksOf4_0(out, nodes, entities);
  out.section("Nodes", () => {
    const tags = nodes.map(([tag]) => tag).toSorted((a, b) => a - b);
    out.sizes(1, nodes.length, tags[0], tags.at(-1)).endRow();
    out.integers(2, 1, 0).sizes(nodes.length).endRow();
    for (const [tag] of nodes) out.sizes(tag).endRow();
    for (const [, x, y, z = 0] of nodes) out.reals(x, y, z).endRow();
  });
  out.section("Elements", () => {
    out.sizes(entities.length, entities.length, 1, entities.length).endRow();
    for (const { type, tag, nodes: tags } of entities) {
      out.integers(dimensionOf(type), tag, type).sizes(1).endRow();
      out.sizes(tag, ...tags).endRow();
    }
  });
}

export function writeGmsh(model, format = FORMATS[0]) {
  const out = new Writer(format);
  out.section("MeshFormat", () => {
    out.line(`${format.version} ${Number(format.isBinary)} 8`);
    if (format.isBinary) out.integers(1);
  });
  const lines = [model.names, model.surfaceNames].flatMap((names = {}, index) =>
    Object.entries(names).map(([group, name]) => `${index + 1} ${group} "${name}"`),
  );
  if (lines.length > 0) {
    out.line(["$PhysicalNames", lines.length, ...lines, "$EndPhysicalNames"].join("\n"));
  }
  (format.version === "2.2" ? writeVersion2 : writeVersion4)(out, model);
  return Buffer.concat(out.chunks);
}

/**
 * The unit square in n × n squares, each a quadrilateral or two triangles, with a named group on
 * each side. Inner nodes are shifted, so that nothing is right by symmetry alone.
 */
export function squareModel({ n = 3, isQuad = () => false, isHole = () => false } = {}) {
  const tagAt = (i, j) => 1 + i + j * (n + 1);
  const nodes = [];
  const elements = [];
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i <= n; i++) {
      const shift = i % n === 0 || j % n === 0 ? 0 : 0.1 * Math.sin(i + 3 * j);
      nodes.push([tagAt(i, j), (i + shift) / n, (j - shift / 2) / n]);
      if (i === n || j === n || isHole(i, j)) continue;
      const [a, b, c, d] = [tagAt(i, j), tagAt(i + 1, j), tagAt(i + 1, j + 1), tagAt(i, j + 1)];
      if (isQuad(i, j)) elements.push({ type: TYPE.quad, nodes: [a, b, c, d] });
      else {
        elements.push({ type: TYPE.triangle, nodes: [a, b, c] });
        elements.push({ type: TYPE.triangle, nodes: [a, c, d] });
      }
    }
  }
  for (let k = 0; k < n; k++) {
    const ends = {
      bottom: [tagAt(k, 0), tagAt(k + 1, 0)],
      right: [tagAt(n, k), tagAt(n, k + 1)],
      top: [tagAt(k, n), tagAt(k + 1, n)],
      left: [tagAt(0, k), tagAt(0, k + 1)],
    };
    for (const [side, group] of Object.entries(SIDE_GROUPS)) {
      elements.push({ type: TYPE.line, nodes: ends[side], groups: [group] });
    }
  }
  const names = Object.fromEntries(
    Object.entries(SIDE_GROUPS).map(([side, group]) => [group, side]),
  );
  return { nodes, elements, names };
}

/** The model with each group of lines replaced by a list of groups. */
export function regrouped(model, groupsFor, names = {}) {
  const elements = model.elements.map((element) =>
    element.type === TYPE.line ? { ...element, groups: groupsFor(element.groups[0]) } : element,
  );
  return { ...model, elements, names };
}
