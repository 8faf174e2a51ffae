import type { StaffTransaction } from "@/api/types";
import { Person } from "../Person";

export function sender({ type, userId, senderName }: StaffTransaction) {
  return type !== "DEPOSIT" && <Person userId={userId} name={senderName} />;
}

export function receiver({ type, userId, payeeId, receiverName }: StaffTransaction) {
  const receiverId = type === "DEPOSIT" ? userId : payeeId;
  return receiverId && <Person userId={receiverId} name={receiverName} />;
}
