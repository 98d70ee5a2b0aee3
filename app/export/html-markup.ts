import { escapeXml } from "../../src/io/xml.ts";
import { fontAttributes, svgMarkup, tag } from "./svg-markup.ts";

/** Some SVG markup, and where it lies in the window. */
export interface Mark {
  readonly markup: string;
  readonly box: DOMRect;
}

const TRANSPARENT = "rgba(0, 0, 0, 0)";
/** From the middle of a line of text down to its baseline. */
const BASELINE_DROP = 0.36;

/**
 * Redraws a part of the page in SVG. It knows as much HTML as legends, headings and color bars use:
 * text, plain and graded backgrounds, and an `i` whose top border is a sample of a line.
 */
export function marksOf(node: Node, omitted: string): Mark[] {
  if (node instanceof Text) return textMarks(node);
  if (!(node instanceof Element) || node.matches(omitted)) return [];
  const style = getComputedStyle(node);
  if (style.display === "none") return [];
  const box = node.getBoundingClientRect();
  if (node instanceof SVGSVGElement) return [{ markup: svgMarkup(node, omitted), box }];
  const markup = node.matches("i") ? lineSample(box, style) : background(box, style);
  const children = [...node.childNodes].flatMap((child) => marksOf(child, omitted));
  return markup ? [{ markup, box }, ...children] : children;
}

/** One mark for each line that the text is broken into. */
function textMarks(text: Text): Mark[] {
  if (!text.parentElement) return [];
  const style = getComputedStyle(text.parentElement);
  const lines: Range[] = [];
  for (const { index, 0: word } of text.data.matchAll(/[^\s-]+-?|-/g)) {
    const range = new Range();
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const line = lines.at(-1);
    const isSameLine = line?.getBoundingClientRect().top === range.getBoundingClientRect().top;
    if (line && isSameLine) line.setEnd(text, range.endOffset);
    else lines.push(range);
  }
  return lines.map((line) => {
    const box = line.getBoundingClientRect();
    const baseline = box.top + box.height / 2 + BASELINE_DROP * parseFloat(style.fontSize);
    const attributes = { x: box.left, y: baseline, fill: style.color, ...fontAttributes(style) };
    return { markup: tag("text", attributes, escapeXml(line.toString())), box };
  });
}

function lineSample({ left, top, width }: DOMRect, style: CSSStyleDeclaration): string {
  const thickness = parseFloat(style.borderTopWidth);
  const dashes: Partial<Record<string, string>> = {
    dashed: `${2.5 * thickness} ${1.5 * thickness}`,
    dotted: `${thickness}`,
  };
  return tag("path", {
    d: `M${left},${top + thickness / 2}h${width}`,
    stroke: style.borderTopColor,
    "stroke-width": thickness,
    "stroke-dasharray": dashes[style.borderTopStyle],
  });
}

function background({ x, y, width, height }: DOMRect, style: CSSStyleDeclaration): string {
  const shape = {
    x,
    y,
    width,
    height,
    rx: style.borderTopLeftRadius.includes("%") ? width / 2 : 0,
  };
  const way = /^linear-gradient\(to (top|right)/.exec(style.backgroundImage)?.[1];
  if (way) {
    const colors = style.backgroundImage.match(/rgba?\([^)]*\)/g) ?? [];
    const stops = colors.map((color, i) =>
      tag("stop", { offset: i / (colors.length - 1), "stop-color": color }),
    );
    const id = `ramp-${Math.round(x)}-${Math.round(y)}`;
    const ends = way === "top" ? { x1: 0, y1: 1, x2: 0, y2: 0 } : { x1: 0, y1: 0, x2: 1, y2: 0 };
    const ramp = tag("linearGradient", { id, ...ends }, stops.join(""));
    return ramp + tag("rect", { ...shape, fill: `url(#${id})` });
  }
  if (style.backgroundColor === TRANSPARENT) return "";
  return tag("rect", { ...shape, fill: style.backgroundColor });
}
