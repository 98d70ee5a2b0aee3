import "./help.css";
import MarkdownIt from "markdown-it";
import { type MouseEvent, useEffect, useState } from "react";

const PAGES = import.meta.glob<string>("../../docs/*.md", { query: "?raw", import: "default" });
const FIRST_PAGE = "guide.md";

const loaderOf = (link: string) => PAGES[`../../docs/${link.split("#")[0]}`];

// Links that lead out of the manual's folder have nowhere to go here, so they stay text.
const markdown = new MarkdownIt();
markdown.core.ruler.push("own links", ({ tokens }) => {
  for (const { children } of tokens) {
    children?.forEach((token, index) => {
      if (token.type !== "link_open" || loaderOf(String(token.attrGet("href")))) return;
      const close = children.slice(index).find(({ type }) => type === "link_close");
      for (const tag of [token, close]) if (tag) tag.hidden = true;
    });
  }
});

/** The manual in docs/, from its user guide on. */
export default function Help() {
  const [page, setPage] = useState(FIRST_PAGE);
  const [html, setHtml] = useState("");
  useEffect(() => {
    let isWanted = true;
    loaderOf(page)()
      .catch(() => "This page could not be loaded. Check the connection.")
      .then((text) => isWanted && setHtml(markdown.render(text)));
    return () => void (isWanted = false);
  }, [page]);
  const follow = (event: MouseEvent): void => {
    const link = (event.target as Element).closest("a")?.getAttribute("href");
    if (!link) return;
    event.preventDefault();
    setPage(link);
  };
  return (
    <>
      {page !== FIRST_PAGE && (
        <button type="button" className="link" onClick={() => setPage(FIRST_PAGE)}>
          Back to the user guide
        </button>
      )}
      <article
        key={page}
        className="manual"
        tabIndex={0}
        onClick={follow}
        // The site's own text, with raw HTML turned off.
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </>
  );
}
