import katex from "katex";
import "katex/dist/katex.min.css";

/** The largest box or space that TeX may ask for, in ems. */
const MAX_SIZE = 10;

/** Commands that could add links, images or attributes stay switched off. */
export function typeset(tex: string, element: HTMLElement): void {
  katex.render(tex, element, {
    throwOnError: false,
    strict: "ignore",
    trust: false,
    maxSize: MAX_SIZE,
  });
}
