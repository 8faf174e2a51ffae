package pdf

import (
	"compress/zlib"
	"fmt"
	"image"
	"image/color"
)

// Image is a picture, compressed once for any number of documents.
type Image struct {
	size            image.Point
	colors, opacity []byte
}

// NewImage prepares a picture.
func NewImage(picture image.Image) *Image {
	var colors, opacity []byte
	bounds := picture.Bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			pixel := color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)
			if pixel.A == 0 {
				// Viewers blend neighbouring pixels, and would draw a dark edge around the picture.
				pixel.R, pixel.G, pixel.B = 0xff, 0xff, 0xff
			}
			colors, opacity = append(colors, pixel.R, pixel.G, pixel.B), append(opacity, pixel.A)
		}
	}
	compressor := zlib.NewWriter(nil)
	return &Image{size: bounds.Size(), colors: deflate(compressor, colors), opacity: deflate(compressor, opacity)}
}

// Proportion returns the width divided by the height.
func (i *Image) Proportion() float64 { return float64(i.size.X) / float64(i.size.Y) }

func (i *Image) write(f *file) reference {
	entries := fmt.Sprintf("/Type/XObject/Subtype/Image/Width %d/Height %d/BitsPerComponent 8", i.size.X, i.size.Y)
	mask := f.addStream(entries+"/ColorSpace/DeviceGray", i.opacity)
	return f.addStream(entries+"/ColorSpace/DeviceRGB/SMask "+mask.String(), i.colors)
}
