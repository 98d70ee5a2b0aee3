import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { isReservedName } from "../formula/builtins.ts";
import { isName } from "../formula/tokens.ts";
import { type Domain, domainBox, type ImportedDomain, isAdded } from "../mesh/domain.ts";
import { domainSides, namesOfSide } from "../mesh/sides.ts";
import type { Dab } from "../scenario/dabs.ts";
import { importNotes } from "../scenario/imported.ts";
import { dimensionOf, type Scenario, sideNameList, type SideNames } from "../scenario/scenario.ts";
import { checkAxisymmetry } from "./axis.ts";
import { refuseInnerLines } from "./check-regions.ts";
import type { ProblemKind } from "./kind.ts";

/** Lengths outside this range would overflow or vanish in products such as the Jacobian's. */
const LENGTHS = { least: 1e-30, most: 1e30 };

/** Checks that the parts of a well-formed scenario fit together. Throws an InputError. */
export function checkFit(scenario: Scenario, kind: ProblemKind): void {
  checkParameters(scenario.parameters);
  checkDomain(scenario.domain);
  checkAxisymmetry(scenario, kind.windOf?.(scenario));
  const depth = kind.depthOf?.(scenario);
  if (depth) checkLength("problem.depth.z", depth.z);
  checkMeshKind(scenario);
  checkSideNames(scenario, kind);
  checkRuleKinds(scenario, kind);
  checkProbes(scenario, depth ? 3 : dimensionOf(scenario));
  checkDabs(kind.dabs?.of(scenario) ?? [], dimensionOf(scenario));
}

function checkDabs(dabs: readonly Dab[], dimension: number): void {
  const stray = dabs.findIndex(({ at }) => at.length < dimension);
  if (stray >= 0) throw new InputError("problem", `dab ${stray + 1} has no y; write "at": [x, y]`);
}

function checkProbes(scenario: Scenario, dimension: number): void {
  scenario.probes.forEach((probe, index) => {
    const isRight = dimension === 1 ? probe.length < 3 && !probe[1] : probe.length === dimension;
    if (isRight) return;
    const form = ["x", "y", "z"].slice(0, dimension).join(", ");
    throw new InputError(`probes[${index}]`, `this does not fit the domain; write [${form}]`);
  });
}

function checkRuleKinds({ boundary }: Scenario, { name, conditions }: ProblemKind): void {
  const kinds = conditions.map(({ kind }) => kind);
  const index = boundary.findIndex(({ kind }) => !kinds.includes(kind));
  if (index < 0) return;
  const offered = kinds.map((kind) => `"${kind}"`).join(", ");
  const reason = `"${boundary[index].kind}" is no condition of a ${name} problem; write one of ${offered}`;
  throw new InputError(`boundary[${index}].kind`, reason);
}

function whyNotParameterName(name: string): string | undefined {
  if (isReservedName(name))
    return `“${name}” already has a meaning in formulas; choose another name`;
  if (!isName(name))
    return "this is not a name; start with a letter, then use letters, digits and _";
  return undefined;
}

function checkParameters(parameters: Scenario["parameters"]): void {
  const entries = Object.entries(parameters);
  if (entries.length > LIMITS.parameters) {
    throw new InputError("parameters", `there are more than ${LIMITS.parameters}; remove some`);
  }
  for (const [name, { value, min, max, scale }] of entries) {
    const key = `parameters.${name}`;
    const nameFault = whyNotParameterName(name);
    if (nameFault) throw new InputError(key, nameFault);
    if (min !== undefined && max !== undefined && min >= max) {
      throw new InputError(key, "min is not below max; swap or change them");
    }
    if (scale === "log" && (min ?? value) <= 0) {
      throw new InputError(
        key,
        "a log scale needs a positive min; raise it, or use a linear scale",
      );
    }
  }
}

export function whyNotShapeName(name: string, otherNames: readonly string[]): string | undefined {
  if (name.trim() === "") return "a shape needs a name; give it one";
  if (name === "all") return "“all” stands for every side; choose another name";
  if (/\.\d+$/.test(name)) return "this looks like the name of a side; drop the point";
  if (otherNames.includes(name)) return `two shapes are named “${name}”; rename one`;
  return undefined;
}

function checkMeshKind({ domain, mesh }: Scenario): void {
  if ((domain.kind === "imported") === (mesh.kind === "imported")) return;
  const reason = 'an imported domain and its mesh go together; make both "imported", or neither';
  throw new InputError("mesh.kind", reason);
}

function checkImportedDomain(domain: ImportedDomain): void {
  const edgeCount = domain.sides.reduce((sum, { points }) => sum + points.length - 1, 0);
  if (edgeCount > LIMITS.outlineEdges) {
    const reason = `there are more than ${formatCount(LIMITS.outlineEdges)} edges; use a coarser mesh`;
    throw new InputError("domain.sides", reason);
  }
  const taken = new Set(["all", ...domain.sides.flatMap(({ groups = [] }) => groups)]);
  domain.sides.forEach(({ name }, index) => {
    if (taken.has(name)) {
      const reason = `“${name}” already stands for other sides; choose another name`;
      throw new InputError(`domain.sides[${index}].name`, reason);
    }
    taken.add(name);
  });
  const { x, y } = domainBox(domain);
  checkLength("domain.sides", x);
  checkLength("domain.sides", y);
}

function checkDomain(domain: Domain): void {
  if (domain.kind === "imported") return checkImportedDomain(domain);
  if (domain.kind !== "shapes") {
    checkLength("domain.x", domain.x);
    if (domain.kind === "rectangle") checkLength("domain.y", domain.y);
    return;
  }
  if (!domain.shapes.some(isAdded)) {
    throw new InputError(
      "domain.shapes",
      "the domain is empty; add a shape that is not subtracted, and is no region",
    );
  }
  const names: string[] = [];
  let vertexCount = 0;
  domain.shapes.forEach((shape, index) => {
    const nameFault = whyNotShapeName(shape.name, names);
    if (nameFault) throw new InputError(`domain.shapes[${index}].name`, nameFault);
    if (shape.region && shape.subtract) {
      const reason = `“${shape.name}” cannot be both a hole and a region; remove one of the two keys`;
      throw new InputError(`domain.shapes[${index}].region`, reason);
    }
    names.push(shape.name);
    if (shape.kind === "polygon") vertexCount += shape.points.length;
  });
  if (vertexCount > LIMITS.vertices) {
    const counts = `${formatCount(vertexCount)} vertices, and the limit is ${formatCount(LIMITS.vertices)}`;
    throw new InputError("domain.shapes", `the polygons have ${counts}; simplify them`);
  }
}

function checkLength(key: string, [from, to]: readonly [number, number]): void {
  const length = to - from;
  if (length < LENGTHS.least || length > LENGTHS.most) {
    throw new InputError(key, "the length must lie between 1e-30 and 1e30; change the units");
  }
  if (length < 1e-9 * Math.max(Math.abs(from), Math.abs(to))) {
    throw new InputError(key, "this is too short for how far it lies from 0; move it nearer");
  }
}

function checkSideNames(scenario: Scenario, kind: ProblemKind): void {
  const { domain, boundary, mesh } = scenario;
  const sides = domainSides(domain);
  const known = new Set(["all", ...sides.flatMap(namesOfSide)]);
  const check = (key: string, on: SideNames): void => {
    const unknown = sideNameList(on).find((name) => !known.has(name));
    if (unknown === undefined) return;
    const missing = `there is no side “${unknown.slice(0, 60)}”`;
    // The reader's notes tell why a group of the file has not become a side.
    const note = importNotes(scenario).find((text) => text.includes(`“${unknown}”`));
    const some = [...known].slice(0, 12).join(", ") + (known.size > 12 ? ", …" : "");
    throw new InputError(
      key,
      note ? `${missing}. ${note} The sides are ${some}` : `${missing}; use one of ${some}`,
    );
  };
  boundary.forEach(({ on, part, kind: condition }, index) => {
    check(`boundary[${index}].on`, on);
    if (condition !== "value") {
      const remedy = `it takes no "${condition}" rule, only the "value" of a transported quantity. Name a side of the domain instead`;
      refuseInnerLines(`boundary[${index}].on`, on, sides, remedy);
    }
    if (part && (part[0] < 0 || part[1] > 1)) {
      throw new InputError(`boundary[${index}].part`, "these are fractions; keep them from 0 to 1");
    }
  });
  for (const [key, on = []] of Object.entries(kind.namedSides?.(scenario) ?? {})) {
    check(`problem.${key}`, on);
    refuseInnerLines(`problem.${key}`, on, sides, "name a side of the domain");
  }
  scenario.fluxes?.forEach((name, index) => check(`fluxes[${index}]`, name));
  if (mesh.kind === "imported") return;
  mesh.grading?.forEach(({ on }, index) => check(`mesh.grading[${index}].on`, on));
}
