import katex from "katex";

export function whyNotTex(tex: string): string | undefined {
  try {
    katex.renderToString(tex, { strict: "ignore", trust: false });
    return undefined;
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    return `this TeX cannot be typeset: ${error.rawMessage.slice(0, 120)}`;
  }
}
