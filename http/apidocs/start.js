/* global SwaggerUIBundle */
// The validator is off because it would send the description to another host.
SwaggerUIBundle({ url: new URL("api-docs.json", document.baseURI).href, dom_id: "#swagger-ui", deepLinking: true, validatorUrl: null });
