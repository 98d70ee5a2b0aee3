import { readProse, type Span } from "../../src/lessons/course/prose.ts";
import { Tex } from "../controls/Tex.tsx";

function ProseSpan({ span: { kind, text } }: { readonly span: Span }) {
  if (kind === "math") return <Tex tex={text} fallback="…" />;
  if (kind === "label") return <strong>{text}</strong>;
  if (kind === "claim") return <Prose text={text} />;
  return text;
}

export function Prose({ text }: { readonly text: string }) {
  return readProse(text).map((span, index) => <ProseSpan key={index} span={span} />);
}
