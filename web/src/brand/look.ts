import { paletteOf } from "./palette";

/** The colour that the server reports when the operator chose none. theme.css is drawn by hand around it. */
const tillbellGreen = "#0e2b25";

export function hasOwnColor({ color }: { color: string }): boolean {
  return color.toLowerCase() !== tillbellGreen;
}

/** Sets the variables that theme.css prefers to its own colours. */
export function applyLook(bank: { color: string }): void {
  if (!hasOwnColor(bank)) return;
  for (const [name, color] of Object.entries(paletteOf(bank.color))) {
    document.documentElement.style.setProperty(name, color);
  }
}
