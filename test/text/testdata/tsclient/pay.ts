// Pays through a client whose types openapi-typescript has made: node pay.js URL TOKEN IBAN.
import createClient from "openapi-fetch";
import type { components, paths } from "./schema.js";

const [baseUrl, token, toIban] = process.argv.slice(2);
const client = createClient<paths>({ baseUrl, headers: { Authorization: `Bearer ${token}` } });

const body: components["schemas"]["TransferRequest"] = { toIban, amount: "19.95" };
const paid = await client.POST("/api/v1/transactions/transfer", { body });
console.log(paid.data?.data.status);

const declined = await client.POST("/api/v1/transactions/transfer", { body: { toIban, amount: "9999999" } });
// @ts-expect-error: the codes are listed, and this is not one of them
console.log(declined.error?.error.code === "NO_SUCH_CODE", declined.error?.error.code);

const event = (await client.GET("/api/v1/notifications")).data?.data.items[0].payload;
console.log(event?.event === "TRANSACTION" ? event.direction : "another event");
