package http

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/http/binding"
	"github.com/tillbell/tillbell/internal/fault"
)

const maxFormParts = 64

var fileExtensions = map[string]string{"image/jpeg": ".jpg", "image/png": ".png", "image/webp": ".webp", mimePDF: ".pdf"}

func (s *Server) fileRoutes() []route {
	const path = "/admin/users/{userId}/files/{kind}"
	return []route{
		on(put, path, holding(auth.UsersUpdate), "Upload an identity file, as the body or in a multipart form", s.putFile),
		on(get, path, holding(auth.UsersRead), "Download an identity file", s.getFile),
	}
}

type fileRef struct {
	userRef
	Kind auth.FileKind `path:"kind"`
}

type identityFile struct{ file }

func (identityFile) ContentTypes() []string {
	return []string{"image/jpeg", "image/png", "image/webp", mimePDF}
}

func (s *Server) getFile(ctx context.Context, c *call, in fileRef) (identityFile, error) {
	data, err := s.People.DownloadFile(ctx, c.Actor, in.UserID, in.Kind)
	contentType := auth.FileType(data)
	return identityFile{file{name: string(in.Kind) + fileExtensions[contentType], contentType: contentType, data: data}}, err
}

type upload struct {
	fileRef
	data []byte
}

func (upload) ContentTypes() []string { return identityFile{}.ContentTypes() }

func (u *upload) read(c *call) error {
	if err := binding.Bind(c, &u.fileRef); err != nil {
		return err
	}
	form, err := c.form()
	if err != nil {
		return err
	}
	if form == nil {
		u.data, err = c.rawBody()
		return err
	}
	if len(form.files) != 1 {
		return fault.Field(fault.MissingField, "file", "must be the form's one file")
	}
	for _, u.data = range form.files {
		break
	}
	return nil
}

func (s *Server) putFile(ctx context.Context, c *call, in upload) (message, error) {
	return message{"File saved"}, s.People.PutFile(ctx, c.Caller, in.UserID, in.Kind, in.data)
}

func (newUserForm) FileFields() []string { return []string{"photo", "nid", "tin"} }

func (n *newUserForm) read(c *call) error {
	form, err := c.form()
	if err != nil {
		return err
	}
	if form == nil {
		return binding.Bind(c, &n.NewUser)
	}
	n.files = map[auth.FileKind][]byte{}
	for name, data := range form.files {
		if !slices.Contains(n.FileFields(), name) {
			return fault.New(fault.InvalidInput, "A file must be named one of %s", strings.Join(n.FileFields(), ", "))
		}
		n.files[auth.FileKind(name)] = data
	}
	return binding.Bind(form, &n.NewUser)
}

// form is a multipart body. Its text fields bind as if they had come as JSON.
type form struct {
	*call
	fields map[string][]string
	files  map[string][]byte
}

// form returns nil when the body is not multipart.
func (c *call) form() (*form, error) {
	mediaType, parameters, _ := mime.ParseMediaType(c.http.Get(fiber.HeaderContentType))
	body, err := c.rawBody()
	if mediaType != fiber.MIMEMultipartForm || err != nil {
		return nil, err
	}
	f := &form{call: c, fields: map[string][]string{}, files: map[string][]byte{}}
	parts := multipart.NewReader(bytes.NewReader(body), parameters["boundary"])
	for range maxFormParts {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped one means that the form was cut short
			return f, nil
		}
		if err == nil {
			err = f.add(part)
		}
		if _, explained := errors.AsType[*fault.Error](err); explained {
			return nil, err
		} else if err != nil {
			return nil, fault.New(fault.InvalidInput, "The multipart form is broken or cut short")
		}
	}
	return nil, fault.New(fault.InvalidInput, "The form may have at most %d parts", maxFormParts-1)
}

func (f *form) add(part *multipart.Part) error {
	data, err := io.ReadAll(part)
	name := strings.TrimSuffix(part.FormName(), "[]")
	switch {
	case err != nil || len(data) == 0:
		return err
	case part.FileName() != "":
		f.files[name] = data
	case len(data) > maxJSONBytes:
		return errTooLarge()
	case !utf8.Valid(data):
		return fault.New(fault.InvalidInput, "The form's text is not valid UTF-8")
	default:
		f.fields[name] = append(f.fields[name], string(data))
	}
	return nil
}

// Body takes roles as repeated fields, as a comma-separated list or as JSON, and a profile as JSON.
func (f *form) Body() ([]byte, error) {
	members := map[string]any{}
	for name, values := range f.fields {
		switch structured := name == "roles" || name == "profile"; {
		case structured && json.Valid([]byte(values[0])):
			members[name] = json.RawMessage(values[0])
		case name == "roles":
			members[name] = strings.Split(strings.Join(values, ","), ",")
		default:
			members[name] = values[0]
		}
	}
	return json.Marshal(members)
}
