import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const supg = fromExample("skew-wind");
const isotropic = vary(supg, { method: { kind: "artificial-diffusion", direction: "isotropic" } });
const crosswind = vary(supg, { method: { kind: "crosswind" } });

export const CROSSWIND: Lesson = {
  id: "crosswind",
  title: "Layers and crosswind diffusion",
  about: "In the plane, a layer can lie along the wind or at an angle to it.",
  minutes: 10,
  steps: [
    {
      kind: "explain",
      title: "A jump rides the wind",
      setup: supg,
      text: prose`A jump from [0 to 100](bounds) enters the square, and the wind carries it across the
        mesh at an angle (Oñate, Zárate and Idelsohn 2006). That makes an interior layer, and boundary
        layers where the hot stream meets cold walls. SUPG adds diffusion only along the wind. It
        overshoots by [27%](overshoot) and undershoots by [4.5%](undershoot).`,
    },
    {
      kind: "predict",
      title: "A finer mesh",
      fold: "Mesh",
      setup: supg,
      text: prose`We halve the cells, going from [20](cells) to [40](then.cells) each way. What becomes
        of the overshoot?`,
      choices: [
        { text: "It falls to a quarter" },
        { text: "It halves" },
        { text: "[It stays as high](then.keepsOvershoot)", isRight: true },
      ],
      outcome: {
        setup: vary(supg, { cells: [40, 40] }),
        text: prose`Still [27%](overshoot). The ridge is narrower, but no lower. With
          [$\mathrm{Pe}_h = 175000$](cellPeclet) the layers are jumps to either mesh, and a jump looks
          the same at every scale.`,
      },
    },
    {
      kind: "predict",
      title: "The grain of the mesh",
      fold: "Mesh",
      setup: vary(supg, { mesh: { kind: "grid", cells: [20, 20], shape: "triangle-sw-ne" } }),
      text: prose`Here each square is cut into triangles, by the diagonal that runs across the wind,
        and the overshoot is [46%](overshoot). We keep every node, and cut along the other diagonal.
        What happens to the overshoot?`,
      choices: [
        { text: "[It falls](then.lowersOvershoot)", isRight: true },
        { text: "Nothing: the nodes are the same" },
        { text: "It grows" },
      ],
      outcome: {
        setup: vary(supg, { mesh: { kind: "grid", cells: [20, 20], shape: "triangle-nw-se" } }),
        text: prose`It falls to [21%](overshoot). Where a layer is not resolved, even the way the cells
          are cut shows in the answer. We would rather have a method that copes on any mesh.`,
      },
    },
    {
      kind: "try",
      title: "Diffuse in every direction",
      setup: vary(supg, { method: { kind: "artificial-diffusion" } }),
      text: prose`With no source, artificial diffusion along the wind [is just SUPG](equalsSupg). The
        ridges need some diffusion across the wind too. Set **Direction** to **Isotropic**.`,
      outcome: {
        setup: isotropic,
        text: prose`The surface [keeps within its bounds](isBounded), but the cliff has become a
          hillside. Along the slice, the layer’s width grows from [0.12](was.layerWidth) to
          [0.45](layerWidth). We have smeared everything to mend a few cells.`,
      },
    },
    {
      kind: "try",
      title: "Only where it is needed",
      setup: supg,
      text: prose`Codina (1993) adds crosswind diffusion in proportion to $|R|/|\nabla u|$, where $R$ is
        the residual: much in a layer, and little where the solution is smooth. In the **Method** list,
        choose **Crosswind (Codina)**.`,
      outcome: {
        setup: crosswind,
        text: prose`The overshoot is down to [0.01%](overshoot), and the layer is [0.16](layerWidth)
          wide. But the diffusion now depends on $u$, so a linear problem has become a nonlinear one.
          It took [61](iterations) iterations; press **Play** to watch them.`,
      },
    },
    {
      kind: "explain",
      title: "Choose your compromise",
      setup: vary(supg, {
        view: {
          mode: "compare",
          compare: [{ kind: "fic" }, { kind: "crosswind" }, { kind: "afc" }],
        },
      }),
      text: prose`Finite increment calculus, FIC, aims its diffusion along $\nabla u$, and leaves
        [0.2%](overshoot.2) of overshoot after [2](iterations.2) iterations (Oñate, Zárate and Idelsohn
        2006). Flux correction leaves [none](isBounded.4), and takes [177](iterations.4) (Kuzmin
        2007). SUPG is [still the sharpest](isFirstSharpest).`,
    },
  ],
};
