import { expect, test } from "vitest";
import {
  mayTakeGrain,
  withGrain,
  withoutTensor,
  withTensor,
} from "../../../app/problems/transport/edits/tensor-edits.ts";
import { drive } from "../../../src/core/drive.ts";
import { createLink, readLink, readScenario } from "../../../src/index.ts";
import { withPeclet } from "../../../src/problem/peclet.ts";
import { takeReading } from "../../../src/sweep/reading.ts";
import { expectAllWithin, expectWithin, scenarioWith, summaryOf } from "../../support/solving.ts";

const PLAIN = readScenario(
  scenarioWith({
    parameters: { k: { value: 0.2 } },
    problem: { diffusivity: "k", wind: [Math.sqrt(3), 1], source: 1 },
  }),
);

test("a grain has k along its angle, and a share of k across", async () => {
  const grained = withGrain(withTensor(PLAIN));
  const across = { ...grained, problem: { ...grained.problem, wind: [-1, Math.sqrt(3)] } };
  const numbers = [await summaryOf(grained), await summaryOf(across)].map((it) => it.peclet.global);
  expectAllWithin(numbers, [10, 100], 1e-10);
  expect(readLink(createLink(grained)).scenario).toEqual(grained);
});

test("switching the tensor off restores the scalar, and takes the grain's sliders away", () => {
  const grained = withGrain(withTensor(PLAIN));
  expect([PLAIN, withTensor(PLAIN), grained].map(mayTakeGrain)).toEqual([false, true, false]);
  expect(withoutTensor(withTensor(PLAIN))).toEqual(PLAIN);
  expect(withoutTensor(grained)).toEqual(PLAIN);
});

const withRows = (...diffusivity) => ({ ...PLAIN, problem: { ...PLAIN.problem, diffusivity } });

test.each([
  ["follows one parameter", withGrain(withTensor(PLAIN))],
  ["follows it in one entry", withRows(["k", 0], [0, 0.05])],
  ["is numbers", withRows([1, 2], [2, 4])],
])("the Péclet slider reaches its number with a tensor that %s", async (_, scenario) => {
  const { gauge } = await drive(takeReading(scenario, false));
  const { peclet } = await summaryOf(withPeclet(scenario, gauge, 300));
  expectWithin(peclet.global, 300, 0.3);
});

test("the Péclet slider keeps one factor in front of a tensor's entries", () => {
  const gauge = { point: [0.5, 0.5], product: 1 };
  const scaled = withPeclet(withPeclet(withRows([1, 0], [0, 3]), gauge, 7), gauge, 50);
  expect(scaled.problem.diffusivity).toEqual([
    ["0.01*(1)", 0],
    [0, "0.01*(3)"],
  ]);
});
