// Prints what http_ece makes of a Web Push. The arguments are the subscription's private key, its auth secret and the body, in base64url.
import { createECDH } from "node:crypto";
import ece from "http_ece";

const [key, authSecret, body] = process.argv.slice(2).map((text) => Buffer.from(text, "base64url"));
const privateKey = createECDH("prime256v1");
privateKey.setPrivateKey(key);
process.stdout.write(ece.decrypt(body, { version: "aes128gcm", privateKey, authSecret }));
