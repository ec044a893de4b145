package nestio

import (
	"nestwright/engine/model"
	"nestwright/io/internal/research"
	"nestwright/io/internal/source"
)

func (r *reader) readResearch(f *inputFile) error {
	var job *model.Job
	var err error
	switch endingOf(f.path) {
	case ".xml":
		job, err = research.ESICUP(f.data, r.answers, &f.notes)
	case ".txt":
		job, err = research.Terashima(string(source.Unmarked(f.data)))
	default:
		job, err = research.Jagua(f.data, &f.notes)
	}
	if err == nil {
		err = job.Validate()
	}
	if err != nil {
		return err
	}
	if len(r.out.Files) == 0 {
		r.job.Name = job.Name
	}
	r.merge(f, job, r.decideUnit(f, source.Unit{}))
	return nil
}
