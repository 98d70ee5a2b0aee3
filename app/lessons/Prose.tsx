import { createContext, Fragment, type ReactNode, use, useMemo } from "react";
import type { Block, Inline, Readout } from "../../src/lessons/prose-tree.ts";
import { readLine, readProse } from "../../src/lessons/prose.ts";
import { Tex } from "../controls/Tex.tsx";
import { useSession } from "../store/session.ts";

/** Draws a readout: live in the card, and as it once stood in the report. */
export const ShowReadout = createContext<(readout: Readout) => ReactNode>(() => "…");

/** Only a link to a lesson takes this one's place, and none takes the place of an embed. */
function Link({ address, children }: { readonly address: string; readonly children: ReactNode }) {
  const isEmbed = useSession((session) => session.isEmbedded);
  if (!isEmbed && /^#(l|lesson)=/.test(address)) return <a href={address}>{children}</a>;
  return (
    <a href={address} title={address} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

function Piece({ inline }: { readonly inline: Inline }): ReactNode {
  const showReadout = use(ShowReadout);
  switch (inline.kind) {
    case "words":
      return inline.text;
    case "code":
      return <code>{inline.text}</code>;
    case "math":
      return <Tex tex={inline.text} fallback="…" />;
    case "break":
      return <br />;
    case "readout":
      return showReadout(inline);
    case "claim":
      return pieces(inline.children);
    case "strong":
      return <strong>{pieces(inline.children)}</strong>;
    case "emphasis":
      return <em>{pieces(inline.children)}</em>;
    case "link":
      return <Link address={inline.address}>{pieces(inline.children)}</Link>;
  }
}

function pieces(inlines: readonly Inline[]): ReactNode {
  return inlines.map((inline, index) => <Piece key={index} inline={inline} />);
}

function passage(block: Block): ReactNode {
  switch (block.kind) {
    case "paragraph":
      return <p>{pieces(block.children)}</p>;
    case "equation":
      return (
        <p className="prose-equation">
          <Tex tex={`\\displaystyle ${block.text}`} fallback="…" />
        </p>
      );
    case "listing":
      return <pre>{block.text}</pre>;
    case "quote":
      return <blockquote>{passages(block.blocks)}</blockquote>;
    case "list": {
      const items = block.items.map((item, index) => <li key={index}>{passages(item)}</li>);
      return block.start === undefined ? <ul>{items}</ul> : <ol start={block.start}>{items}</ol>;
    }
  }
}

function passages(blocks: readonly Block[]): ReactNode {
  return blocks.map((block, index) => <Fragment key={index}>{passage(block)}</Fragment>);
}

/** A lesson's words. They become elements, and are never read as HTML. */
export function Prose({ text }: { readonly text: string }) {
  const blocks = useMemo(() => readProse(text), [text]);
  if (blocks.length === 0) return null;
  return (
    <div className="prose" dir="auto">
      {passages(blocks)}
    </div>
  );
}

/** The same for one line, such as a choice. */
export function ProseLine({ text }: { readonly text: string }) {
  return <span dir="auto">{pieces(useMemo(() => readLine(text), [text]))}</span>;
}
