// An OpenID Connect provider for the tests, on the loopback port in its first
// argument. Each start has a new signing key. A token request's `claims_json`
// is laid over the token, which is how a test gets Keycloak's claims. Its
// `header_typ` goes to the header instead.
import { generateKeyPairSync } from "node:crypto";
import Provider from "oidc-provider";

const port = Number(process.argv[2]);
const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

const provider = new Provider(`http://127.0.0.1:${port}`, {
  jwks: { keys: [privateKey.export({ format: "jwk" })] },
  clients: [
    {
      client_id: "tests",
      client_secret: "tests",
      token_endpoint_auth_method: "client_secret_post",
      grant_types: ["client_credentials"],
      response_types: [],
    },
  ],
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    resourceIndicators: {
      defaultResource: () => "urn:tillbell",
      getResourceServerInfo: () => ({ audience: "tillbell", scope: "", accessTokenFormat: "jwt" }),
    },
  },
  formats: {
    customizers: {
      jwt: (ctx, _token, jwt) => {
        const { header_typ: typ, ...claims } = JSON.parse(ctx.oidc.body.claims_json);
        Object.assign(jwt.payload, claims);
        if (typ) jwt.header = { typ };
      },
    },
  },
  ttl: { ClientCredentials: 600 },
});

provider.listen(port, "127.0.0.1");
