import { once } from "node:events";
import { createServer, type IncomingMessage, request, type Server } from "node:http";
import { type AddressInfo, connect, type Socket } from "node:net";

/** A reverse proxy that serves a bank under a path, strips that path, and knows nothing outside it. */
export class PathProxy {
  /** The server's port, which is known only after it has been told the proxy's address. */
  upstreamPort = 0;
  private readonly sockets = new Set<Socket>();
  private readonly server: Server = createServer();

  private constructor(private readonly basePath: string) {
    this.server.on("connection", (socket) => this.sockets.add(socket.on("close", () => this.sockets.delete(socket))));
    this.server.on("request", (incoming, outgoing) => {
      const path = this.strip(incoming);
      if (!path) return void outgoing.writeHead(404).end();
      const { method, headers } = incoming;
      const forwarded = request({ host: "127.0.0.1", port: this.upstreamPort, path, method, headers, agent: false });
      forwarded.on("response", (answer) => answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)));
      forwarded.on("error", () => outgoing.destroy());
      outgoing.on("close", () => forwarded.destroy());
      incoming.pipe(forwarded);
    });
    this.server.on("upgrade", (incoming, socket) => {
      const path = this.strip(incoming);
      if (!path) return void socket.destroy();
      const upstream = connect(this.upstreamPort, "127.0.0.1");
      const headers = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
      upstream.write(`GET ${path} HTTP/1.1\r\n${headers.join("")}\r\n`);
      upstream.on("error", () => socket.destroy()).pipe(socket);
      socket.on("error", () => upstream.destroy()).pipe(upstream);
    });
  }

  static async start(basePath: string): Promise<PathProxy> {
    const proxy = new PathProxy(basePath);
    await once(proxy.server.listen(0, "127.0.0.1"), "listening");
    return proxy;
  }

  /** By name, because a passkey cannot belong to an IP address. */
  get url(): string {
    return `http://localhost:${(this.server.address() as AddressInfo).port}${this.basePath}`;
  }

  stop(): void {
    this.server.close();
    this.sockets.forEach((socket) => socket.destroy());
  }

  private strip({ url = "" }: IncomingMessage): string | undefined {
    return url.startsWith(`${this.basePath}/`) ? url.slice(this.basePath.length) : undefined;
  }
}
