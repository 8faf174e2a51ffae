import "./tone.css";
import type { LucideIcon } from "lucide-react";
import type { Tone } from "./tone";

export function Glyph({ icon: Icon, tone = "plain" }: { icon: LucideIcon; tone?: Tone }) {
  return (
    <span className="glyph" data-tone={tone} aria-hidden>
      <Icon />
    </span>
  );
}

/** Keeps two Arabic initials from running together into a word. */
const nonJoiner = "\u200c";

const avatarTones: Tone[] = ["good", "warn", "info"];

export function Avatar({ name }: { name: string }) {
  const initials = name.match(/(?<=^|\s)\p{L}/gu) ?? ["?"];
  const hash = Array.from(name).reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return (
    <span className="glyph" data-tone={avatarTones[hash % avatarTones.length]} aria-hidden>
      {initials.slice(0, 2).join(nonJoiner).toUpperCase()}
    </span>
  );
}
