/** By address, since every frame of a film asks for the same ones. */
const embeddedFaces = new Map<string, string>();

function covers(face: CSSFontFaceRule, codes: readonly number[]): boolean {
  const ranges = face.style.getPropertyValue("unicode-range").matchAll(/U\+(\w+)(?:-(\w+))?/gi);
  return [...ranges].some(([, first, last = first]) =>
    codes.some((code) => parseInt(first, 16) <= code && code <= parseInt(last, 16)),
  );
}

function dataAddressOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("a font could not be read"));
    reader.readAsDataURL(blob);
  });
}

/** A font that cannot be fetched is left out, and the system's own stands in. */
async function embedded(face: CSSFontFaceRule): Promise<string> {
  const source = /url\("?([^")]+)"?\)/.exec(face.cssText)?.[1] ?? "";
  const address = new URL(source, face.parentStyleSheet?.href ?? document.baseURI).href;
  const known = embeddedFaces.get(address);
  if (known) return known;
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) return "";
  const rule = face.cssText.replace(source, await dataAddressOf(await response.blob()));
  embeddedFaces.set(address, rule);
  return rule;
}

/**
 * An SVG file or image sees none of the page's fonts. These `@font-face` rules carry within them
 * the parts of the font `family` that the text needs.
 */
export async function fontRulesFor(text: string, family: string): Promise<string> {
  const codes = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
  const faces = [...document.styleSheets]
    .filter(({ href }) => href === null || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter((face) => family.includes(face.style.getPropertyValue("font-family")))
    .filter((face) => covers(face, codes));
  return (await Promise.all(faces.map(embedded))).join("\n");
}
