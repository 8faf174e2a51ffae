package typeset

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
	"log/slog"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/go-text/typesetting/fontscan"
)

// maxInstalledFonts bounds the search, should a folder hold every font there is.
const maxInstalledFonts = 5000

var fontExtensions = []string{".ttf", ".otf", ".ttc", ".otc"}

type installedFont struct {
	*source
	font.Description
}

// scan lists the fonts in folder, or in the machine's folders, the best for each weight first.
// It reads only what each font is called and which letters it has.
func scan(folder string) (ranked [2][]*source) {
	folders := []string{folder}
	if folder == "" {
		// The only error is that there is none.
		folders, _ = fontscan.DefaultFontDirectories(log.New(io.Discard, "", 0))
	}
	var found []installedFont
	for _, path := range fontFiles(folders) {
		if installed, err := inspect(path); err != nil {
			slog.Debug("a font is passed over", "path", path, "error", err)
		} else {
			found = append(found, installed)
		}
	}
	for weight, wanted := range [2]font.Weight{Regular: font.WeightNormal, Bold: font.WeightBold} {
		slices.SortStableFunc(found, func(a, b installedFont) int { return cmp.Compare(a.distance(wanted), b.distance(wanted)) })
		for _, installed := range found {
			ranked[weight] = append(ranked[weight], installed.source)
		}
	}
	return ranked
}

func fontFiles(folders []string) (paths []string) {
	for _, folder := range folders {
		// A folder that cannot be read has no fonts for us.
		_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error {
			if len(paths) == maxInstalledFonts {
				return fs.SkipAll
			}
			if slices.Contains(fontExtensions, strings.ToLower(filepath.Ext(name))) {
				paths = append(paths, filepath.Join(folder, name))
			}
			return nil
		})
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// distance is least for a plain, upright sans-serif of the wanted weight, which suits DejaVu Sans.
func (f installedFont) distance(wanted font.Weight) float64 {
	distance := math.Abs(float64(f.Aspect.Weight - wanted))
	if !strings.HasPrefix(f.Family, "Noto Sans") {
		distance += 1000
	}
	if !strings.Contains(f.Family, "Sans") || strings.Contains(f.Family, "Mono") {
		distance += 1000
	}
	if f.Aspect.Style != font.StyleNormal || f.Aspect.Stretch != font.StretchNormal {
		distance += 4000
	}
	return distance
}

func inspect(path string) (_ installedFont, err error) {
	defer distrustFont(&err)
	file, err := os.Open(path)
	if err != nil {
		return installedFont{}, err
	}
	defer file.Close()
	loaders, err := opentype.NewLoaders(file)
	if err != nil {
		return installedFont{}, err
	}
	loader := loaders[0]
	has := func(table string) bool { return loader.HasTable(opentype.MustNewTag(table)) }
	if has("COLR") {
		return installedFont{}, errors.New("its glyphs are layers of paint")
	}
	cmap, err := readCmap(loader)
	description, _ := font.Describe(loader, nil)
	load := sync.OnceValue(func() *font.Font { return loadFile(path) })
	return installedFont{&source{cmap: cmap, pictures: has("CBDT") || has("sbix"), load: load}, description}, err
}

func readCmap(loader *opentype.Loader) (font.Cmap, error) {
	raw, err := loader.RawTable(opentype.MustNewTag("cmap"))
	if err != nil {
		return nil, err
	}
	table, _, err := tables.ParseCmap(raw)
	if err != nil {
		return nil, err
	}
	cmap, _, err := font.ProcessCmap(table, tables.FPNone)
	return cmap, err
}

func loadFile(path string) (loaded *font.Font) {
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		loaded, err = firstFont(file)
	}
	if err != nil {
		slog.Warn("a font cannot be used", "path", path, "error", err)
	}
	return loaded
}

// firstFont reads a font, or the first of a collection. Noto's others differ only in forms that the first also has.
func firstFont(file font.Resource) (_ *font.Font, err error) {
	defer distrustFont(&err)
	loaders, err := opentype.NewLoaders(file)
	if err != nil {
		return nil, err
	}
	return font.NewFont(loaders[0])
}

// distrustFont keeps one bad file on the machine from spoiling every document.
func distrustFont(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("it is damaged: %v", cause)
	}
}
