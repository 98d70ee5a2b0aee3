import { describe, expect, test } from "vitest";
import { parseAddress, parseLessonStep, withMark } from "../../../src/catalog/address.ts";

const plain = { isEmbed: false, isPresent: false };
const example = { key: "example", value: "layer-1d" };

describe("an address", () => {
  test.each([
    ["", plain],
    ["https://example.org/peclet/", plain],
    ["#section-2", plain],
    ["#present", { ...plain, isPresent: true }],
    ["#&embed", { ...plain, isEmbed: true }],
    ["#example=layer-1d", { ...plain, target: example }],
    ["#example=layer-1d&embed", { ...plain, target: example, isEmbed: true }],
    ["#example=layer-1d&amp;embed", { ...plain, target: example, isEmbed: true }],
    ["#example=layer-1d&present).", { ...plain, target: example, isPresent: true }],
    ["#example=layer-\r\n  1d.", { ...plain, target: example }],
    ["#example=layer-1d&utm_source=mail", { ...plain, target: example }],
    ["#lesson=galerkin%2F3", { ...plain, target: { key: "lesson", value: "galerkin/3" } }],
    ["#s=Ab_-9&embed", { ...plain, target: { key: "s", value: "Ab_-9" }, isEmbed: true }],
  ])("%j is read", (link, address) => expect(parseAddress(link)).toEqual(address));

  test("takes a mark, with or without a hash", () => {
    for (const link of ["https://example.org/", "https://example.org/#example=layer-1d"]) {
      expect(parseAddress(withMark(link, "embed"))).toEqual({
        ...parseAddress(link),
        isEmbed: true,
      });
    }
  });

  test("counts a lesson's steps from 1", () => {
    expect(parseLessonStep("galerkin/3")).toEqual({ id: "galerkin", step: 2 });
    expect(parseLessonStep("galerkin")).toEqual({ id: "galerkin", step: 0 });
    expect(parseLessonStep("galerkin/")).toEqual({ id: "galerkin", step: 0 });
    for (const step of ["0", "-1", "two", "1.5"])
      expect(() => parseLessonStep(`galerkin/${step}`)).toThrow("steps count from 1");
  });
});
