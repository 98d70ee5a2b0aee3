import { ChevronRight } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { setFold, useSession } from "../store/session.ts";

interface FoldProps {
  readonly title: string;
  /** The present setting in a few words, shown while it is closed. */
  readonly summary?: string;
  /** The titles of the folds inside it. It is open while any of them is. */
  readonly holds?: readonly string[];
  readonly children: ReactNode;
}

/** A section of the side panel that folds away. Its contents exist only while it is open. */
export function Fold({ title, summary, holds = [], children }: FoldProps) {
  const titles = [title, ...holds];
  const isOpen = useSession(({ openFolds }) => titles.some((each) => openFolds.includes(each)));
  const toggle = (): void => {
    if (isOpen) titles.forEach((each) => setFold(each, false));
    else setFold(title, true);
  };
  const section = useRef<HTMLElement>(null);
  const wasOpen = useRef(isOpen);
  useEffect(() => {
    const element = section.current;
    const hasJustOpened = isOpen && !wasOpen.current;
    wasOpen.current = isOpen;
    if (!hasJustOpened || !element) return undefined;
    // Its contents may still be loading, so it is brought into view again as it first grows.
    let timer: ReturnType<typeof setTimeout> | undefined;
    const observer = new ResizeObserver(() => {
      element.scrollIntoView({ block: "nearest" });
      const hasLoaded = element.querySelector(".fold-body > *") !== null;
      if (hasLoaded) timer ??= setTimeout(() => observer.disconnect(), 600);
    });
    observer.observe(element);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, [isOpen]);
  return (
    <section ref={section} className="fold">
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={toggle}>
          <ChevronRight aria-hidden />
          {title}
          <span className="fold-summary hint grow" aria-hidden>
            {!isOpen && summary}
          </span>
        </button>
      </h2>
      {isOpen && <div className="fold-body stack">{children}</div>}
    </section>
  );
}
