import { Client } from "@stomp/stompjs";
import { accessToken, session } from "@/api/session";
import { basePath } from "@/lib/address";

const path = `${basePath}/ws/notifications`;
const connectTimeoutMs = 8000;

export type Transport = "websocket" | "sockjs";

/** How one connection ended. */
export interface Outcome {
  connected: boolean;
  /** The code of the server's ERROR frame, if it sent one. */
  code?: string;
}

async function socketFactory(transport: Transport): Promise<() => WebSocket> {
  if (transport === "websocket") {
    return () => new WebSocket(location.origin.replace(/^http/, "ws") + path, ["v12.stomp"]);
  }
  const { default: SockJS } = await import("sockjs-client");
  return () => new SockJS(path, null, { transports: ["xhr-streaming", "eventsource", "xhr-polling"] });
}

/** Holds one STOMP connection, under an ever fresh token, until it breaks or `signal` ends it. */
export async function holdLink(
  transport: Transport,
  signal: AbortSignal,
  onConnect: (client: Client) => void,
): Promise<Outcome> {
  const webSocketFactory = await socketFactory(transport);
  let token = await accessToken();
  signal.throwIfAborted();

  const client = new Client({
    webSocketFactory,
    connectHeaders: { Authorization: `Bearer ${token}` },
    connectionTimeout: connectTimeoutMs,
    reconnectDelay: 0,
    discardWebsocketOnCommFailure: true,
  });

  // The server closes a connection whose token expires, so renewal cannot wait for the next request.
  async function reauthenticate() {
    const fresh = await accessToken().catch(() => token);
    if (fresh === token || !client.connected) return;
    token = fresh;
    client.publish({ destination: "/app/reauth", headers: { Authorization: `Bearer ${token}` } });
  }
  const renewals = setInterval(() => void reauthenticate(), 1000);
  const unsubscribe = session.subscribe(() => void reauthenticate());

  const outcome: Outcome = { connected: false };
  const over = new AbortController();
  await new Promise<unknown>((end) => {
    client.onConnect = () => {
      outcome.connected = true;
      onConnect(client);
    };
    client.onStompError = ({ headers }) => end((outcome.code = headers.message));
    client.onWebSocketClose = end;
    signal.addEventListener("abort", end, { signal: over.signal });
    // Without this, a lost network shows only when heart-beats are missed.
    addEventListener("offline", end, { signal: over.signal });
    client.activate();
  });

  over.abort();
  clearInterval(renewals);
  unsubscribe();
  await client.deactivate({ force: true });
  return outcome;
}
