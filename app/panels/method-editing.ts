import { createContext } from "react";
import { editMethods } from "../store/document.ts";

/** How the method panel changes the methods. A flow provides a way that adapts its fluid too. */
export const MethodEditing = createContext(editMethods);
