// The sections that measure time.
import { ENGINES, startNode, using } from "./engines.mjs";
import { runFreeFem } from "./freefem.mjs";
import { glazing, glazingWithHole, glazingWithRegions } from "./problems.mjs";
import { median, milliseconds, timeNewMesh, timeSliderStep, timeSolves } from "./timing.mjs";

/**
 * Both rules of quadrature are exact to degree 2, but their points differ, and the wind is cubic.
 * Changing ε by 1% moves the solution a hundred times more than this.
 */
const AGREEMENT = 1e-5;

export async function freefem({ report }) {
  const rival = runFreeFem(256);
  if (rival) {
    const times = [rival.cold, rival.warm, rival.slider].map(milliseconds).join("; ");
    report("FreeFEM, 256²: cold; warm; without the mesh", times, "");
  } else {
    console.error("FreeFem++-nw was not found, so there are no ratios. Install freefem++.");
  }
  const against = (cpu, theirs) =>
    milliseconds(cpu) + (rival ? `, ${(theirs / cpu).toFixed(1)} × FreeFEM's speed` : "");

  for (const [name, start] of Object.entries(ENGINES)) {
    await using(start, async (engine) => {
      const scenario = glazing(256);
      const cold = await timeSolves(engine, [scenario], { isNew: true });
      const warm = await timeNewMesh(engine, scenario, 6);
      const field = await engine.run("lastField");
      const slider = await timeSliderStep(engine, scenario, 6);
      report(`New 256² mesh, cold, ${name}`, against(cold.cpu, rival?.cold), "");
      report(`New 256² mesh, warm, ${name}`, against(warm.cpu, rival?.warm), "4 ×, aiming for 10");
      report(`Slider step on 256², ${name}`, against(slider.cpu, rival?.slider), "6 ×");
      if (rival) reportAgreement(report, name, field, rival.field);
    });
  }
}

function reportAgreement(report, name, ours, theirs) {
  const difference = ours.reduce((most, u, node) => Math.max(most, Math.abs(u - theirs[node])), 0);
  report(
    `Largest difference from FreeFEM, ${name}`,
    difference.toExponential(0),
    AGREEMENT.toExponential(),
  );
  if (ours.length !== theirs.length || !(difference <= AGREEMENT)) {
    throw new Error(`${name} and FreeFEM disagree, by ${difference}.`);
  }
}

/** The summary's own clock parts meshing from the rest. It shows elapsed time. */
export async function unstructured({ report }) {
  await using(startNode, async (engine) => {
    const measure = async (scenario) => {
      const { summaries } = await timeNewMesh(engine, scenario, 3);
      const times = summaries.map((summary) => summary.milliseconds);
      return {
        nodes: summaries[0].nodes.toLocaleString("en-US"),
        mesh: median(times.map(({ mesh }) => mesh)),
        rest: median(times.map(({ assemble, solve }) => assemble + solve)),
      };
    };
    const hole = await measure(glazingWithHole());
    const grid = await measure(glazing(256));
    const ratio = (hole.rest / grid.rest).toFixed(2);
    report(
      `Assemble and solve with a hole, ${hole.nodes} nodes, Node`,
      `${milliseconds(hole.rest)}, ${ratio} × the grid's time; meshing ${milliseconds(hole.mesh)}`,
      "1.5 ×",
    );
  });
}

export async function slider({ report }) {
  const grids = [
    { cells: 64, batchSize: 40, target: "16 ms" },
    { cells: 128, batchSize: 12, target: "50 ms" },
  ];
  for (const [name, start] of Object.entries(ENGINES)) {
    await using(start, async (engine) => {
      for (const { cells, batchSize, target } of grids) {
        const p1 = await timeSliderStep(engine, glazing(cells), batchSize);
        const q1 = await timeSliderStep(engine, glazing(cells, { shape: "quad" }), batchSize);
        const times = `${milliseconds(p1.cpu)}; ${milliseconds(q1.cpu)}`;
        report(`Slider step on ${cells}², P1; Q1, ${name}`, times, target);
      }
    });
  }
}

export async function regions({ report }) {
  await using(startNode, async (engine) => {
    for (const [cells, batchSize] of [
      [64, 40],
      [256, 6],
    ]) {
      const times = [];
      for (const scenario of glazingWithRegions(cells))
        times.push((await timeSliderStep(engine, scenario, batchSize)).cpu);
      const ratio = (times[1] / times[0]).toFixed(2);
      report(
        `Slider step on ${cells}² with two regions, Node`,
        `${milliseconds(times[1])}, ${ratio} × the time without them`,
        "1.2 ×",
      );
    }
  });
}

export async function multigrid({ report }) {
  const solver = { kind: "gmres", preconditioner: "multigrid", tolerance: 1e-8 };
  await using(startNode, async (engine) => {
    await timeNewMesh(engine, glazing(128, { solver }), 2);
    const runs = [];
    for (const cells of [32, 64, 128, 256, 512, 1024]) {
      const scenarios = Array(Math.ceil(512 / cells)).fill(glazing(cells, { solver }));
      const { cpu, summaries } = await timeSolves(engine, scenarios, { isNew: true });
      const [{ nodes, solver: outcome }] = summaries;
      runs.push({ cells, iterations: outcome.iterations, each: (1000 * cpu) / nodes });
    }
    const iterations = runs.map((run) => run.iterations).join(", ");
    const times = runs.filter(({ cells }) => cells >= 128).map(({ each }) => each);
    const spread = (Math.max(...times) / Math.min(...times)).toFixed(1);
    const listed = times.map((time) => time.toFixed(1)).join(", ");
    report("Multigrid GMRES to 1e-8, 32² to 1024²: iterations", iterations, "15");
    report(
      "Its time per unknown, 128² to 1024², Node",
      `${listed} µs: a factor ${spread}`,
      "a factor 2",
    );
  });
}
