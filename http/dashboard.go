package http

import (
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"path"
	"strings"
	"sync"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/internal/fault"
)

// asset is a static file, compressed once.
type asset struct {
	name          string
	plain, zipped []byte
}

func newAsset(name string, plain []byte) asset {
	var zipped bytes.Buffer
	writer := gzip.NewWriter(&zipped)
	// Writing to memory cannot fail.
	_, _ = writer.Write(plain)
	_ = writer.Close()
	return asset{name: name, plain: plain, zipped: zipped.Bytes()}
}

// zippedAsset reads a file that is stored as NAME.gz.
func zippedAsset(files fs.FS, name string) (asset, error) {
	zipped, err := fs.ReadFile(files, name+".gz")
	if err != nil {
		return asset{}, err
	}
	reader, err := gzip.NewReader(bytes.NewReader(zipped))
	if err != nil {
		return asset{}, err
	}
	plain, err := io.ReadAll(reader)
	return asset{name: name, plain: plain, zipped: zipped}, err
}

func (a asset) send(ctx *fiber.Ctx) error {
	switch extension := path.Ext(a.name); extension {
	case ".webmanifest":
		ctx.Set(fiber.HeaderContentType, "application/manifest+json")
	case ".png", ".woff2":
		ctx.Type(extension)
	default:
		ctx.Type(extension, "utf-8")
	}
	ctx.Set(fiber.HeaderContentSecurityPolicy, pagePolicy)
	ctx.Set(fiber.HeaderCacheControl, "no-cache")
	// These have their content's hash in their names.
	if strings.HasPrefix(a.name, "assets/") {
		ctx.Set(fiber.HeaderCacheControl, "public, max-age=31536000, immutable")
	}
	ctx.Vary(fiber.HeaderAcceptEncoding)
	if len(a.zipped) < len(a.plain) && ctx.Request().Header.HasAcceptEncoding("gzip") {
		ctx.Set(fiber.HeaderContentEncoding, "gzip")
		return ctx.Send(a.zipped)
	}
	return ctx.Send(a.plain)
}

// dashboard serves the built site, and its first page for any address that a browser opens inside it.
func (s *Server) dashboard() fiber.Handler {
	site := sync.OnceValues(func() (map[string]asset, error) { return s.loadAssets() })
	return func(ctx *fiber.Ctx) error {
		name := strings.TrimPrefix(ctx.Path(), "/")
		if ctx.Method() != get && ctx.Method() != fiber.MethodHead || strings.HasPrefix(name, "api/") || strings.HasPrefix(name, "ws/") {
			return ctx.Next()
		}
		isPage := name == "" || strings.Contains(ctx.Get(fiber.HeaderAccept), fiber.MIMETextHTML)
		if s.Dashboard == nil && isPage {
			return fault.New(fault.NotFound, "This server was built without the dashboard. The API is described at /api-docs")
		}
		assets, err := site()
		if err != nil {
			return err
		}
		if found, ok := assets[name]; ok {
			return found.send(ctx)
		}
		if isPage {
			return assets["index.html"].send(ctx)
		}
		return ctx.Next()
	}
}

func (s *Server) loadAssets() (map[string]asset, error) {
	assets := map[string]asset{}
	if s.Dashboard == nil {
		return assets, nil
	}
	return assets, fs.WalkDir(s.Dashboard, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		assets[name], err = s.readAsset(s.Dashboard, name)
		return err
	})
}

// readAsset fits a file to this bank and its path.
func (s *Server) readAsset(files fs.FS, name string) (asset, error) {
	plain, err := fs.ReadFile(files, name)
	switch {
	case path.Ext(name) == ".html":
		plain = brandPage(plain, s.Brand)
	case name == "asyncapi.json":
		plain = bytes.ReplaceAll(plain, []byte(`"pathname": "/`), []byte(`"pathname": "`+s.Brand.BasePath()))
	}
	return newAsset(name, plain), err
}
