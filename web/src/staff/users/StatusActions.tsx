import { Lock, LockOpen, Snowflake, Sun } from "lucide-react";
import { api } from "@/api/client";
import type { User } from "@/api/types";
import { isolate, nameOf } from "@/lib/words";
import { FormDialog } from "@/ui/FormDialog";
import { ReasonField, reasonIn, seenByUser } from "../reason";

const changes = {
  freeze: {
    label: "Freeze",
    icon: Snowflake,
    danger: true,
    intro: "They can still sign in and receive money, but not move any.",
  },
  unfreeze: { label: "Unfreeze", icon: Sun, danger: false, intro: "They can move money again." },
  lock: {
    label: "Lock",
    icon: Lock,
    danger: true,
    intro: "They are signed out everywhere, and can neither sign in nor receive money.",
  },
  unlock: {
    label: "Unlock",
    icon: LockOpen,
    danger: false,
    intro: "They can sign in again. If they were frozen, they stay frozen.",
  },
};

const possible = { ACTIVE: ["freeze", "lock"], FROZEN: ["unfreeze", "lock"], LOCKED: ["unlock"] } as const;

export function StatusActions({ user }: { user: User }) {
  const params = { path: { userId: user.userId } };
  return possible[user.status].map((change) => {
    const { label, icon, danger, intro } = changes[change];
    return (
      <FormDialog
        key={change}
        danger={danger}
        trigger={{ label, icon }}
        title={`${label} ${isolate(nameOf(user))}?`}
        intro={intro}
        submit={label}
        action={(values) => api.PATCH(`/api/v1/admin/${change}/{userId}`, { params, body: reasonIn(values) })}
        done="Status changed"
      >
        <ReasonField hint={seenByUser} />
      </FormDialog>
    );
  });
}
