import { sum } from "./closed-forms.ts";
import { percent, type Problem, rectangle } from "./problem.ts";

const { PI, sin } = Math;

/**
 * Heaters are to bring a steel plate to 350 K, while its frame stays at 300 K. A sine mode of
 * −k∇² with eigenvalue λ reaches the share 1/(1 + βλ²) of its target, and takes λ times that in heat.
 */
function hotPlate(): Problem {
  const [k, beta, length, width, frame, target] = [15, 1e-10, 0.3, 0.2, 300, 350];
  const series = (x, y, weight) =>
    sum(200, (i) =>
      sum(200, (j) => {
        const [m, n] = [2 * i + 1, 2 * j + 1];
        const eigenvalue = k * PI ** 2 * ((m / length) ** 2 + (n / width) ** 2);
        const wanted = (16 * (target - frame)) / (m * n * PI ** 2);
        const shape = sin((m * PI * x) / length) * sin((n * PI * y) / width);
        return (weight(eigenvalue) * wanted * shape) / (1 + beta * eigenvalue ** 2);
      }),
    );
  const temperature = (x, y) => frame + series(x, y, () => 1);
  const heating = (x, y) => series(x, y, (eigenvalue) => eigenvalue);
  return {
    name: "the heaters of a hot plate",
    scenario: {
      ...rectangle([0, length], [0, width], [60, 40]),
      problem: { kind: "control", diffusivity: k, wind: [0, 0], beta, target },
      boundary: [{ on: "all", kind: "value", value: frame }],
    },
    answers: [
      { at: [0.15, 0.1], field: "state", right: temperature(0.15, 0.1), within: 0.25 },
      { at: [0.15, 0.02], field: "state", right: temperature(0.15, 0.02), within: 0.5 },
      { at: [0.15, 0.015], field: "control", ...percent(3, heating(0.15, 0.015)) },
    ],
  };
}

export const CONTROL = [hotPlate()];
