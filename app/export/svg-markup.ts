import { escapeXml } from "../../src/io/xml.ts";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An XML element. `contents` is markup, and an undefined attribute is left out. */
export function tag(name: string, attributes: Attributes, contents = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${escapeXml(String(value))}"`],
  );
  return `<${name}${written.join("")}>${contents}</${name}>`;
}

/** The style that the page's sheets give to text, as attributes. */
export function fontAttributes(style: CSSStyleDeclaration): Attributes {
  return {
    "font-family": style.fontFamily,
    "font-size": style.fontSize,
    "font-style": style.fontStyle,
    "font-weight": style.fontWeight,
    style: `font-variant-numeric:${style.fontVariantNumeric}`,
  };
}

const INHERITED = [
  "fill",
  "fill-opacity",
  "fill-rule",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "shape-rendering",
  "text-anchor",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
];

/** What CSS has settled for an element, where that is not simply what it inherits from `parent`. */
function styleAttributes(style: CSSStyleDeclaration, parent?: CSSStyleDeclaration): Attributes {
  const inherited = INHERITED.map((name) => {
    // Some browsers write the page's address before the # of a reference.
    const value = style.getPropertyValue(name).replace(/^url\("?[^#]*(#[^")]*)"?\)/, "url($1)");
    return [name, value === parent?.getPropertyValue(name) ? undefined : value] as const;
  });
  // These have no attribute of their own that all programs read. Plotly's vector-effect is left out,
  // because its curves would then stay hairlines in an enlarged picture.
  const declarations = ["font-variant-numeric", "image-rendering", "stop-color"]
    .filter((name) => style.getPropertyValue(name) !== parent?.getPropertyValue(name))
    .map((name) => `${name}:${style.getPropertyValue(name)}`);
  return {
    ...Object.fromEntries(inherited),
    opacity: style.opacity === "1" ? undefined : style.opacity,
    style: declarations.join(";") || undefined,
  };
}

/** Class names and hints to the page mean nothing in a file. */
const PAGE_ATTRIBUTE = /^(class|role|tabindex|xmlns.*|aria-.*|data-.*)$/;

/** The children of an SVG element as markup that needs no style sheet. */
function childrenMarkup(parent: Element, omitted: string): string {
  const parentStyle = getComputedStyle(parent);
  const markupOf = (node: Node): string => {
    if (node instanceof Text) return escapeXml(node.data);
    if (!(node instanceof SVGElement) || node.matches(omitted)) return "";
    const style = getComputedStyle(node);
    if (style.display === "none" && node.closest("defs") === null) return "";
    const contents = childrenMarkup(node, omitted);
    if (contents === "" && node instanceof SVGGElement) return "";
    const own = [...node.attributes]
      .filter(({ name }) => !PAGE_ATTRIBUTE.test(name))
      .map(({ name, value }) => [name, value] as const);
    const attributes = { ...Object.fromEntries(own), ...styleAttributes(style, parentStyle) };
    return tag(node.tagName, attributes, contents);
  };
  return [...parent.childNodes].map(markupOf).join("");
}

/** An `svg` of the page, placed where it is in the window, without the parts that match `omitted`. */
export function svgMarkup(svg: SVGSVGElement, omitted: string): string {
  const { x, y, width, height } = svg.getBoundingClientRect();
  const viewBox = svg.getAttribute("viewBox") ?? undefined;
  const attributes = { x, y, width, height, viewBox, ...styleAttributes(getComputedStyle(svg)) };
  return tag("svg", attributes, childrenMarkup(svg, omitted));
}
