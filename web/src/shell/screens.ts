import {
  ArrowLeftRight,
  Bell,
  Building2,
  ChartColumn,
  Gauge,
  Hourglass,
  House,
  KeyRound,
  type LucideIcon,
  Mail,
  Megaphone,
  Plug,
  ReceiptText,
  Scale,
  ScrollText,
  Settings,
  ShieldCheck,
  UserPlus,
  UserRound,
  Users,
  Wallet,
} from "lucide-react";
import { type ComponentType, lazy } from "react";
import { Home } from "@/accounts/Home";
import type { Viewer } from "@/api/viewer";
import { History } from "@/history/History";
import { Inbox } from "@/inbox/Inbox";
import { SendLink } from "@/payments/SendLink";
import type * as StaffScreens from "@/staff/screens";
import type * as OccasionalScreens from "./occasional";

export interface Screen {
  path: string;
  component: ComponentType;
  /** How it appears in the menu. A screen reached only from another has no entry. */
  entry?: { label: string; icon: LucideIcon };
  /** Who may open it, when not everyone. */
  allowed?: (viewer: Viewer) => boolean;
}

function occasional(name: keyof typeof OccasionalScreens): ComponentType {
  return lazy(async () => ({ default: (await import("./occasional"))[name] }));
}

const personalScreens: Screen[] = [
  { path: "/history", component: History, entry: { label: "History", icon: ReceiptText } },
  { path: "/inbox", component: Inbox, entry: { label: "Inbox", icon: Bell } },
  { path: "/security", component: occasional("Security"), entry: { label: "Security", icon: ShieldCheck } },
  { path: "/settings", component: occasional("Settings"), entry: { label: "Settings", icon: Settings } },
  { path: "/profile", component: occasional("Profile"), entry: { label: "Profile", icon: UserRound } },
  {
    path: "/organization",
    component: occasional("Organization"),
    entry: { label: "Organization", icon: Building2 },
    allowed: ({ user }) => Boolean(user.organizationId),
  },
  { path: "/send", component: SendLink },
];

/** Customers never download the staff's screens. */
function staff(path: string, name: keyof typeof StaffScreens, permissions: string[], entry?: Screen["entry"]): Screen {
  const component = lazy(async () => ({ default: (await import("@/staff/screens"))[name] }));
  return { path: `/staff/${path}`, component, entry, allowed: ({ can }) => permissions.some(can) };
}

/** Staff land on the first of these that they may open. */
const staffScreens: Screen[] = [
  staff("overview", "Overview", ["reports.read", "logs.read"], { label: "Overview", icon: ChartColumn }),
  staff("users", "UserSearch", ["users.read"], { label: "Users", icon: Users }),
  staff("users/:userId", "UserDetail", ["users.read"]),
  staff("transactions", "Transactions", ["transactions.read"], { label: "Transactions", icon: ArrowLeftRight }),
  staff("holds", "Holds", ["transactions.read"], { label: "Holds", icon: Hourglass }),
  staff("audit", "AuditLog", ["logs.read"], { label: "Audit log", icon: ScrollText }),
  staff("limits", "BankLimits", ["limits.read"], { label: "Limits", icon: Gauge }),
  staff("roles", "Access", ["roles.read", "permissions.read"], { label: "Roles", icon: KeyRound }),
  staff("invitations", "StaffInvitations", ["invites.read", "invites.write"], { label: "Invitations", icon: UserPlus }),
  staff("integrations", "Integrations", ["apikeys.read", "webhooks.read"], { label: "Integrations", icon: Plug }),
  staff("integrations/webhooks/:webhookId", "WebhookDetail", ["webhooks.read"]),
  staff("mail", "MailQueue", ["email.read"], { label: "Mail queue", icon: Mail }),
  staff("broadcast", "Broadcast", ["notifications.broadcast"], { label: "Broadcast", icon: Megaphone }),
  staff("reconciliation", "Reconciliation", ["reports.read"], { label: "Reconciliation", icon: Scale }),
];

const home: Screen = { path: "/", component: Home, entry: { label: "Home", icon: House } };
/** For staff the start is their work, so their own money has another address. Links use it for everyone. */
const ownAccounts: Screen = { path: "/accounts", component: Home, entry: { label: "My accounts", icon: Wallet } };

export function screensOf(viewer: Viewer): { staff: Screen[]; personal: Screen[] } {
  const isOpen = ({ allowed }: Screen) => allowed?.(viewer) ?? true;
  const work = staffScreens.filter(isOpen);
  const homes = work.length > 0 ? [ownAccounts] : [home, { ...ownAccounts, entry: undefined }];
  return { staff: work, personal: [...homes, ...personalScreens.filter(isOpen)] };
}
