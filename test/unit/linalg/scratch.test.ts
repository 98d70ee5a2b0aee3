import { expect, it } from "vitest";
import { Scratch } from "../../../src/linalg/scratch.ts";

const LENGTH = 100_000;

it("lends released memory again, as zeros of the length asked for", () => {
  const first = new Scratch();
  const used = first.floats(LENGTH).fill(NaN);
  first.release();
  const reused = new Scratch().integers(2 * LENGTH - 7);
  expect(reused.buffer).toBe(used.buffer);
  expect(reused).toHaveLength(2 * LENGTH - 7);
  expect(reused.every((value) => value === 0)).toBe(true);
});

it("never lends memory twice, even after a second release", () => {
  const scratch = new Scratch();
  const held = scratch.floats(LENGTH);
  expect(new Scratch().floats(LENGTH).buffer).not.toBe(held.buffer);
  scratch.release();
  scratch.release();
  expect(new Scratch().floats(LENGTH).buffer).not.toBe(new Scratch().floats(LENGTH).buffer);
});

it("keeps only so much", () => {
  const borrowMany = (scratch: Scratch) =>
    Array.from({ length: 100 }, () => scratch.floats(LENGTH).buffer);
  const scratch = new Scratch();
  const released = new Set(borrowMany(scratch));
  scratch.release();
  const reused = borrowMany(new Scratch()).filter((buffer) => released.has(buffer));
  expect(reused.length).toBeGreaterThan(10);
  expect(reused.length).toBeLessThan(50);
});
