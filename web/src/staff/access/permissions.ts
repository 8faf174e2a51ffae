interface Explained {
  does: string;
  /** What the dashboard needs as well, to show the page that has this permission's button. */
  needs?: string[];
}

const onCustomer = ["users.read"];
const onAccount = ["users.read", "accounts.read"];

/** The built-in permissions, in the order that they are offered. */
const builtIn: Record<string, Record<string, Explained>> = {
  People: {
    "users.read": { does: "Find people, and see their details and identity files" },
    "users.write": { does: "Create users", needs: onCustomer },
    "users.update": { does: "Edit and approve users, and reset their password or second step", needs: onCustomer },
    "users.verify": { does: "Mark an email address as verified", needs: onCustomer },
    "users.status": { does: "Freeze and lock users, and undo that", needs: onCustomer },
    "users.roles": { does: "Give and take roles", needs: onCustomer },
    "users.delete": { does: "Delete, restore and erase users", needs: onCustomer },
  },
  Accounts: {
    "accounts.read": { does: "See accounts and balances", needs: onCustomer },
    "accounts.cash": { does: "Deposit and withdraw cash for customers, which creates money", needs: onAccount },
    "accounts.hold": { does: "Place, capture and void holds", needs: ["transactions.read"] },
    "accounts.update": { does: "Block and unblock an account", needs: onAccount },
    "accounts.delete": { does: "Close an empty account", needs: onAccount },
  },
  Payments: {
    "transactions.read": { does: "See everyone’s payments and holds" },
    "transactions.reverse": { does: "Reverse a payment", needs: ["transactions.read"] },
    "transactions.write": { does: "Move money between any accounts, through the API" },
    "limits.read": { does: "See the bank’s and each customer’s limits" },
    "limits.write": { does: "Change those limits", needs: ["limits.read"] },
  },
  Oversight: {
    "reports.read": { does: "See the bank’s totals, and check the books" },
    "logs.read": { does: "Read the audit log and the live feed" },
  },
  Messages: {
    "invites.read": { does: "See invitations" },
    "invites.write": { does: "Invite people" },
    "invites.delete": { does: "Revoke invitations", needs: ["invites.read"] },
    "notifications.broadcast": { does: "Send an announcement to everyone" },
    "email.read": { does: "See the mail queue, without the letters’ text" },
    "email.send": { does: "Send mail in the bank’s name, and retry what failed", needs: ["email.read"] },
  },
  Access: {
    "roles.read": { does: "See roles" },
    "roles.write": { does: "Create roles", needs: ["roles.read"] },
    "roles.update": { does: "Change what a role may do", needs: ["roles.read"] },
    "roles.delete": { does: "Delete roles", needs: ["roles.read"] },
    "permissions.read": { does: "See the list of permissions" },
    "permissions.write": { does: "Add permissions for other services to check", needs: ["permissions.read"] },
    "permissions.update": { does: "Change those permissions", needs: ["permissions.read"] },
    "permissions.delete": { does: "Delete those permissions", needs: ["permissions.read"] },
  },
  Integrations: {
    "apikeys.read": { does: "See API keys, without their secrets" },
    "apikeys.write": { does: "Create, rotate and revoke API keys", needs: ["apikeys.read"] },
    "webhooks.read": { does: "See webhooks and their deliveries" },
    "webhooks.write": { does: "Add, change and replay webhooks", needs: ["webhooks.read"] },
  },
};

const explained = new Map(Object.values(builtIn).flatMap((group) => Object.entries(group)));

export function explanationOf(permission: string): string | undefined {
  return explained.get(permission)?.does;
}

/** Sorts permissions under headings. The bank's own collections come last, each under its name. */
export function grouped(permissions: string[]): [heading: string, permissions: string[]][] {
  const own = [...new Set(permissions)].filter((permission) => !explained.has(permission)).sort();
  const collectionOf = (permission: string) => permission.slice(0, permission.indexOf("."));
  const groups: [string, string[]][] = [
    ...Object.entries(builtIn).map(([heading, group]): [string, string[]] => [
      heading,
      Object.keys(group).filter((permission) => permissions.includes(permission)),
    ]),
    ...[...new Set(own.map(collectionOf))].map((collection): [string, string[]] => [
      collection,
      own.filter((permission) => collectionOf(permission) === collection),
    ]),
  ];
  return groups.filter(([, members]) => members.length > 0);
}

export function needsOf(permission: string): string[] {
  return explained.get(permission)?.needs ?? [];
}

export const roleTemplates = {
  TELLER: [...onAccount, "accounts.cash", "transactions.read"],
  SUPPORT: [...onAccount, "users.status", "users.verify", "transactions.read", "limits.read", "logs.read"],
  DISPUTES: [...onAccount, "transactions.read", "transactions.reverse", "accounts.hold"],
  AUDITOR: [...onAccount, "transactions.read", "limits.read", "reports.read", "logs.read", "roles.read"],
};
