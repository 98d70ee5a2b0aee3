import type { LucideIcon } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { IconButton } from "./choices.tsx";

interface MenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Set for a sheet of commands, which closes once one is chosen. */
  readonly closesOnClick?: boolean;
  readonly children: ReactNode;
}

/** A button that opens a small sheet. Escape or a press elsewhere closes it. */
export function Menu({ icon, label, closesOnClick, children }: MenuProps) {
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isOpen) return undefined;
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setOpen(false);
    };
    addEventListener("pointerdown", closeIfOutside, true);
    return () => removeEventListener("pointerdown", closeIfOutside, true);
  }, [isOpen]);
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || !isOpen) return;
    event.preventDefault();
    setOpen(false);
    menu.current?.querySelector("button")?.focus();
  };
  return (
    <div ref={menu} className="menu" onKeyDown={closeOnEscape}>
      <IconButton
        icon={icon}
        label={label}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && (
        <div className="menu-sheet stack tight" onClick={() => closesOnClick && setOpen(false)}>
          {children}
        </div>
      )}
    </div>
  );
}
