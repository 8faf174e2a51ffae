import "./toasts.css";
import { type LucideIcon, X } from "lucide-react";
import { useEffect, useState } from "react";
import { createStore, useStore } from "@/lib/store";
import { isolate } from "@/lib/words";
import { Button } from "./Button";
import { Glyph } from "./Glyph";
import { Row } from "./Row";
import { type Tone, toneIcons } from "./tone";

const mostShown = 3;
const lifetimeMs = 7000;

export interface Message {
  tone: Tone;
  icon?: LucideIcon;
  title: string;
  detail?: string;
}

const shown = createStore<(Message & { id: number })[]>([]);
let lastId = 0;

export function toast(message: Message): void {
  shown.set([...shown.get(), { ...message, id: ++lastId }].slice(-mostShown));
}

export function toastDone(title: string): void {
  toast({ tone: "good", title });
}

export function clearToasts(): void {
  shown.set([]);
}

function dismiss(id: number): void {
  shown.set(shown.get().filter((message) => message.id !== id));
}

export function Toasts() {
  return (
    <div className="toasts" role="log" aria-label="Recent alerts">
      {useStore(shown).map((message) => (
        <Toast key={message.id} {...message} />
      ))}
    </div>
  );
}

function Toast({ id, tone, icon = toneIcons[tone], title, detail }: Message & { id: number }) {
  const [held, setHeld] = useState(false);
  const hold = () => setHeld(true);
  const release = () => setHeld(false);

  useEffect(() => {
    const timer = held ? undefined : setTimeout(dismiss, lifetimeMs, id);
    return () => clearTimeout(timer);
  }, [held, id]);

  return (
    <div className="toast" onPointerEnter={hold} onPointerLeave={release} onFocus={hold} onBlur={release}>
      <Row lead={<Glyph icon={icon} tone={tone} />} title={title} detail={detail && isolate(detail)}>
        <Button small variant="quiet" icon={X} aria-label="Dismiss" onClick={() => dismiss(id)} />
      </Row>
    </div>
  );
}
