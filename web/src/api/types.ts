import type { paths } from "./schema";

type Payload<Operation> = Operation extends {
  responses: { 200: { content: { "application/json": { data: infer Data } } } };
}
  ? Data
  : never;
type Got<Path extends keyof paths> = Payload<paths[Path]["get"]>;
type Posted<Path extends keyof paths> = Payload<paths[Path]["post"]>;
type ItemOf<Page> = Page extends { items: (infer Item)[] } ? Item : never;

export type Tokens = Posted<"/api/v1/auth/refresh-token">;
type LoginAnswer = Posted<"/api/v1/users/login">;
export type Challenge = Extract<LoginAnswer, { challengeId: string }>;
export type TotpSetup = Posted<"/api/v1/auth/totp/setup">;
export type Invitation = Got<"/api/v1/invites/details/{token}">;
export type User = Got<"/api/v1/users/me">;
export type StaffUser = Got<"/api/v1/admin/users/{userId}">;
export type Organization = Got<"/api/v1/organization">;
export type Account = Got<"/api/v1/accounts/{accountId}">;
export type Payee = Got<"/api/v1/accounts/iban/{iban}">;
export type Transaction = Got<"/api/v1/transactions/{transactionId}">;
export type Hold = Got<"/api/v1/holds/{holdId}">;
export type Preferences = Got<"/api/v1/notifications/preferences">;
export type Webhook = Got<"/api/v1/admin/webhooks/{webhookId}">;
export type StaffAccount = Got<"/api/v1/admin/accounts/{accountId}">;
export type StaffTransaction = Got<"/api/v1/admin/transactions/{transactionId}">;
export type Report = Got<"/api/v1/admin/report">;
export type AuditEntry = ItemOf<Got<"/api/v1/admin/logs">>;
export type Role = ItemOf<Got<"/api/v1/admin/roles">>;
export type Collection = Got<"/api/v1/admin/permissions">[number];
export type ApiKey = ItemOf<Got<"/api/v1/admin/api-keys">>;
export type OwnLimits = Got<"/api/v1/limits">;
