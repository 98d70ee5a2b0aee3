import { thetaScheme, timeWeight } from "../time/theta-scheme.ts";
import { defineMethod, degreeOption, thetaOption } from "./method.ts";

export const galerkin = defineMethod({
  kind: "galerkin",
  label: "Galerkin",
  family: "Linear",
  tex: String.raw`\int k\nabla v\cdot\nabla u + v\,(\mathbf w\cdot\nabla u + su - f)`,
  description:
    "No stabilization: the test functions are the shape functions. Like central differences, it rings once the cell Péclet number passes 1 and a layer is not resolved.",
  citation: "Oñate and Manzan 2000",
  options: { degree: degreeOption, theta: thetaOption },
  steady: (problem, cell) => problem.solveWith(cell),
  transient: ({ theta }) => thetaScheme(timeWeight(theta)),
});
