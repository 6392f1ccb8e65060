package scheduler

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"impasto/core/internal/pixel/raster"
)

type valuer interface{ value() int }

type (
	constant int
	stranger int
	entry    struct {
		table Shared[table]
		inner valuer
	}
)

func (c constant) value() int { return int(c) }
func (s stranger) value() int { return int(s) }
func (e *entry) value() int   { return int(e.table.Value().values[e.inner.value()]) }

var (
	_, _    = Register[constant](), Register[*entry]()
	valueOp = Define("test.value", func(v struct{ some, none valuer }) valuer {
		if v.none != nil {
			return nil
		}
		return constant(v.some.value())
	})
)

func TestRegisteredTypesTravelInInterfaces(t *testing.T) {
	worker, shared := &line{}, newTable()
	pool := Remote(worker)
	for i := range 3 {
		got, err := valueOp.Call(t.Context(), pool, struct{ some, none valuer }{some: &entry{shared, constant(i)}})
		if err != nil || got != constant(i*i) || worker.bytes > 41_000 {
			t.Errorf("entry %d is %v, after %d bytes (%v)", i, got, worker.bytes, err)
		}
	}
	defer func() {
		if fault := fmt.Sprint(recover()); !strings.Contains(fault, "stranger, which is not registered") {
			t.Errorf("an unknown type gave %s", fault)
		}
	}()
	_, _ = valueOp.Call(t.Context(), pool, struct{ some, none valuer }{some: stranger(1)})
}

type pictures struct {
	plane raster.Plane[int32]
	// This has a plane's fields, and four bytes a pixel.
	other image.RGBA
}

var picturesOp = Define("test.pictures", func(p pictures) pictures { return p })

func TestOnlyKnownPicturesAreCutToTheirBounds(t *testing.T) {
	whole, worker := raster.NewPlane[int32](image.Rect(0, 0, 100, 100)), &line{}
	whole.Set(51, 61, 7)
	sent := pictures{whole.Crop(image.Rect(50, 60, 53, 62)), *image.NewRGBA(image.Rect(0, 0, 2, 2))}
	sent.other.Pix[15] = 9
	got, err := picturesOp.Call(t.Context(), Remote(worker), sent)
	if err != nil || got.plane.At(51, 61) != 7 || got.other.RGBAAt(1, 1).A != 9 || worker.bytes > 300 {
		t.Errorf("%v came back as %v, in %d bytes (%v)", sent.other, got, worker.bytes, err)
	}
}
