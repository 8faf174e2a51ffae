import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";

/** The setting with which a bank may call a receiver. */
export const mayCallReceivers = { OUTBOUND_ALLOWED_NETWORKS: "127.0.0.1/32" };

interface Received {
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Stands in for a push service or a bank's back end, until the test ends. */
export class Receiver {
  url = "";
  /** What it answers. */
  status = 201;
  private readonly received: Received[] = [];

  static async start(): Promise<Receiver> {
    const receiver = new Receiver();
    const server = createServer((request, response) => {
      void buffer(request).then((body) => {
        response.writeHead(receiver.status).end();
        receiver.received.push({ headers: request.headers, body });
      });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    receiver.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`;
    return receiver;
  }

  /** Waits for the next request. */
  take(): Promise<Received> {
    return vi.waitUntil(() => this.received.shift(), { timeout: 20_000 });
  }
}
