package brand

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"os"

	"golang.org/x/image/draw"
)

const (
	maxLogoBytes  = 2 << 20
	maxLogoPixels = 4096
)

// Logo is the bank's own picture.
type Logo struct{ picture image.Image }

// ReadLogo reads a PNG file. Its error completes a sentence that begins with the setting's name.
func ReadLogo(path string) (*Logo, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("must be the path of a readable PNG file: %w", errors.Unwrap(err))
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, maxLogoBytes+1))
	if err != nil {
		return nil, fmt.Errorf("must be the path of a readable PNG file: %w", errors.Unwrap(err))
	}
	size, err := png.DecodeConfig(bytes.NewReader(content))
	if err != nil {
		return nil, errors.New("must be a PNG file; convert an SVG or a JPEG first")
	}
	if len(content) > maxLogoBytes || max(size.Width, size.Height) > maxLogoPixels {
		return nil, fmt.Errorf("must be at most %d MiB, and %d pixels on a side", maxLogoBytes>>20, maxLogoPixels)
	}
	picture, err := png.Decode(bytes.NewReader(content))
	if err != nil {
		return nil, fmt.Errorf("is damaged: %w", err)
	}
	return &Logo{picture}, nil
}

// Logo draws the logo at most height pixels high, and at most four times as wide. It is slow, so keep the result.
func (b Brand) Logo(height int) *image.NRGBA {
	if b.ChosenLogo == nil {
		return b.bell(height, bellCorner)
	}
	own := b.ChosenLogo.picture.Bounds().Size()
	size := fit(own, image.Pt(min(own.X, 4*height), min(own.Y, height)))
	canvas := image.NewNRGBA(image.Rectangle{Max: size})
	b.ChosenLogo.drawIn(canvas, canvas.Bounds())
	return canvas
}

// Icon draws the logo on an opaque square, clear of the corners that a phone cuts off. It is slow, so keep the result.
func (b Brand) Icon(side int) *image.NRGBA {
	if b.ChosenLogo == nil {
		return b.bell(side, 0)
	}
	canvas := image.NewNRGBA(image.Rect(0, 0, side, side))
	draw.Draw(canvas, canvas.Bounds(), image.White, image.Point{}, draw.Src)
	size := fit(b.ChosenLogo.picture.Bounds().Size(), image.Pt(side, side).Mul(3).Div(4))
	b.ChosenLogo.drawIn(canvas, image.Rectangle{Max: size}.Add(canvas.Bounds().Max.Sub(size).Div(2)))
	return canvas
}

func (l *Logo) drawIn(canvas draw.Image, area image.Rectangle) {
	draw.CatmullRom.Scale(canvas, area, l.picture, l.picture.Bounds(), draw.Over, nil)
}

// fit returns the largest size with the proportions of size that fits in box.
func fit(size, box image.Point) image.Point {
	if size.X*box.Y > size.Y*box.X {
		return image.Pt(box.X, max(1, size.Y*box.X/size.X))
	}
	return image.Pt(max(1, size.X*box.Y/size.Y), box.Y)
}
