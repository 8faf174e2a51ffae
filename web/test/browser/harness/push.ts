import { createDecipheriv, createECDH, hkdfSync, randomBytes } from "node:crypto";
import type { Page } from "playwright-core";
import { Receiver } from "./receiver";

function derive(secret: Buffer, salt: Buffer, info: Buffer | string, length: number): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, salt, info, length));
}

/**
 * The part of Web Push that belongs to the browser's maker: it hands out a subscription, and opens what is sent to
 * it. A test must not reach the real one.
 */
export class PushService {
  private readonly keys = createECDH("prime256v1");
  private readonly publicKey = this.keys.generateKeys();
  private readonly auth = randomBytes(16);

  private constructor(private readonly receiver: Receiver) {}

  static async start(): Promise<PushService> {
    return new PushService(await Receiver.start());
  }

  async serve(page: Page): Promise<void> {
    const keys = { p256dh: this.publicKey.toString("base64url"), auth: this.auth.toString("base64url") };
    await page.context().addInitScript(
      (subscription) => {
        PushManager.prototype.getSubscription = () => Promise.resolve(null);
        PushManager.prototype.subscribe = (options) =>
          (options?.applicationServerKey as Uint8Array).length === 65
            ? Promise.resolve({ toJSON: () => subscription } as unknown as PushSubscription)
            : Promise.reject(new Error("That is no P-256 key"));
      },
      { endpoint: this.receiver.url, keys },
    );
  }

  /** Waits for the next push, and decrypts it as RFC 8291 says. */
  async take(): Promise<string> {
    const { body } = await this.receiver.take();
    const [salt, senderKey, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
    const info = Buffer.concat([Buffer.from("WebPush: info\0"), this.publicKey, senderKey]);
    const secret = derive(this.keys.computeSecret(senderKey), this.auth, info, 32);
    const cipher = createDecipheriv(
      "aes-128-gcm",
      derive(secret, salt, "Content-Encoding: aes128gcm\0", 16),
      derive(secret, salt, "Content-Encoding: nonce\0", 12),
    ).setAuthTag(sealed.subarray(-16));
    const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
    return padded.subarray(0, padded.lastIndexOf(2)).toString();
  }
}
