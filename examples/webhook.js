// Receives Tillbell's webhooks: checks each signature, drops repeats, and prints the event.
//
//   WEBHOOK_SECRET=whsec_... node examples/webhook.js [PORT]
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

if (!process.env.WEBHOOK_SECRET) {
  console.error("usage: WEBHOOK_SECRET=whsec_... node examples/webhook.js [PORT]");
  process.exit(2);
}
const verifier = new Webhook(process.env.WEBHOOK_SECRET);

// A real receiver stores each id in the transaction that acts on its event.
const handled = new Set();

createServer(async (request, response) => {
  let event;
  try {
    // The signature is of the exact bytes, so nothing may parse them first.
    event = verifier.verify(await buffer(request), request.headers);
  } catch {
    response.writeHead(401).end();
    return;
  }
  const id = request.headers["webhook-id"];
  if (!handled.has(id)) {
    handled.add(id);
    console.log(JSON.stringify(event));
  }
  response.writeHead(204).end();
}).listen(process.argv[2] ?? 9000, "127.0.0.1");
