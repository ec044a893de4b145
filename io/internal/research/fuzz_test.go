package research

import (
	"testing"

	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

func FuzzRead(f *testing.F) {
	f.Add([]byte(" 2\r 10 10\r 3 0 0 4 0 0 4\r 3 0 0 1 0 0 1"))
	f.Add([]byte(`{"items":[{"id":0,"demand":2,"allowed_orientations":[0],"shape":{"type":"polygon","data":{"outer":[[0,0],[9,0],[0,9]],"inner":[]}}}],` +
		`"strip_height":9,"bins":[{"stock":1,"shape":{"type":"rectangle","data":{"width":9,"height":9}},"zones":[]}]}`))
	f.Add([]byte(`<nesting><problem><lot><piece id="a" quantity="2"><orientation><enumeration angle="0"/></orientation><component idPolygon="p"/></piece></lot></problem>` +
		`<polygons><polygon id="p"><lines><segment x0="0" y0="0"/><segment x0="4" y0="0"/><segment x0="0" y0="4"/></lines></polygon></polygons></nesting>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		check := func(job *model.Job, err error) {
			if (job == nil) == (err == nil) {
				t.Fatalf("job %v with error %v", job, err)
			}
			if err != nil || job.Validate() != nil {
				return
			}
			for _, piece := range job.Pieces {
				if !(piece.Shape.Area() > 0) {
					t.Fatalf("%+v passed as valid", piece)
				}
			}
		}
		check(Terashima(string(data)))
		check(Jagua(data, &source.Notes{}))
		check(ESICUP(data, source.Options{}, &source.Notes{}))
	})
}
