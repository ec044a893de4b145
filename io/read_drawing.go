package nestio

func (r *reader) readDrawing(f *inputFile) error { return errEnding(f.path) }

func (r *reader) readList(f *inputFile) error { return r.readResearch(f) }
