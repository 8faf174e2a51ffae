package http

import (
	"cmp"
	"embed"
	"encoding/json"
	"path"
	"reflect"
	"sync"

	"github.com/gofiber/fiber/v2"
	swagger "github.com/swaggest/swgui/v5/static"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/http/openapi"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/mail"
	"github.com/tillbell/tillbell/notify/push"
	"github.com/tillbell/tillbell/notify/webhook"
)

//go:embed asyncapi.json apidocs
var descriptions embed.FS

var amountOut = openapi.Object{
	"type": "number", "format": "decimal", "x-go-type": "json.Number",
	"description": "Exact, with its currency's decimals. Do not read it as a float.",
}

var specialTypes = map[reflect.Type]openapi.Special{
	reflect.TypeFor[bank.Decimal](): {Out: amountOut, In: openapi.Object{
		"type": []string{"string", "number"}, "format": "decimal", "x-go-type": "json.Number", "examples": []string{"19.99"},
		"description": "A decimal of up to 18 digits, with no more places than its currency has.",
	}},
	reflect.TypeFor[instant]():           {In: openapi.Object{"type": "string", "format": "date-time"}},
	reflect.TypeFor[bank.Money]():        {Out: amountOut},
	reflect.TypeFor[json.Number]():       {Out: amountOut},
	reflect.TypeFor[amount]():            {Out: amountOut},
	reflect.TypeFor[bank.Total]():        {Out: amountOut},
	reflect.TypeFor[audit.Entry]():       {Name: "AuditEntry"},
	reflect.TypeFor[mail.Entry]():        {Name: "MailEntry"},
	reflect.TypeFor[notify.Choice]():     {Name: "ChannelChoice"},
	reflect.TypeFor[push.Device]():       {Name: "PushDevice"},
	reflect.TypeFor[webhook.Delivery]():  {Name: "WebhookDelivery"},
	reflect.TypeFor[webhook.Revealed]():  {Name: "WebhookWithSecret"},
	reflect.TypeFor[fault.Envelope]():    {Name: "Failure"},
	reflect.TypeFor[fault.Description](): {Name: "Error"},

	reflect.TypeFor[notify.Notification](): {Fields: map[string]reflect.Type{"payload": reflect.TypeFor[event]()}},
	reflect.TypeFor[transferFields]():      {Name: "BatchLeg", Rules: reflect.TypeFor[transferRequest]()},
	reflect.TypeFor[auth.Profile]():        {Rules: reflect.TypeFor[auth.ProfileEdit]()},
	reflect.TypeFor[transactionEvent]():    {Optional: []string{"currency", "availableBalance"}},

	reflect.TypeFor[fault.Code]():           {Name: "ErrorCode"},
	reflect.TypeFor[auth.Status]():          {Name: "UserStatus"},
	reflect.TypeFor[bank.Status]():          {Name: "AccountState"},
	reflect.TypeFor[bank.Type]():            {Name: "TransactionType"},
	reflect.TypeFor[bank.Result]():          {Name: "TransactionStatus"},
	reflect.TypeFor[auth.Factor]():          {Name: "Factor"},
	reflect.TypeFor[bank.Direction]():       {Name: "Direction"},
	reflect.TypeFor[push.Registration]():    {Name: "PushDevice"},
	reflect.TypeFor[webhook.Registration](): {Name: "Webhook"},
	reflect.TypeFor[notify.Kind]():          {Name: "EventKind"},
}

func describe(routes []route, basePath string) ([]byte, error) {
	operations := make([]openapi.Operation, len(routes))
	for i, r := range routes {
		operations[i] = openapi.Operation{
			Method: r.method, Path: r.fullPath(), Tag: r.tag, Summary: r.summary,
			Access: r.access.String(), Permission: string(r.access.permission),
			Anonymous: r.access.public || r.access.optional, Bearer: !r.access.public,
			In: r.handler.in, Out: r.handler.out, Status: cmp.Or(r.status, fiber.StatusOK),
			Bare: r.handler.out.Implements(reflect.TypeFor[responder]()),
		}
	}
	info := openapi.Object{
		"title": "Tillbell", "version": "1",
		"description": "Users, accounts, transactions and administration. Live events are described at /asyncapi.json.",
	}
	description := openapi.Describe(info, operations, specialTypes)
	description["servers"] = []openapi.Object{{"url": path.Clean(basePath)}}
	document, err := json.MarshalIndent(description, "", " ")
	return append(document, '\n'), err
}

func (a access) String() string {
	switch {
	case a.public:
		return "Public."
	case a.optional:
		return "Needs an access token or a refresh token."
	case a.permission != "" && a.orRole != "":
		return "Needs the permission " + string(a.permission) + ", or the role " + a.orRole + " for one's own organization."
	case a.permission != "":
		return "Needs the permission " + string(a.permission) + "."
	case a.orRole != "":
		return "Needs the role " + a.orRole + "."
	default:
		return "For anyone who is signed in."
	}
}

// mountDescriptions serves OpenAPI, AsyncAPI and Swagger UI. Each is prepared when it is first asked for.
func (s *Server) mountDescriptions(routes []route) {
	s.mountAsset("/api-docs.json", func() (asset, error) {
		document, err := describe(routes, s.Brand.BasePath())
		return newAsset("openapi.json", document), err
	})
	for path, name := range map[string]string{
		"/asyncapi.json": "asyncapi.json", "/api-docs": "apidocs/index.html", "/api-docs/start.js": "apidocs/start.js",
	} {
		s.mountAsset(path, func() (asset, error) { return s.readAsset(descriptions, name) })
	}
	for _, name := range []string{"swagger-ui-bundle.js", "swagger-ui.css"} {
		s.mountAsset("/api-docs/"+name, func() (asset, error) { return zippedAsset(swagger.FS, name) })
	}
}

func (s *Server) mountAsset(path string, load func() (asset, error)) {
	load = sync.OnceValues(load)
	s.app.Get(path, func(ctx *fiber.Ctx) error {
		loaded, err := load()
		if err != nil {
			return err
		}
		return loaded.send(ctx)
	})
}
