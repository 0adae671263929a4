export { create } from "@phipack/render/internal";

/** The page's element with this id. A field's id is the name that an `InputError` gives it. */
export function byId<Kind extends Element = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Element as Kind;
}

export const field = (id: string): HTMLInputElement => byId(id);
