import katex from "katex";
import "katex/dist/katex.min.css";

/** Commands that could add links, images or attributes stay switched off. */
export function typeset(tex: string, element: HTMLElement): void {
  katex.render(tex, element, { throwOnError: false, strict: "ignore", trust: false });
}
