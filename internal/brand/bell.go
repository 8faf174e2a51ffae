package brand

import (
	"image"

	"golang.org/x/image/vector"
)

// The bell is drawn on a square grid, with the same figures as the dashboard's bell.svg.
const (
	bellGrid   = 32
	bellCorner = 9
)

// bell draws Tillbell's mark, in the bank's colour if it has one.
func (b Brand) bell(side int, corner float32) *image.NRGBA {
	ground, metal := brass, bottleGreen
	if b.ChosenColor != nil {
		ground, metal = *b.ChosenColor, b.ChosenColor.Text()
	}
	p := pen{canvas: image.NewNRGBA(image.Rect(0, 0, side, side)), path: vector.NewRasterizer(side, side), scale: float32(side) / bellGrid}
	p.box(0, 0, bellGrid, bellGrid, corner, corner)
	p.fill(ground)

	p.box(13, 6.5, 19, 8.7, 1.1, 1.1) // the button
	p.box(15, 8, 17, 11.5, 0, 0)      // its stem
	p.box(7, 11, 25, 20.8, 9, 0)      // the dome
	p.box(5.5, 22.4, 26.5, 25, 1.3, 1.3)
	p.fill(metal)

	// The glint.
	p.move(9.73, 17.99)
	p.curve(10.35, 16.05, 11.7, 14.5, 13.51, 13.66)
	p.curve(14.36, 13.28, 14.94, 14.55, 14.09, 14.94)
	p.curve(12.65, 15.6, 11.55, 16.85, 11.07, 18.41)
	p.curve(10.79, 19.3, 9.45, 18.88, 9.73, 17.99)
	p.fill(ground)
	return p.canvas
}

// pen takes its figures in the grid's units.
type pen struct {
	canvas *image.NRGBA
	path   *vector.Rasterizer
	scale  float32
}

func (p pen) move(x, y float32) { p.path.MoveTo(x*p.scale, y*p.scale) }

func (p pen) line(x, y float32) { p.path.LineTo(x*p.scale, y*p.scale) }

func (p pen) curve(x1, y1, x2, y2, x, y float32) {
	p.path.CubeTo(x1*p.scale, y1*p.scale, x2*p.scale, y2*p.scale, x*p.scale, y*p.scale)
}

// box adds a rectangle whose upper and lower corners are rounded with these radii.
func (p pen) box(left, top, right, bottom, upper, lower float32) {
	// A curve follows a quarter of a circle when its handles stop this share of the radius short of the corner.
	const short = 0.448
	p.move(left, top+upper)
	p.curve(left, top+upper*short, left+upper*short, top, left+upper, top)
	p.line(right-upper, top)
	p.curve(right-upper*short, top, right, top+upper*short, right, top+upper)
	p.line(right, bottom-lower)
	p.curve(right, bottom-lower*short, right-lower*short, bottom, right-lower, bottom)
	p.line(left+lower, bottom)
	p.curve(left+lower*short, bottom, left, bottom-lower*short, left, bottom-lower)
	p.path.ClosePath()
}

func (p pen) fill(c Color) {
	bounds := p.canvas.Bounds()
	p.path.Draw(p.canvas, bounds, image.NewUniform(c), image.Point{})
	p.path.Reset(bounds.Dx(), bounds.Dy())
}
